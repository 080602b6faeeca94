// Hears the visitor's acts once any island has woken.
import { on } from '../../support/on.js';
import type { Stop } from '../../support/stop.js';
import { isElement } from '../../support/tree.js';
import { queue } from '../island/queue.js';
import { through } from '../points.js';
import { shared } from '../record.js';
import { ACTS, isForScript, unreadyOn } from './acts.js';
import { holdOrPass } from './queue.js';

export const HEARD = [...ACTS, 'beforeinput', 'keydown'];

// In ms. No island changes between a press and its click, unless that takes longer than this.
const LONGEST_PRESS = 1000;

export const hear = (event: Event) => {
  const { type } = event;
  const path = event.composedPath().filter(isElement);
  const island = unreadyOn(path);
  if (/click|cancel/.test(type)) queue().pausedUntil = 0;
  if (island) {
    island.urgency = 1;
    if (type === 'submit' && isForScript(path[0] as Element)) event.preventDefault();
    if (type === 'pointerdown') queue().pausedUntil = performance.now() + LONGEST_PRESS;
  }
  through('act', holdOrPass, event, path);
};

/** One set of listeners serves all islands. These stop them. */
export const listening = /* @__PURE__ */ shared('acts', (): Stop[] => []);

export const holdActs = () => {
  if (listening()[0]) return;
  // The event that has just met a trigger is past `window`, and has yet to reach the document.
  for (const target of [window, document]) {
    for (const type of HEARD) listening().push(on(target, type, hear, { capture: true }));
  }
};
