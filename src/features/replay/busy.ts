/** Keeps an element busy during a start that takes time, unless the start writes the attribute. */
export const keepBusy = (element: Element, starting: Promise<void>) => {
  if (!element.isConnected || element.hasAttribute('aria-busy')) return starting;
  element.setAttribute('aria-busy', 'true');
  let isComponentsOwn = false;
  const observer = new MutationObserver(() => (isComponentsOwn = true));
  observer.observe(element, { attributeFilter: ['aria-busy'] });
  return starting.finally(() => {
    observer.disconnect();
    if (!isComponentsOwn) element.removeAttribute('aria-busy');
  });
};
