import type { Island } from '../core/island/island.js';
import { describe } from '../core/describe.js';
import type { Phase } from '../core/island/phases.js';
import { islandsAt } from '../core/island/registry.js';
import { remember } from '../support/remember.js';

/** When an island last entered each phase, in ms from the start of the navigation. */
export type Times = Partial<Record<Phase, number>>;

/** The nodes that an island stands for. */
export const nodesOf = (island: Island) => describe(island).nodes ?? [island.element];

/** Every node that may have an island: elements, and the comments that begin widgets. */
const allNodes = (root: Node): Node[] => {
  const nodes = [root];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const shadowRoots = nodes.flatMap((node) => (node instanceof Element && node.shadowRoot) || []);
  return nodes.concat(shadowRoots.flatMap(allNodes));
};

/** Keeps a list of the runtime's islands, which the runtime itself holds only weakly, and times them. */
export const createTracker = () => {
  const islands = new Set<Island>();
  const times = new WeakMap<Island, Times>();

  /** Finds the islands that began before the inspector did, or that have come back to the page. */
  const search = (root: Node) => {
    for (const island of allNodes(root).flatMap(islandsAt)) islands.add(island);
  };
  search(document);

  const note = (island: Island) => {
    if (island.phase === 'ended') {
      islands.delete(island);
      return;
    }
    islands.add(island);
    // Another try begins afresh.
    if (island.phase === 'met') times.delete(island);
    remember(times, island, (): Times => ({}))[island.phase] ??= performance.now();
  };

  /** A static page's islands are not watched for removal, so they are dropped here. */
  const inPage = () => {
    for (const island of islands) {
      if (!nodesOf(island).some((node) => node.isConnected)) islands.delete(island);
    }
    return [...islands];
  };

  return { search, note, inPage, timesOf: (island: Island) => times.get(island) ?? {} };
};

export const STATES = ['waiting', 'loading', 'ready', 'error'] as const;

export const shownStateOf = ({ state }: Island) => state ?? 'waiting';
