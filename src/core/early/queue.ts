// One queue of held acts for the page. They are sent again one at a time, in their order.
import type { Points } from '../points.js';
import { needsRealClick, PATIENCE, resend, unreadyOn, withhold } from './acts.js';

/** The time between two acts that are sent, in ms. It is more than a frame. */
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
