// Alpine never walks into a shadow root, so a call of `initTree` that comes too early would be the
// only one. It has no hook for that: it returns at once inside an ignored element.
import { holderOf } from '../../core/alpine/gate.js';
import { islandOf } from '../../core/island/registry.js';
import type { Hook } from '../../core/points.js';

/** The lazy element that holds back the shadow root which this node is in, if it is in one. */
const holderAroundShadow = (node: Node): Element | undefined => {
  const tree = node.getRootNode();
  if (!(tree instanceof ShadowRoot)) return undefined;
  return holderOf(tree.host) ?? holderAroundShadow(tree.host);
};

export const install: Hook<'install'> = (next, alpine, onHeld) => {
  next(alpine, onHeld);
  const { initTree } = alpine;
  alpine.initTree = (root, ...rest) => {
    const holder = holderAroundShadow(root);
    if (!holder) return initTree(root, ...rest);
    onHeld(holder);
    const island = islandOf(holder, 'Alpine');
    island?.followers.push(() => root.isConnected && alpine.initTree(root, ...rest));
    for (const inner of [root, ...root.querySelectorAll('*')]) {
      if (inner instanceof Element && holderOf(inner) === inner) onHeld(inner);
    }
  };
};
