import { through } from '../points.js';
import { shared } from '../record.js';
import type { Island, Queue } from './island.js';

// In ms. The steps' promises take as long again, and a garbage collection 30. A long task is 50.
const SLICE = 8;
const SLICES_PER_FRAME = 3;
// In ms. A press that lasts longer is no ordinary click.
const LONGEST_PRESS = 1000;

export const queue = /* @__PURE__ */ shared('queue', (): Queue => ({
  turns: [],
  timers: 0,
}));

/** The press that is waiting for its click. No island changes between the two. */
export const pressUnderWay = () => {
  const { press } = queue();
  return press && performance.now() < press[2] + LONGEST_PRESS ? press : undefined;
};

const takeTurns = ({ turns }: Queue) => {
  if (pressUnderWay()) return;
  const end = performance.now() + SLICE;
  turns.sort((one, other) => other.island.urgency - one.island.urgency);
  while (turns[0] && performance.now() <= end) turns.shift()?.step();
};

const runSlice = () => {
  const state = queue();
  through('runSlice', takeTurns, state);
  if (state.turns[0]) setTimeout(runSlice);
  else state.timers--;
};

/** A frame costs more than a slice, so several timers are set at once: they all run before the next frame. */
export const setTimers = (count: number) => {
  for (const state = queue(); state.timers < count; state.timers++) setTimeout(runSlice);
};

/** Takes a step in the island's turn. Steps run in slices, and input gets in between any two. */
export const enqueue = (island: Island, step: () => void) => {
  queue().turns.push({ island, step });
  setTimers(SLICES_PER_FRAME);
};
