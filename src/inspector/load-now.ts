import { alpineName, page } from './page.js';
import type { Tracked } from './tracker.js';

/** With no global to call, another expression does what `load` would. */
const makeEager = async (element: Element, attribute: string, hasFailed: boolean) => {
  if (hasFailed && attribute === 'data-bide') {
    // The runtime ends a life when the attribute goes, and begins one when it is back.
    element.removeAttribute(attribute);
    await null;
  }
  element.setAttribute(
    attribute,
    element.getAttribute(attribute) === 'eager' ? 'immediate' : 'eager',
  );
};

const loadOne = async ({ element, kind, name, urls: [src], state }: Tracked) => {
  const { Alpine, Bide } = page();
  if (kind === 'Dynamic') return page().loadDynamicComponent?.(name);
  // Each of a widget's scripts runs once, however often its file does.
  if (kind === 'widget')
    return document.head.append(Object.assign(document.createElement('script'), { src }));
  if (kind === 'Alpine' && Alpine?.asyncLoad) return Alpine.asyncLoad(element);
  if (kind === 'plain' && Bide?.load) return Bide.load(element);
  const attribute = { Alpine: alpineName('load'), plain: 'data-bide', wire: 'wire:lazy' }[kind];
  return makeEager(element, attribute, state === 'error');
};

/** The lazy elements around one that have yet to start, nearest first. */
export const blockersOf = ({ element }: Tracked, records: Map<Element, Tracked>) => {
  const blockers: Tracked[] = [];
  for (let each = element.parentElement; each; each = each.parentElement) {
    const record = records.get(each);
    const holdsChildren = record?.kind === 'Alpine' || record?.kind === 'plain';
    if (holdsChildren && record.state !== 'ready') blockers.push(record);
  }
  return blockers;
};

/** Skips an element's wait, and that of those around it, or tries again after an error. */
export const loadNow = (record: Tracked, records: Map<Element, Tracked>) => {
  for (const each of [...blockersOf(record, records).reverse(), record]) {
    if (each.state === 'loading') continue;
    each.isForced = true;
    // The runtime reports a failure, and the row shows it.
    loadOne(each).catch(() => {});
  }
};
