// Hears the visitor's acts once any island has woken, and holds them in one queue for the page.
import { captureAt } from '../../support/listen.js';
import { isElement } from '../../support/tree.js';
import { queue } from '../island/queue.js';
import { through, type Points } from '../points.js';
import { isForScript, needsRealClick, PATIENCE, resend, unreadyOn, withhold } from './acts.js';

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'pointercancel'];
export const HEARD = [...PRESS, 'click', 'submit', 'beforeinput', 'keydown'];

// In ms. No island changes between a press and its click, unless that takes longer than this.
const LONGEST_PRESS = 1000;
// The time between two acts that are sent. It is more than a frame.
const PAUSE = 20;

/** An event, and the elements on its path as they were. */
type Act = [event: Event, path: Element[]];

const acts: Act[] = [];
let isSending = false;
let timer: ReturnType<typeof setTimeout> | undefined;

const mustWait = (event: Event, path: Element[]) =>
  unreadyOn(path)?.state === 'loading' &&
  navigator.onLine &&
  performance.now() < event.timeStamp + PATIENCE;

const send = (due: Act[]) => {
  isSending = true;
  for (const act of due) resend(...act);
  isSending = false;
};

const sendWhenDue = () => {
  timer = acts[0] && setTimeout(sendWhenDue, PAUSE);
  if (acts[0] && !mustWait(...acts[0])) send(acts.splice(0, 1));
};

export const holdOrPass: Points['act'] = (event, path) => {
  const { key } = event as KeyboardEvent;
  if (isSending || !event.isTrusted || (key && key !== 'Escape')) return;
  // If this one cannot wait, nothing that came before it may come later.
  if (key || !mustWait(event, path) || needsRealClick(event, path)) return send(acts.splice(0));
  withhold(event);
  acts.push([event, path]);
  if (!timer) sendWhenDue();
};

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
