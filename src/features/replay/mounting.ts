// What only the start of a plain module needs.
import type { Hook } from '../../core/points.js';
import { andThen } from '../../support/and-then.js';

/** Keeps an element busy during a start that takes time, unless the start writes the attribute. */
const keepBusy = (element: Element, starting: Promise<void>) => {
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

/** A property that was set on a custom element before its upgrade is its own, and hides the setter of its class. */
const callSetters = (element: Element, properties: [string, unknown][]) => {
  for (const [key, value] of properties) {
    if (!(key in Object.getPrototypeOf(element))) continue;
    Reflect.deleteProperty(element, key);
    Reflect.set(element, key, value);
  }
};

export const download: Hook<'download'> = (next, island, isPrefetch) => {
  const { element, adapter } = island;
  if (adapter.kind !== 'plain') return next(island, isPrefetch);
  return andThen(next(island, isPrefetch), (start) => () => {
    // The constructor may write to them too.
    const properties = Object.entries(element);
    const starting = start();
    callSetters(element, properties);
    return starting && keepBusy(element, starting);
  });
};
