/** Reads `500ms`, `1.5s`, or a bare number of ms. */
export const millisecondsIn = (duration: string) => {
  const isInSeconds = /\ds$/i.test(duration);
  return parseFloat(duration) * (isInSeconds ? 1000 : 1);
};
