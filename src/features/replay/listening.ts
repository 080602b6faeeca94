// Keeps listeners, timers and the spy for just as long as there is a use for them.
import { hear, HEARD } from '../../core/early/hold.js';
import { PATIENCE } from '../../core/early/acts.js';
import type { Island } from '../../core/island/island.js';
import { queue } from '../../core/island/queue.js';
import { captureAt } from '../../support/listen.js';
import { on } from '../../support/on.js';
import { overdueIn } from '../../support/overdue.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { ancestry } from '../../support/tree.js';
import { navigationOf } from './activation.js';
import { release } from './deliver.js';
import { entries, entriesFor, isLoading, remove, strikeOff, type Entry } from './journal.js';
import { stopWatchingListeners, watchListeners } from './new-listeners.js';
import { isPlaying, play } from './playback.js';
import { notePointer } from './pointer.js';

/** What is told besides the acts that the core hears. */
const MORE_TYPES = [
  'keyup',
  'input',
  'change',
  'focusin',
  'focusout',
  'dblclick',
  'reset',
  'toggle',
  'close',
];
const ALL_TYPES = /* @__PURE__ */ HEARD.concat(MORE_TYPES);

/** The islands that have yet to start, and those of them whose code is on its way. */
const unstarted = new Set<Island>();
const woken = new Set<Island>();
const onDocument: Stop[] = [];
/** For each held act, what ends its wait. */
const limits = new Map<Entry, Stop[]>();
/** The shadow roots that are listened in, by their hosts. */
const shadowRoots = new WeakMap<EventTarget, ShadowRoot>();

/** Some events never leave a shadow root. These listeners go when the root does. */
export const listenInShadows = (nodes: EventTarget[]) => {
  for (const root of nodes) {
    if (!(root instanceof ShadowRoot) || shadowRoots.has(root.host)) continue;
    shadowRoots.set(root.host, root);
    captureAt(root, ALL_TYPES, hear);
  }
};

/** Whether an event is on its way into a closed shadow root, where it will be heard again. */
export const hidesTarget = ([target]: Element[]) =>
  target !== undefined && shadowRoots.get(target)?.mode === 'closed';

const limit = (entry: Entry) => {
  const giveUp = () => {
    release(entries.slice(0, entries.indexOf(entry) + 1));
    play(tidy);
  };
  const stops = [after(PATIENCE, giveUp), on(window, 'offline', giveUp)];
  // A script is taking the visitor elsewhere, and an older act must not overtake that.
  if (navigationOf(entry.event, entry.path))
    stops.push(on(window, 'beforeunload', () => remove(entry)));
  return stops;
};

/** A widget's script runs as it arrives, which may be at any time. */
const mayAddListeners = ({ phase, state, adapter }: Island) =>
  phase === 'starting' || phase === 'ready' || (state === 'loading' && adapter.kind === 'widget');

export const tidy = () => {
  for (const entry of entries)
    if (entry.isHeld && !limits.has(entry)) limits.set(entry, limit(entry));
  for (const [entry, stops] of limits) {
    if (entry.isHeld && entries.includes(entry)) continue;
    stopAll(stops);
    limits.delete(entry);
  }
  if (entries.some(({ owed }) => [...owed].some(mayAddListeners))) return watchListeners(entries);
  if (isPlaying()) return;
  stopWatchingListeners();
  if (woken.size === 0) stopAll(queue().listening);
  if (unstarted.size === 0) stopAll(onDocument);
};

const listenFor = (island: Island) => {
  const { phase, element, trigger } = island;
  unstarted.add(island);
  if (isLoading(island) || overdueIn(island.failure?.cause)) woken.add(island);
  else woken.delete(island);
  if (onDocument.length === 0) {
    onDocument.push(
      // A form that is there for a script stays back after an error too.
      captureAt(document, [...MORE_TYPES, 'submit'], (event) => hear(event)),
      captureAt(document, ['pointerover'], notePointer),
    );
  }
  if (element.getRootNode() !== document) listenInShadows(ancestry(element));
  if (phase === 'downloading') tidy();
  // The event that woke it may be past the listeners already.
  if (phase === 'queued' && trigger?.currentTarget && ALL_TYPES.includes(trigger.type))
    hear(trigger);
};

/** Call it whenever an island changes. */
export const follow = (island: Island) => {
  const { phase, state } = island;
  if (phase === 'ended') for (const entry of entriesFor(island)) strikeOff(entry, [island]);
  const isOver = phase === 'ready' || phase === 'ended';
  if (isOver) for (const islands of [unstarted, woken]) islands.delete(island);
  else listenFor(island);
  if (isOver || state === 'error') play(tidy);
};
