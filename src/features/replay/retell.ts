// Tells the listeners that starts add of the events that they have missed, and tells no one else.
import type { Island, Start } from '../../core/island/island.js';
import { on } from '../../support/on.js';
import { remember } from '../../support/remember.js';
import { spyOn, type ListenerArguments } from '../../support/spy.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { isElement, matches } from '../../support/tree.js';
import { entries, type Entry } from './journal.js';

interface Listener {
  readonly target: EventTarget;
  readonly type: string;
  readonly callback: EventListenerOrEventListenerObject | null;
  /** Unset for a handler such as `onclick`. */
  readonly options?: AddEventListenerOptions;
  /** After a start's first `await`, nothing says whose code is running. It may then be anyone's. */
  readonly owner?: Island;
}

/** An event of this type takes the real one's path, where only the chosen listeners hear it. */
const RETOLD = 'bide:retold';
// A list that the start hides has opened by itself, and the visitor may have shut it unheard.
const OUT_OF_REACH = ':disabled,button:disabled *,select[hidden]';

let listeners: Listener[] = [];
const heardBy = new Map<Event, Listener[]>();
const spies: Stop[] = [];
export const copies = new WeakSet<Event>();
let owner: Island | undefined;

const isSameAs = (one: Listener) => (other: Listener) =>
  one.callback === other.callback &&
  one.target === other.target &&
  one.type === other.type &&
  !one.options?.capture === !other.options?.capture;

const note = (target: EventTarget, [type, callback, given]: ListenerArguments, isAdded = false) => {
  const options = typeof given === 'object' ? { ...given } : { capture: given };
  const listener = { target, type, callback, options, owner };
  const same = listeners.find(isSameAs(listener));
  if (isAdded && !same) listeners.push(listener);
  if (!isAdded) listeners = listeners.filter((each) => each !== same);
};

const listenersFor = ({ event: { type }, path }: Entry): Listener[] => {
  const handlers = [window, document, ...path].map((target) => {
    return { target, type, callback: Reflect.get(target, `on${type}`) as EventListener | null };
  });
  return [...handlers, ...listeners].filter((each) => each.type === type && each.callback);
};

export const isHeard = (entry: Entry) =>
  listenersFor(entry).some(({ target }) => !isElement(target) || entry.path.includes(target));

/** Any listener that is added from now on has missed all that is in the journal. */
export const watchListeners = () => {
  for (const entry of entries) remember(heardBy, entry.event, () => listenersFor(entry));
  if (spies[0]) return;
  spies.push(spyOn('addEventListener', (target, given) => note(target, given, true)));
  spies.push(spyOn('removeEventListener', note));
};

export const stopWatchingListeners = () => {
  stopAll(spies);
  heardBy.clear();
  listeners = [];
};

/** Runs a start. The listeners that it adds at once are no other start's. */
export const runAs = (island: Island, start: Start) => {
  owner = island;
  try {
    return start();
  } finally {
    owner = undefined;
  }
};

const call = (listener: Listener, event: Event) => {
  const { target, type, callback, options } = listener;
  if (options && (!listeners.includes(listener) || options.signal?.aborted)) return;
  if (options?.once) target.removeEventListener(type, callback, options);
  const result: unknown =
    typeof callback === 'function' ? callback.call(target, event) : callback?.handleEvent(event);
  if (!options && result === false) event.preventDefault();
};

/** Tells these islands of an entry's event. False if they prevent it, or would have made it impossible. */
export const retell = (entry: Entry, islands: Island[]) => {
  const { event, path } = entry;
  const heard = remember(heardBy, event, () => listenersFor(entry));
  const missed = listenersFor(entry).filter(
    (each) => (!each.owner || islands.includes(each.owner)) && !heard.some(isSameAs(each)),
  );
  heard.push(...missed);

  const isByPointer = event instanceof MouseEvent;
  const target = isByPointer ? path.find(({ isConnected }) => isConnected) : path[0];
  if (path[0] && !target?.isConnected) return true;
  if (isByPointer && target && matches(target, OUT_OF_REACH)) return false;
  // The page's own class of event may take other arguments, so the copy has the browser's.
  const className = target ? (Reflect.get(event, Symbol.toStringTag) as string) : 'Event';
  const copy = new (Reflect.get(window, className) as typeof Event)(RETOLD, event);
  copies.add(Object.defineProperty(copy, 'type', { value: event.type }));
  const relays = missed.map((listener) => {
    const relay = (each: Event) => each === copy && call(listener, target ? copy : event);
    return on(listener.target, RETOLD, relay, { capture: listener.options?.capture });
  });
  const goesOn = (target ?? window).dispatchEvent(copy);
  stopAll(relays);
  return goesOn;
};
