import { stopAll } from '../strategy/stop.js';
import { armExpression } from '../triggers/expression.js';
import { savesData } from '../triggers/save-data.js';
import { islands, type Adapter, type Island } from './island.js';
import { advance, wake } from './life-cycle.js';
import { report } from './report.js';
import { reflect, STATE_ATTRIBUTE } from './state.js';

const adopt = (host: Element, adapter: Adapter, identity: string, expression: string) => {
  const island: Island = { host, adapter, identity, waitsFor: expression, stops: [] };
  const prefetch = host.getAttribute(`${adapter.watched[0]}-prefetch`);
  islands.set(host, island);
  if (prefetch !== null && !savesData()) {
    island.stops.push(
      armExpression(prefetch, host, () => adapter.download(host, true).catch(() => {}), report),
    );
  }
  island.stops.push(
    armExpression(
      expression || adapter.defaults.defaultStrategy || '',
      host,
      (event) => wake(island, event),
      report,
    ),
  );
};

/** Makes an element's island agree with the page: begins, ends or carries on its life. */
const sync = (element: Element, adapter: Adapter) => {
  let island = islands.get(element);
  const expression = element.getAttribute(adapter.watched[0]);
  const identity = element.isConnected && expression !== null && adapter.inspect(element);
  if (
    island?.adapter === adapter &&
    (island.identity !== identity || (!island.wanted && island.waitsFor !== expression))
  ) {
    islands.delete(element);
    stopAll(island.stops);
    adapter.release(element);
  }
  // The state on any other element may be the work of another copy of Bide.
  if (island || identity) reflect(element, (island = islands.get(element))?.state);
  if (island) advance(island);
  else if (identity) adopt(element, adapter, identity, expression);
};

/** Syncs a node and the lazy elements inside it. */
export const scan = (node: Node | null, adapter: Adapter) =>
  (node as Partial<Element> | null)?.matches &&
  [node as Element, ...(node as Element).querySelectorAll(`[${adapter.watched[0]}]`)].forEach(
    (element) => sync(element, adapter),
  );

/** Keeps an adapter's islands in step with a tree. Returns the observer, to be disconnected. */
export const watch = (root: Node, adapter: Adapter) => {
  const observer = new MutationObserver((records) =>
    records.forEach((record) =>
      (record.attributeName
        ? [record.target]
        : [...record.removedNodes, ...record.addedNodes]
      ).forEach((node) => scan(node, adapter)),
    ),
  );
  observer.observe(root, {
    subtree: true,
    childList: true,
    // The state tells of a parent's progress, and of a morph that has wiped it.
    attributeFilter: [...adapter.watched, STATE_ATTRIBUTE],
  });
  return observer;
};
