import { after } from '../triggers/timer.js';
import type { Island } from './island.js';

const SLICE = 25;

export const IN_VIEW = 1;
export const TOUCHED = 2;

const queue = new Set<Island>();

/** Calls `run` in the island's turn, yielding to the browser between slices of work. */
export const enqueue = (island: Island, run: (island: Island, hasTurn: true) => void) => {
  const runSlice = () => {
    const end = Date.now() + SLICE;
    [...queue]
      .sort((a, b) => b.rank - a.rank)
      .forEach((each) => Date.now() < end && queue.delete(each) && run(each, true));
    if (queue.size) after(runSlice);
  };
  if (!queue.size) after(runSlice);
  queue.add(island);
};
