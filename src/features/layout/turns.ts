// After those that were clicked, eager islands go in the document's order, and then those in view.
import { prefetch } from '../../core/island/life-cycle.js';
import { queue, setTimers } from '../../core/island/queue.js';
import type { Hook } from '../../core/points.js';
import { captureAt } from '../../support/listen.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { forgetPositions, inOrder, isUnwatched } from './order.js';

// Once all that is left is out of view, a frame shows nothing new. In a long list it is costly too.
const SLICES_PER_UNWATCHED_FRAME = 7;
// Plain modules start so quickly that the frames between shorter batches would outweigh them.
const SLICES_PER_FRAME_OF_PLAIN = 8;
const LONG_LIST = 200;

/** Whether no turn has come, and nothing has moved, since the turns were put in order. */
let isInOrder = true;
/** What is watched while there are turns. */
const stops: Stop[] = [];

const onMove = () => {
  forgetPositions();
  isInOrder = false;
};

export const schedule: Hook<'schedule'> = (next, island, step) => {
  if (island.phase !== 'starting') isInOrder = false;
  next(island, step);
  // Its turn comes only after the press, but its download need not wait for that.
  const isPressed = island.phase === 'queued' && island.trigger?.type === 'pointerdown';
  if (isPressed && island.adapter.attribute) prefetch(island);
  const isPlainStart = island.phase === 'due' && island.adapter.kind === 'plain';
  if (isPlainStart && queue().timers > 0) setTimers(SLICES_PER_FRAME_OF_PLAIN);
};

export const runSlice: Hook<'runSlice'> = (next, state) => {
  if (!isInOrder) state.turns = inOrder(state.turns);
  isInOrder = true;
  next(state);

  const { turns } = state;
  if (!turns[0]) return stopAll(stops);
  if (stops.length === 0) {
    stops.push(captureAt(window, ['scroll', 'resize'], onMove));
  }
  const isLongList = turns.length > LONG_LIST && turns[0].island.phase === 'due';
  if (isLongList && isUnwatched(turns[0])) setTimers(SLICES_PER_UNWATCHED_FRAME);
};
