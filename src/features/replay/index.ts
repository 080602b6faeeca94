// Tells a component, at its start, all that the visitor did in it before.
import type { Feature } from '../../core/use.js';
import { act } from './hear.js';
import { follow } from './listening.js';
import { download } from './mounting.js';
import { untilPlayed } from './playback.js';
import { watchStart } from './start.js';

/** The part that Alpine components and static widgets need. */
export const replayOfActs: Feature = {
  name: 'replay',
  act,

  change(next, island) {
    next(island);
    if (!island.adapter.holdActs) return;
    if (island.phase === 'starting') watchStart(island);
    follow(island);
  },

  load: (next, element, options) => next(element, options).then(untilPlayed),
};

export const replay: Feature = /* @__PURE__ */ Object.assign({ download }, replayOfActs);
