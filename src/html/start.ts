import { scan, watch } from '../island/watch.js';
import type { Stop } from '../strategy/stop.js';
import { adapter, roots } from './adapter.js';

/**
 * Brings the `data-bide` elements in `root` to life, now and whenever they appear. Stopping ends
 * their lives, as removing them would.
 */
export const start = (root: Document | Element | ShadowRoot = document): Stop => {
  const scanRoot = () =>
    ('matches' in root ? [root] : [...root.children]).forEach((each) => scan(each, adapter));
  // The whole document is watched, since `root` itself may be inserted or removed.
  const observers = [...new Set([document, root.getRootNode()])].map((tree) =>
    watch(tree, adapter),
  );
  roots.push(root);
  scanRoot();

  return () => {
    const stopping = observers.splice(0);
    if (!stopping[0]) return;
    roots.splice(roots.indexOf(root), 1);
    scanRoot();
    // They first report what was removed earlier in this task.
    queueMicrotask(() => stopping.forEach((observer) => observer.disconnect()));
  };
};
