// Tells a component, at its start, all that the visitor did in it before.
import type { Feature } from '../../core/use.js';
import { act } from './hear.js';
import { change } from './listening.js';
import { download } from './mounting.js';
import { playing } from './playback.js';

/** The part that Alpine components and static widgets need. */
export const replayOfActs: Feature = {
  name: 'replay',
  act,
  change,
  edits: () => [], // The journal has them.
  load: (next, element, options) => next(element, options).then(() => playing),
};

export const replay: Feature = /* @__PURE__ */ Object.assign({ download }, replayOfActs);
