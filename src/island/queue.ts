import { shared } from '../runtime/record.js';
import { listenInside, listenOnWindow } from '../support/listen.js';
import { stopAll, type Stop } from '../support/stop.js';
import type { Island } from './island.js';
import { inOrder, isTouched, isUnwatched, type Turn } from './order.js';

// In ms. The steps' promises take as long again, and a garbage collection 30. A long task is 50.
const SLICE = 8;
const SLICES_PER_FRAME = 3;
// A module arrives over several tasks, and each of them waits for the slices that are set.
const SLICES_PER_FRAME_OF_DOWNLOADS = 2;
// Once all that is left is out of view, a frame shows nothing new. In a long list it is costly too.
const SLICES_PER_UNWATCHED_FRAME = 7;
const LONG_LIST = 200;

interface Queue {
  turns: Turn[];
  /** Whether no turn has come, and nothing has moved, since they were put in order. */
  isInOrder: boolean;
  /** How many timers are set to run a slice. */
  timers: number;
  /** What is watched while there are turns. */
  stops: Stop[];
}

const queue = /* @__PURE__ */ shared('queue', (): Queue => ({
  turns: [],
  isInOrder: true,
  timers: 0,
  stops: [],
}));

const forgetPositions = () => {
  const state = queue();
  for (const turn of state.turns) turn.isInView = undefined;
  state.isInOrder = false;
};

const setTimers = (count: number) => {
  for (const state = queue(); state.timers < count; state.timers++) setTimeout(runSlice);
};

const isStart = ({ phase }: Island) => phase === 'due';

const runSlice = () => {
  const state = queue();
  const deadline = performance.now() + SLICE;
  if (!state.isInOrder || state.turns.some(isTouched)) state.turns = inOrder(state.turns);
  state.isInOrder = true;
  const { turns } = state;
  do {
    turns.shift()?.step();
  } while (turns.length > 0 && performance.now() < deadline);

  if (turns[0]) {
    setTimeout(runSlice);
    const isLongList = turns.length > LONG_LIST && isStart(turns[0].island);
    if (isLongList && isUnwatched(turns[0])) setTimers(SLICES_PER_UNWATCHED_FRAME);
  } else {
    state.timers--;
    stopAll(state.stops);
  }
};

/**
 * Takes a step in the island's turn. Steps run in slices, and input gets in between any two. A frame
 * costs more than a slice, so several timers are set at once: they all run before the next frame.
 * `slicesPerFrame` says how many, for the step that starts an island.
 */
export const enqueue = (island: Island, step: () => void, slicesPerFrame = SLICES_PER_FRAME) => {
  const state = queue();
  state.turns.push({ island, step });
  state.isInOrder = false;
  if (state.stops.length === 0) {
    state.stops.push(
      listenInside(document, ['scroll'], forgetPositions),
      listenOnWindow(['resize'], forgetPositions),
    );
  }
  setTimers(isStart(island) ? slicesPerFrame : SLICES_PER_FRAME_OF_DOWNLOADS);
};
