/** Reads `500ms`, `1.5s`, or a bare number of ms. */
export const millisecondsIn = (duration: string) =>
  parseFloat(duration) * (/\ds$/i.test(duration) ? 1000 : 1);
