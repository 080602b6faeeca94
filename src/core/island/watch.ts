import { readUnlessBare } from '../../support/attributes.js';
import { isElement } from '../../support/tree.js';
import { lacksIn } from '../missing.js';
import { through } from '../points.js';
import { savesData } from '../triggers/save-data.js';
import { armFor, waitFor } from './expression.js';
import type { Island, MarkupAdapter, Watcher } from './island.js';
import { advance, begin, end, tellChange } from './life-cycle.js';
import { islandOf } from './registry.js';
import { reportFor, showState, shownIn, STATE_ATTRIBUTE } from './state.js';

/** The page may still be registering its code in this task. A failure is left for the real load to find. */
const prefetch = (island: Island) =>
  Promise.resolve()
    .then(() => through('download', island.adapter.download, island, true))
    .catch(() => {});

/** Makes an element's island agree with the page: ends its life, carries it on, or begins one. */
const sync = (element: Element, adapter: MarkupAdapter) => {
  const { attribute, kind } = adapter;
  const isLazy = element.isConnected && element.hasAttribute(attribute);
  const identity = isLazy ? adapter.identify(element) : undefined;
  const earlier = islandOf(element, kind);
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
    adapter.adopt?.(element);
    for (const lack of lacksIn(element, attribute)) reportFor(island, lack);
  }

  const expression = readUnlessBare(element, attribute) || adapter.defaultExpression?.() || '';
  const soon = readUnlessBare(element, `${attribute}-prefetch`);
  if (waitFor(island, expression) && soon !== null && !savesData()) {
    armFor(island, soon, () => void prefetch(island));
  }
};

/** Keeps an adapter's islands in step with the document. */
export const watch = (adapter: MarkupAdapter) => {
  const syncAll = (node: Node) => {
    const inner = (node as Partial<ParentNode>).querySelectorAll?.(`[${adapter.attribute}]`) ?? [];
    for (const each of [node, ...inner]) if (isElement(each)) sync(each, adapter);
  };
  const scan = (node: Node) => through('scan', syncAll, node, watcher);

  const onAttribute = (element: Element, name: string) => {
    const isOwnWrite =
      name === STATE_ATTRIBUTE && shownIn(element) === islandOf(element, adapter.kind)?.state;
    if (!isOwnWrite) sync(element, adapter);
  };

  const onChanges = (records: MutationRecord[]) => {
    for (const record of records) {
      if (record.attributeName) {
        onAttribute(record.target as Element, record.attributeName);
      } else {
        record.removedNodes.forEach(scan);
        record.addedNodes.forEach(scan);
      }
    }
  };

  const watcher: Watcher = {
    scan,
    onChanges,
    observer: new MutationObserver(onChanges),
    options: {
      subtree: true,
      childList: true,
      // The state is watched only to be put back when a morph has wiped it.
      attributeFilter: [adapter.attribute, ...adapter.codeAttributes, STATE_ATTRIBUTE],
    },
  };
  watcher.observer.observe(document, watcher.options);
  return watcher;
};
