// Time passes between two acts: components count on a frame, and on their timers having run.
import { queue } from '../../core/island/queue.js';
import type { Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { matches } from '../../support/tree.js';
import { isHeld, type Entry } from './journal.js';

// A pause is a chain of timers, so that on a busy page it still outlasts a component's shorter chain.
// The longest link ends at a frame, unless the tab has none.
const LONGEST_FRAME = 100;
const LINKS = [20, LONGEST_FRAME, 5, 5, 5];

/** Filling in a form is light: it needs no pause after more of the same, so nothing flickers. */
export const weightOf = (entry: Entry) => {
  const { type, key } = entry.event as KeyboardEvent;
  if (!/^(pointerdown|click|submit|focus|keydown)$/.test(type)) return undefined;
  const isInForm = entry.path.some((each) => matches(each, 'input,textarea,select,label'));
  return isInForm && !isHeld(entry) && !/^(Enter|Escape)$/.test(key) ? 'light' : 'heavy';
};

/** Set once the rest must be played within this task. */
export let isHurried = false;
let endLink: Stop | undefined;

export const setHurried = (value: boolean) => {
  isHurried = value;
  endLink?.();
};

export const pause = async () => {
  for (const link of LINKS) {
    if (isHurried) return;
    // Each link would wait behind the slices of a burst.
    queue().pausedUntil = performance.now() + LONGEST_FRAME;
    let stop: Stop | undefined;
    await new Promise<void>((resolve) => {
      endLink = resolve;
      stop = after(link, resolve);
      if (link === LONGEST_FRAME) requestAnimationFrame(() => resolve());
    });
    stop?.();
    queue().pausedUntil = 0;
  }
};
