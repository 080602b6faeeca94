/** Keeps an element busy while its start waits, as for scripts, unless the start writes the attribute. */
export const keepBusy = (element: Element, starting: void | Promise<void>) => {
  if (!starting || !element.isConnected || element.hasAttribute('aria-busy')) return starting;
  element.setAttribute('aria-busy', 'true');
  let isComponentsOwn = false;
  const observer = new MutationObserver(() => (isComponentsOwn = true));
  observer.observe(element, { attributeFilter: ['aria-busy'] });
  return starting.finally(() => {
    observer.disconnect();
    if (!isComponentsOwn) element.removeAttribute('aria-busy');
  });
};
