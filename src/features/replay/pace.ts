// Time passes between two acts: components count on a frame, and on their timers having run.
import { after } from '../../support/timers.js';
import { matches } from '../../support/tree.js';
import type { Entry } from './journal.js';
import { isHeard } from './retell.js';

// A pause is a chain of timers, so that on a busy page it still outlasts a component's shorter chain.
// The longest link ends at a frame, unless the tab has none.
const LONGEST_FRAME = 100;
const LINKS = [20, LONGEST_FRAME, 5, 5, 5];

/** Filling in a form is light, unless a handler may open something. It needs no pause, so nothing flickers. */
export const weightOf = (entry: Entry) => {
  const { type, key } = entry.event as KeyboardEvent;
  if (!/^(pointerdown|click|submit|focus|keydown)$/.test(type)) return undefined;
  const isInForm = entry.path.some((each) => matches(each, 'input,textarea,select,label'));
  const mayOpen = key ? /^(Enter|Escape)$/.test(key) : isHeard(entry);
  return isInForm && !entry.heldUntil && !mayOpen ? 'light' : 'heavy';
};

/** Set once the rest must be played within this task. */
export let isHurried = false;
let endLink = () => {};

export const setHurried = (value: boolean) => {
  isHurried = value;
  endLink();
};

export const pause = async () => {
  for (const link of LINKS) {
    if (isHurried) return;
    await new Promise<void>((resolve) => {
      const stop = after(link, resolve);
      endLink = () => resolve(stop());
      if (link === LONGEST_FRAME) requestAnimationFrame(endLink);
    });
  }
};
