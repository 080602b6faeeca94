import type { Stop } from '../../support/stop.js';
import type { MarkupAdapter, Watcher } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { islandOf } from '../island/registry.js';
import { syncNow, watch } from '../island/watch.js';
import { shared } from '../record.js';
import { createAdapter, type Scope } from './adapter.js';

interface Plain {
  scopes: Set<Scope>;
  adapter: MarkupAdapter;
  /** Set while there are scopes. It watches the whole document, since a root may come and go. */
  watcher?: Watcher;
}

/** Every copy's `start` feeds one adapter, so that their roots may overlap. */
const plain = /* @__PURE__ */ shared('plain', (): Plain => {
  const scopes = new Set<Scope>();
  return { scopes, adapter: createAdapter(scopes) };
});

/** An urgency. What was removed is cleaned up before whatever has taken its place starts. */
const BEFORE_ANY_START = 2;

/**
 * A running element that is removed lives until the next task. A library that swaps pages takes a moment
 * to copy the old one for its history, and to put what it keeps into the new one.
 */
const sync: typeof syncNow = (element, adapter) => {
  const island = islandOf(element, 'plain');
  if (element.isConnected || island?.phase !== 'ready') return syncNow(element, adapter);
  island.urgency = BEFORE_ANY_START;
  enqueue(island, () => syncNow(element, adapter));
};

export const startWhere = (root: Node, scope: Scope): Stop => {
  const state = plain();
  const watcher = (state.watcher ??= watch(state.adapter, sync));
  state.scopes.add(scope);
  watcher.scan(root);

  return () => {
    if (!state.scopes.delete(scope)) return;
    watcher.onChanges(watcher.observer.takeRecords());
    watcher.scan(root);
    if (state.scopes.size > 0) return;
    state.watcher = undefined;
    watcher.observer.disconnect();
  };
};

/**
 * Brings the `data-bide` elements in `root` to life, now and whenever they appear. Stopping ends
 * their lives, as removing them would.
 */
export const start = (root: Document | Element | ShadowRoot = document): Stop =>
  startWhere(root, (element) => root.contains(element));
