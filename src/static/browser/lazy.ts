import type { Island } from '../../core/island/island.js';
import { wake } from '../../core/island/life-cycle.js';
import { untilReady } from '../../core/island/load.js';
import { preloadAssets } from '../../features/fragments/assets.js';
import { untilParsed } from '../../support/parsed.js';
import { findMarks } from './marks.js';
import { readWidgets } from './metadata.js';
import { beginWidget } from './widget.js';

/** Runs the lazy widgets' scripts in order, once the eager ones have run and the page is parsed. */
export const runLazyWidgets = async () => {
  const marks = findMarks();
  const islands: Island[] = [];
  const urls: string[] = [];
  readWidgets().forEach(({ id, lazy, src }, index) => {
    if (!lazy || !src) return;
    const previous = islands.at(-1);
    const turn = async () => {
      await untilParsed();
      // A file that never arrives does not stop those after it.
      if (previous) await untilReady(previous).catch(() => {});
    };
    const comment = marks.find((mark) => mark.index === index)?.comment;
    const { island } = beginWidget({ id, src, comment, turn });
    island.expression = 'lazy';
    islands.push(island);
    urls.push(src);
  });

  await untilParsed();
  preloadAssets(urls);
  for (const island of islands) if (island.phase === 'waiting') wake(island);
};
