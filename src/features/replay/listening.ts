// Follows the islands, and keeps listeners, a timer and the spy for just as long as there is a use for them.
import { hear, HEARD } from '../../core/early/hold.js';
import type { Island, Start } from '../../core/island/island.js';
import { pressUnderWay, queue } from '../../core/island/queue.js';
import type { Hook } from '../../core/points.js';
import { captureAt, listenOnWindow } from '../../support/listen.js';
import { overdueIn } from '../../support/overdue.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { ancestry } from '../../support/tree.js';
import { heldNavigations, outcome } from './deliver.js';
import { entries, entriesFor, isLoading, strikeOff } from './journal.js';
import { notePointer } from './lasting.js';
import { play, playing, runStart } from './playback.js';
import { stopWatchingListeners, watchListeners } from './retell.js';

/** These are kept even while an island only waits. */
export const EDITING = ['input', 'change', 'focus', 'focusin', 'blur', 'focusout'];
const ALL = /* @__PURE__ */ HEARD.concat(EDITING, 'keyup', 'dblclick', 'reset', 'toggle', 'close');

/** The islands that have yet to start, and those of them whose code may be on its way. */
const unstarted = new Set<Island>();
export const woken = new Set<Island>();
const onDocument: Stop[] = [];
/** What ends the wait of the held acts. */
const limits: Stop[] = [];
/** The shadow roots that are listened in, by their hosts. */
const shadowRoots = new WeakMap<EventTarget, ShadowRoot>();

/** Some events never leave a shadow root. These listeners go when the root does. */
export const listenInShadows = (nodes: EventTarget[]) => {
  for (const root of nodes) {
    if (!(root instanceof ShadowRoot) || shadowRoots.has(root.host)) continue;
    shadowRoots.set(root.host, root);
    captureAt(root, ALL, hear);
  }
};

/** An event that is on its way into a closed shadow root concerns nothing until it is heard there. */
export const path: Hook<'path'> = (next, event) =>
  shadowRoots.get(event.composedPath()[0] as EventTarget)?.mode === 'closed' ? [] : next(event);

/** A script is taking the visitor elsewhere, and an older act must not overtake that. */
const dropNavigations = () => {
  // During a delivery, it is a held act itself that leads away.
  if (outcome) return;
  for (const entry of heldNavigations()) strikeOff(entry);
};

/** A widget's script runs as it arrives, which may be at any time. */
const mayAddListeners = ({ phase, state, adapter }: Island) =>
  phase === 'starting' || phase === 'ready' || (state === 'loading' && adapter.kind === 'widget');

export const tidy = () => {
  stopAll(limits);
  const until = entries.find(({ heldUntil }) => heldUntil)?.heldUntil;
  if (until) {
    limits.push(after(until - performance.now(), () => play(tidy)));
    limits.push(listenOnWindow(['offline'], () => play(tidy)));
    limits.push(listenOnWindow(['beforeunload'], dropNavigations));
  }
  if (entries.some(({ owed }) => owed.some(mayAddListeners))) return watchListeners();
  if (playing) return;
  stopWatchingListeners();
  if (unstarted.size === 0) stopAll(onDocument);
  if (woken.size > 0 || pressUnderWay()) return;
  stopAll(queue().listening ?? []);
  queue().listening = undefined;
};

const listenFor = (island: Island) => {
  const { phase, element, trigger, start, failure } = island;
  unstarted.add(island);
  if (isLoading(island) || overdueIn(failure?.cause)) woken.add(island);
  if (!onDocument[0]) {
    onDocument.push(captureAt(document, ALL, (event) => hear(event)));
    onDocument.push(captureAt(document, ['pointerover'], notePointer));
  }
  if (element.getRootNode() !== document) listenInShadows(ancestry(element));
  if (phase === 'starting') island.start = () => runStart(island, start as Start);
  // The event that woke it may be past the listeners already.
  if (phase === 'queued' && trigger?.currentTarget && ALL.includes(trigger.type)) hear(trigger);
};

export const change: Hook<'change'> = (next, island) => {
  next(island);
  const { phase, state, adapter } = island;
  if (!adapter.holdActs) return;
  for (const islands of [unstarted, woken]) islands.delete(island);
  if (phase === 'ended') for (const entry of entriesFor(island)) strikeOff(entry, [island]);
  if (phase !== 'ended' && phase !== 'ready') listenFor(island);
  if (phase === 'downloading') tidy();
  if (!unstarted.has(island) || state === 'error') play(tidy);
};
