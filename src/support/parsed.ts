/** A promise for the end of the document's parsing, or nothing if that is past. */
export const untilParsed = () =>
  document.readyState === 'loading'
    ? new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }))
    : undefined;

/** Calls back as soon as the document is parsed, which is before its deferred scripts run. */
export const whenParsed = (callback: () => void) => {
  if (document.readyState !== 'loading') callback();
  else document.addEventListener('readystatechange', callback, { once: true });
};
