// Hears the visitor's acts once any island has woken, and holds them in one queue for the page.
import { captureAt } from '../../support/listen.js';
import { isElement } from '../../support/tree.js';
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
  for (const [event, path] of due) resend(event, path);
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

/** Whether an older act has moved what was pressed from under a pointer that has stayed. */
const hasMissed = (click: MouseEvent, path: Element[], [{ x, y }, [target]]: Act<MouseEvent>) =>
  target &&
  !path.includes(target) &&
  Math.hypot(click.x - x, click.y - y) < SLIP &&
  !document.elementsFromPoint(x, y).includes(target);

export const hear = (event: Event) => {
  const { type, isTrusted } = event;
  const path = through('path', pathOf, event);
  const island = unreadyOn(path);
  const press = pressUnderWay();
  if (isTrusted && type === 'pointerdown' && !press && (island || acts[0]))
    queue().press = [event as MouseEvent, acts[0] ? path : [], performance.now()];
  if (isTrusted && press && path[0] && (type === 'click' || type === 'pointercancel')) {
    queue().press = undefined;
    if (hasMissed(event as MouseEvent, path, press)) {
      withhold(event);
      return resend(event, press[1]);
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
