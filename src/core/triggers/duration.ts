/** Reads `500ms`, `1.5s`, or a bare number of ms. */
export const millisecondsIn = (duration: string) => {
  const unit = /\ds$/i.test(duration) ? 1000 : 1;
  return parseFloat(duration) * unit;
};
