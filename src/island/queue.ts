import { after } from '../triggers/timer.js';
import { isAlive, type Island } from './island.js';

// The steps' promises take as long again and a garbage collection 30 ms. A long task is 50 ms.
const SLICE = 8;
// Input gets in between any two slices. Rendering costs more than one, and waits for the batch.
const BATCH = 3;
const LONG_BATCH = 8;

/** The rank of an island that the visitor has clicked. One in or near view has 1, the rest 0. */
export const TOUCHED = 2;

type Turn = [Island, step: () => void];

const queue: Turn[] = [];
let scheduled = 0;

// Measured once: an observer for each would cost every frame of a burst.
const rankOf = ([island]: Turn) =>
  (island.rank ??= +(Math.abs(island.host.getBoundingClientRect().top) < innerHeight));

const runSlice = () => {
  const end = Date.now() + SLICE;
  queue.sort((a, b) => rankOf(b) - rankOf(a));
  while (queue[0] && Date.now() < end) {
    const [island, step] = queue.shift() as Turn;
    if (isAlive(island)) step();
  }
  if (queue[0]) after(runSlice);
  else scheduled--;
};

/** Takes a step in the island's turn, yielding to the browser between slices of work. */
export const enqueue = (...turn: Turn) => {
  queue.push(turn);
  for (; scheduled < BATCH; scheduled++) after(runSlice);
};

/** For steps so quick that the frames between short batches would outweigh them. */
export const lengthenBatch = () => {
  for (; scheduled < LONG_BATCH; scheduled++) after(runSlice);
};
