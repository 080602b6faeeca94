import { holdActs } from '../../core/early/hold.js';
import type { Adapter } from '../../core/island/island.js';
import { begin } from '../../core/island/life-cycle.js';
import { register } from '../../core/island/registry.js';
import { loadAsset } from '../../features/fragments/assets.js';
import { rootsAfter } from './marks.js';

// These show a state of their own, which the widget around them must leave alone.
const LAZY_ITSELF = '[x-load],[data-bide],[component-id],[wire\\:id],[wire\\:mount]';

export interface Widget {
  id: string;
  /** The file with its scripts. */
  src: string;
  /** The comment that begins it. A widget inside a `<template>` has none in the page. */
  comment?: Comment;
  /** What its scripts must run after. */
  turn?: () => Promise<unknown>;
}

/** A page that Turbo shows again must run the script again, so no other copy is to find it. */
const addUntilRun = (script: HTMLElement) => {
  script.addEventListener('load', () => script.remove());
  document.head.append(script);
};

/** An element that is in no page, for a bare `event` to find an id on. */
export const namesakeOf = (id: string) => Object.assign(document.createElement('div'), { id });

/** Makes a widget an island, which each of its root elements stands for. */
export const beginWidget = ({ id, src, comment, turn }: Widget) => {
  const { roots, ownRoots } = comment ? rootsAfter(comment) : { roots: [], ownRoots: [] };
  const faces = ownRoots.filter((root) => !root.matches(LAZY_ITSELF));
  const adapter: Adapter = {
    kind: 'widget',
    faces,
    describe: () => ({ name: id, sources: [src], nodes: [comment ?? document, ...roots] }),
    holdActs,
    // A classic script runs as it arrives, so nothing is left to start.
    async download() {
      await turn?.();
      await loadAsset(src, addUntilRun);
      return () => {};
    },
  };

  // Its first face gets its events.
  const [element = namesakeOf(id)] = faces;
  const island = begin(adapter, element);
  for (const node of [...roots, comment ?? document]) if (node !== element) register(node, island);
  return { island, roots };
};
