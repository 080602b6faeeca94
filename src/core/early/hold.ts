// Hears the visitor's acts once any island has woken, and holds them in one queue for the page.
import { captureAt } from '../../support/listen.js';
import { isElement, matches } from '../../support/tree.js';
import type { Act } from '../island/island.js';
import { pressUnderWay, queue } from '../island/queue.js';
import { through, type Points } from '../points.js';
import { isForScript, needsRealClick, PATIENCE, resend, unreadyOn, withhold } from './acts.js';

const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'pointercancel'];
export const HEARD = [...PRESS, 'click', 'submit', 'beforeinput', 'keydown'];

// In ms. The time between two acts that are sent. It is more than a frame.
const PAUSE = 20;
// In px. A pointer that moves further between press and release has been taken away.
const SLIP = 10;

const acts: Act[] = [];
let isSending = false;
let timer: ReturnType<typeof setTimeout> | undefined;

const mustWait = ([, path, time]: Act) =>
  unreadyOn(path)?.state === 'loading' && navigator.onLine && performance.now() < time + PATIENCE;

const send = (due: Act[]) => {
  isSending = true;
  due.forEach(resend);
  isSending = false;
};

const sendWhenDue = () => {
  timer = acts[0] && setTimeout(sendWhenDue, PAUSE);
  if (acts[0] && !mustWait(acts[0])) send(acts.splice(0, 1));
};

export const holdOrPass: Points['act'] = (event, path) => {
  const { key } = event as KeyboardEvent;
  if (isSending || !event.isTrusted || (key && key !== 'Escape')) return;
  const act: Act = [event, path, performance.now()];
  // If this one cannot wait, nothing that came before it may come later.
  if (key || !mustWait(act) || needsRealClick(event, path)) return send(acts.splice(0));
  withhold(event);
  acts.push(act);
  if (!timer) sendWhenDue();
};

const pathOf = (event: Event) => event.composedPath().filter(isElement);

export const hear = (event: Event) => {
  const { type, isTrusted, x, y } = event as MouseEvent;
  const path = through('path', pathOf, event);
  const island = unreadyOn(path);
  const [press, pressed] = pressUnderWay() ?? [];
  if (isTrusted && !press && type === 'pointerdown' && (island || acts[0]))
    queue().press = [event as MouseEvent, acts[0] ? path : [], performance.now()];
  if (isTrusted && press && path[0] && ['click', 'pointercancel'].includes(type)) {
    queue().press = undefined;
    const [target] = pressed as HTMLElement[];
    const isMiss = target && !path.includes(target) && Math.hypot(x - press.x, y - press.y) < SLIP;
    // If an older act has moved the target, it gets its click all the same, and a field its focus.
    if (isMiss && !document.elementsFromPoint(press.x, press.y).includes(target)) {
      withhold(event);
      if (matches(target, ':read-write')) target.focus();
      return resend([event, pressed as Element[]]);
    }
  }
  if (island) {
    island.urgency = 1;
    if (type === 'submit' && isForScript(path[0] as Element)) event.preventDefault();
  }
  through('act', holdOrPass, event, path);
};

export const holdActs = () => {
  // The event that has just met a trigger is past `window`, and has yet to reach the document.
  queue().listening ??= [window, document].map((target) => captureAt(target, HEARD, hear));
};
