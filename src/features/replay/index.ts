// Tells a component, at its start, all that the visitor did in it before.
import type { Feature } from '../../core/use.js';
import { act } from './hear.js';
import { change, path } from './listening.js';
import { playing } from './playback.js';

export const replay: Feature = {
  name: 'replay',
  path,
  act,
  change,
  edits: () => [], // The journal has them.
  runSlice: (next, queue) => playing ?? next(queue), // Each pause would wait behind other starts.
  load: (next, element, options) => next(element, options).then(() => playing),
};
