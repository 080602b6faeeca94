// A mutation observer and a query both stop at the edge of a shadow root.
import type { Watcher } from '../../core/island/island.js';
import type { Hook } from '../../core/points.js';
import { remember } from '../../support/remember.js';
import { ancestry, isElement } from '../../support/tree.js';

/** The shadow roots that each watcher covers. By their hosts, since nothing else leads into a closed one. */
const covered = new WeakMap<Watcher, WeakMap<Element, ShadowRoot>>();

/** Watches the shadow roots around a node, or its frame's document. */
const cover = (node: Node, watcher: Watcher) => {
  const root = node.getRootNode();
  if (root === document) return;
  if (root.nodeType === Node.DOCUMENT_NODE) return watcher.observe(root);
  for (const tree of ancestry(node)) {
    if (!(tree instanceof ShadowRoot) || covered.get(watcher)?.has(tree.host)) continue;
    remember(covered, watcher, () => new WeakMap()).set(tree.host, tree);
    watcher.observe(tree);
  }
};

/** A covered root may have been put inside another since, which its scan then covers too. */
const scanShadowRoots = (parent: ParentNode, watcher: Watcher) => {
  for (const host of [parent, ...parent.querySelectorAll('*')].filter(isElement)) {
    const root = covered.get(watcher)?.get(host);
    if (root) watcher.scan(root);
    else if (host.shadowRoot) scanShadowRoots(host.shadowRoot, watcher);
  }
};

export const scan: Hook<'scan'> = (next, node, watcher) => {
  cover(node, watcher);
  next(node, watcher);
  if (covered.has(watcher) && 'querySelectorAll' in node)
    scanShadowRoots(node as ParentNode, watcher);
};
