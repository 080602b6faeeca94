// Time passes between two acts: components count on a frame, and on their timers having run.
import { PAUSE } from '../../core/early/queue.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { isTyped } from './controls.js';
import type { Entry } from './journal.js';

// In ms. A tab that is hidden has no frames.
const LONGEST_PAUSE = 250;

/** Work in a text field is light: it needs no pause after more of the same, so the text does not flicker. */
export type Weight = 'light' | 'heavy';

export const weightOf = ({ event, path }: Entry): Weight | undefined => {
  const { type = '', key = '' } = (event ?? {}) as Partial<KeyboardEvent>;
  if (!/^(pointerdown|click|submit|focusin|keydown)$/.test(type)) return undefined;
  return isTyped(path[0]) && !/^(Enter|Escape)$/.test(key) ? 'light' : 'heavy';
};

/** Calls back after a frame, with time on either side for a timer that sets another. */
export const afterPause = (callback: () => void): Stop => {
  const awaitFrame = () => {
    const frame = requestAnimationFrame(() => stops.push(after(PAUSE, callback)));
    stops.push(() => cancelAnimationFrame(frame));
  };
  const stops: Stop[] = [after(PAUSE, awaitFrame), after(LONGEST_PAUSE, callback)];
  return () => stopAll(stops);
};
