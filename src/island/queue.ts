import { after } from '../triggers/timer.js';
import { isAlive, type Island } from './island.js';

// Short of a 50 ms long task, with room for the last step and a garbage collection.
const SLICE = 25;
// Input gets in between any two slices. Rendering gets in between batches, since it costs about a slice.
const BATCH = 3;

/** The rank of an island that the visitor has used. One within a screen of the top of the view has 1, and the rest have 0. */
export const TOUCHED = 2;

type Turn = [Island, step: () => void];

const queue: Turn[] = [];
let scheduled = 0;

// Measured once: an observer for each would cost every frame of a burst.
const rankOf = ([island]: Turn) =>
  (island.rank ??= +(Math.abs(island.host.getBoundingClientRect().top) < innerHeight));

const runSlice = async () => {
  const end = Date.now() + SLICE;
  queue.sort((a, b) => rankOf(b) - rankOf(a));
  while (queue[0] && Date.now() < end) {
    const [island, step] = queue.shift() as Turn;
    // Waiting lets the step's promises and observers run, so that their time counts too.
    await (isAlive(island) && step());
  }
  if (queue[0]) after(runSlice);
  else scheduled--;
};

/** Takes a step in the island's turn, yielding to the browser between slices of work. */
export const enqueue = (...turn: Turn) => {
  queue.push(turn);
  for (; scheduled < BATCH; scheduled++) after(runSlice);
};
