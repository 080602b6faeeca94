/** Puts a base in the form `/docs/`. */
export const normaliseBase = (base = '/') => {
  if (/[:?#\\"<>\s]|(^|\/)\.\.?(\/|$)/.test(base))
    throw Error(`expected a base such as /docs/, not "${base}"`);
  return `/${base}/`.replace(/\/+/g, '/');
};
