import { printing } from '../runtime/printing.js';
import { readUnlessBare } from '../support/attributes.js';
import { ancestry, isElement } from '../support/tree.js';
import { waitFor } from './expression.js';
import type { Adapter, Island } from './island.js';
import { advance, begin, end } from './life-cycle.js';
import { islandOf } from './registry.js';
import { showsState, showState, STATE_ATTRIBUTE } from './state.js';

/** An adapter for elements that an attribute makes lazy. It also says how to find them. */
export interface MarkupAdapter extends Adapter {
  /** The attribute that holds the expression. */
  readonly attribute: string;
  /** The attributes that `identify` reads. */
  readonly codeAttributes: string[];
  /** What an empty attribute means. Default: `eager`. */
  defaultExpression?(): string | undefined;
  /** Names the code that an element loads. Undefined if the element is not this adapter's to run. */
  identify(element: Element): string | undefined;
  /** Called when a life begins, before its expression is armed. */
  adopt?(island: Island): void;
  /** Called when a morph has taken the island's state away, and so perhaps more. */
  repair?(island: Island): void;
}

const arm = (island: Island, adapter: MarkupAdapter) => {
  const { element } = island;
  const expression =
    readUnlessBare(element, adapter.attribute) || adapter.defaultExpression?.() || '';
  waitFor(island, expression, {
    prefetch: readUnlessBare(element, `${adapter.attribute}-prefetch`),
  });
};

/** Makes an element's island agree with the page: ends its life, carries it on, or begins one. */
const sync = (element: Element, adapter: MarkupAdapter) => {
  const isLazy = element.isConnected && element.hasAttribute(adapter.attribute);
  const identity = isLazy ? adapter.identify(element) : undefined;
  const earlier = islandOf(element, adapter.kind);
  if (earlier && earlier.identity !== identity) end(earlier);
  if (identity === undefined) return;

  // Looked up again, since an adapter that releases an element may come upon it afresh.
  let island = islandOf(element, adapter.kind);
  if (island) {
    if (!showsState(element, island)) {
      if (!element.hasAttribute(STATE_ATTRIBUTE)) adapter.repair?.(island);
      showState(island);
    }
    advance(island);
  } else {
    island = begin(adapter, element, identity);
    adapter.adopt?.(island);
  }
  if (island.phase === 'waiting') arm(island, adapter);
};

/** Keeps an adapter's islands in step with the document, and with the shadow roots that it covers. */
export const watch = (adapter: MarkupAdapter) => {
  /** By their hosts, since nothing else leads into a closed one. Unset in a page without any. */
  let shadowRoots: WeakMap<Element, ShadowRoot> | undefined;

  /** Syncs a node and the lazy elements inside it. */
  const scan = (node: Node) => {
    if (!('querySelectorAll' in node)) return;
    const parent = node as ParentNode;
    const inner = parent.querySelectorAll(`[${adapter.attribute}]`);
    if (isElement(node)) sync(node, adapter);
    for (const element of inner) sync(element, adapter);
    if (shadowRoots) scanShadowRoots(parent);
  };

  /** A covered root may have been put inside another since, which is then covered too. */
  const scanShadowRoots = (parent: ParentNode) => {
    for (const host of [parent, ...parent.querySelectorAll('*')].filter(isElement)) {
      const covered = shadowRoots?.get(host);
      if (covered) {
        cover(host);
        scan(covered);
      } else if (host.shadowRoot) {
        scanShadowRoots(host.shadowRoot);
      }
    }
  };

  const onAttribute = (element: Element, name: string) => {
    const island = islandOf(element, adapter.kind);
    const isOwnWrite = name === STATE_ATTRIBUTE && (!island || showsState(element, island));
    if (!isOwnWrite) sync(element, adapter);
  };

  const onChanges = (records: MutationRecord[]) => {
    for (const record of records) {
      const { attributeName } = record;
      if (attributeName) {
        onAttribute(record.target as Element, attributeName);
      } else {
        record.removedNodes.forEach(scan);
        record.addedNodes.forEach(scan);
      }
    }
  };

  const observer = new MutationObserver(onChanges);
  const takeChanges = () => onChanges(observer.takeRecords());
  const observe = (tree: Node) =>
    observer.observe(tree, {
      subtree: true,
      childList: true,
      // The state is watched only to be put back when a morph has wiped it.
      attributeFilter: [adapter.attribute, ...adapter.codeAttributes, STATE_ATTRIBUTE],
    });

  /** Watches the shadow roots around a node too. */
  const cover = (node: Node) => {
    const root = node.getRootNode();
    if (root === document) return;
    // A frame's document.
    if (root.nodeType === Node.DOCUMENT_NODE) return observe(root);
    for (const tree of ancestry(node)) {
      if (!(tree instanceof ShadowRoot) || shadowRoots?.has(tree.host)) continue;
      (shadowRoots ??= new WeakMap()).set(tree.host, tree);
      observe(tree);
    }
  };

  observe(document);
  printing().watchers.add(takeChanges);
  const stop = () => {
    takeChanges();
    printing().watchers.delete(takeChanges);
    observer.disconnect();
  };
  return { scan, cover, stop };
};

export type Watcher = ReturnType<typeof watch>;
