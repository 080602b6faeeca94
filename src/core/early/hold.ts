// Hears the visitor's acts once any island has woken.
import { captureAt } from '../../support/listen.js';
import { isElement } from '../../support/tree.js';
import { queue } from '../island/queue.js';
import { through } from '../points.js';
import { isForScript, unreadyOn } from './acts.js';
import { holdOrPass } from './queue.js';

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'pointercancel'];
export const HEARD = [...PRESS, 'click', 'submit', 'beforeinput', 'keydown'];

// In ms. No island changes between a press and its click, unless that takes longer than this.
const LONGEST_PRESS = 1000;

const pathOf = (event: Event) => event.composedPath().filter(isElement);

export const hear = (event: Event) => {
  const { type } = event;
  const path = through('path', pathOf, event);
  const island = unreadyOn(path);
  if (type === 'click' || type === 'pointercancel') queue().pausedUntil = 0;
  if (island) {
    island.urgency = 1;
    if (type === 'submit' && isForScript(path[0] as Element)) event.preventDefault();
    if (type === 'pointerdown') queue().pausedUntil = performance.now() + LONGEST_PRESS;
  }
  through('act', holdOrPass, event, path);
};

export const holdActs = () => {
  const { listening } = queue();
  if (listening[0]) return;
  // The event that has just met a trigger is past `window`, and has yet to reach the document.
  for (const target of [window, document]) listening.push(captureAt(target, HEARD, hear));
};
