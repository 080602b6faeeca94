// Time passes between two acts: components count on a frame, and on their timers having run.
import { queue } from '../../core/island/queue.js';
import { matches } from '../../support/tree.js';
import type { Entry } from './journal.js';

// A pause is a chain of timers, so that on a busy page it still outlasts a component's shorter chain.
// One link ends at a frame, or after the longer time in a tab that has none.
const LINKS = [20, 'frame', 5, 5, 5];
const LONGEST_FRAME = 100;

/** Filling in a form is light: it needs no pause after more of the same, so nothing flickers. */
export type Weight = 'light' | 'heavy';

export const weightOf = ({ event, path, isHeld }: Entry): Weight | undefined => {
  const { type = '', key = '' } = (event ?? {}) as Partial<KeyboardEvent>;
  if (!/^(pointerdown|click|submit|focusin|keydown)$/.test(type)) return undefined;
  const isInForm = path.some((each) => matches(each, 'input,textarea,select,label'));
  return isInForm && !isHeld && !/^(Enter|Escape)$/.test(key) ? 'light' : 'heavy';
};

/** Set once the rest must be played within this task. */
let isHurried = false;
let endLink: ((_?: unknown) => void) | undefined;

export const hasTime = () => !isHurried;

export const setHurried = (value: boolean) => {
  isHurried = value;
  endLink?.();
};

export const pause = async () => {
  for (const link of LINKS) {
    if (isHurried) return;
    // Each link would wait behind the slices of a burst.
    queue().pausedUntil = performance.now() + LONGEST_FRAME;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise((resolve) => {
      endLink = resolve;
      if (link === 'frame') requestAnimationFrame(resolve);
      timer = setTimeout(resolve, link === 'frame' ? LONGEST_FRAME : Number(link));
    });
    clearTimeout(timer);
    queue().pausedUntil = 0;
  }
};
