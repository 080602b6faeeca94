import { readUnlessBare } from '../../support/attributes.js';
import { isElement } from '../../support/tree.js';
import { checkMarkup } from '../missing.js';
import { through } from '../points.js';
import { savesData } from '../triggers/save-data.js';
import { armFor, waitFor } from './expression.js';
import type { MarkupAdapter, Watcher } from './island.js';
import { advance, begin, end, prefetch, tellChange } from './life-cycle.js';
import { islandOf } from './registry.js';
import { reportFor, shownIn, showState, STATE_ATTRIBUTE } from './state.js';

/** Makes an element's island agree with the page: ends its life, carries it on, or begins one. */
export const syncNow = (element: Element, adapter: MarkupAdapter) => {
  const { attribute, kind } = adapter;
  const earlier = islandOf(element, kind);
  const isLazy = element.isConnected && element.hasAttribute(attribute);
  const identity = isLazy ? through('identify', adapter.identify, element, kind) : undefined;
  if (earlier && earlier.identity !== identity) end(earlier);
  if (identity === undefined) return;

  // Looked up again, since an adapter that releases an element may come upon it afresh.
  const found = islandOf(element, kind);
  const island = found ?? begin(adapter, element, identity);
  if (found) {
    tellChange(island);
    showState(island);
    advance(island);
  } else {
    try {
      adapter.adopt?.(element);
      checkMarkup(element, attribute);
    } catch (error) {
      // It can go on without the feature, though not as the page meant.
      reportFor(island, error);
    }
  }

  const expression = readUnlessBare(element, attribute) || adapter.defaultExpression?.() || '';
  const soon = readUnlessBare(element, `${attribute}-prefetch`);
  if (waitFor(island, expression) && soon !== null && !savesData()) {
    armFor(island, soon, () => prefetch(island));
  }
};

/** Keeps an adapter's islands in step with the document. */
export const watch = (adapter: MarkupAdapter, sync = syncNow) => {
  const syncAll = (node: Node) => {
    const inner = (node as Partial<ParentNode>).querySelectorAll?.(`[${adapter.attribute}]`) ?? [];
    for (const each of [node, ...inner].filter(isElement)) sync(each, adapter);
  };
  const scan = (node: Node) => through('scan', syncAll, node, watcher);

  const isOwnWrite = (element: Element, name: string) =>
    name === STATE_ATTRIBUTE && shownIn(element) === islandOf(element, adapter.kind)?.state;

  const onChanges = (records: MutationRecord[]) => {
    for (const record of records) {
      const element = record.target as Element;
      if (!record.attributeName) [...record.removedNodes, ...record.addedNodes].forEach(scan);
      else if (!isOwnWrite(element, record.attributeName)) sync(element, adapter);
    }
  };

  const observer = new MutationObserver(onChanges);
  const observe = (tree: Node) =>
    observer.observe(tree, {
      subtree: true,
      childList: true,
      // The state is watched only to be put back when a morph has wiped it.
      attributeFilter: [adapter.attribute, ...adapter.codeAttributes, STATE_ATTRIBUTE],
    });
  const watcher: Watcher = { scan, observe, onChanges, observer };
  observe(document);
  return watcher;
};
