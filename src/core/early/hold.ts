// Keeps the visitor's acts inside loading islands from everyone, and sends them again in their order.
import { captureAt } from '../../support/listen.js';
import { isElement } from '../../support/tree.js';
import type { Island } from '../island/island.js';
import { queue } from '../island/queue.js';
import { islandsAt } from '../island/registry.js';
import { attached } from '../points.js';
import { shared } from '../record.js';
import { isForScript, needsRealClick, resend } from './acts.js';

// In ms: the longest that an act is held, the longest that a press keeps islands from starting, and
// the time between two acts that are sent.
const PATIENCE = 3000;
const LONGEST_PRESS = 1000;
const PAUSE = 20;

const ACTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'change', 'submit'];

/** An event, the elements on its path as they were, and the island that it waits for. */
type Act = [event: Event, path: Element[], island: Island];

const listenForActs = () => {
  const holders = new WeakSet<Island>();
  const acts: Act[] = [];
  let isSending = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const send = (due: Act[]) => {
    isSending = true;
    for (const [event, path] of due) resend(event, path);
    isSending = false;
  };

  const sendWhenDue = () => {
    timer = acts[0] && setTimeout(sendWhenDue, PAUSE);
    if (!acts[0]) return;
    const [event, , island] = acts[0];
    const isOverdue = performance.now() > event.timeStamp + PATIENCE;
    if (island.state !== 'loading' || !navigator.onLine || isOverdue) send(acts.splice(0, 1));
  };

  const onEvent = (event: Event) => {
    const { type } = event;
    const path = event.composedPath().filter(isElement);
    const island = path
      .flatMap(islandsAt)
      .find((each) => holders.has(each) && each.state !== 'ready');
    if (type === 'submit' && island && isForScript(path[0] as Element)) event.preventDefault();
    const isOtherKey = type === 'keydown' && (event as KeyboardEvent).key !== 'Escape';
    if (isSending || !event.isTrusted || isOtherKey) return;

    if (type === 'click') queue().pausedUntil = 0;
    // The visitor has moved on, so nothing that they did before may come later.
    if (island?.state !== 'loading' || !ACTS.includes(type)) return send(acts.splice(0));
    island.isTouched = true;
    if (type === 'pointerdown') queue().pausedUntil = performance.now() + LONGEST_PRESS;
    if (type !== 'change' && needsRealClick(event, path)) return;

    event.stopImmediatePropagation();
    // A press goes on to move the focus and the caret.
    if (type === 'click' || type === 'submit') event.preventDefault();
    acts.push([event, path, island]);
    if (!timer) sendWhenDue();
  };

  // On the document, so that they hear the very event that met a trigger on `window`.
  captureAt(document, [...ACTS, 'beforeinput', 'keydown'], onEvent);
  return holders;
};

/** The islands whose acts are held. One set of listeners serves them all, for the life of the page. */
const holders = /* @__PURE__ */ shared('holders', listenForActs);

/** Holds acts in this page, unless a feature does. A build with such a feature need not have this file. */
export const holdActs = () => {
  attached().hooks.holdInput ??= (next, island, early) => {
    holders().add(island);
    return next(island, early);
  };
};
