// Tells the listeners that a start adds of events that they have missed, and tells no one else.
// The DOM has no list of listeners, so `addEventListener` is watched for as long as that takes.
import { shared } from '../../core/record.js';
import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';

type Arguments = Parameters<EventTarget['addEventListener']>;

export interface NewListener {
  target: EventTarget;
  type: string;
  callback: EventListenerOrEventListenerObject;
  options: AddEventListenerOptions & { capture: boolean };
  isRemoved?: boolean;
  lastTold?: Event;
}

interface Watch {
  /** The listeners so far, for each start that is watched. */
  lists: Map<object, NewListener[]>;
  /** The start that is running this very moment, watched or not. */
  running?: object;
  stops: Stop[];
}

const watch = /* @__PURE__ */ shared('listeners', (): Watch => ({ lists: new Map(), stops: [] }));

// An event of this type takes the real one's path, where only the chosen listeners hear it.
const RETOLD = 'bide:retold';

const read = (target: EventTarget, [type, callback, given]: Arguments): NewListener | undefined => {
  if (!callback || type === RETOLD) return undefined;
  const options = typeof given === 'object' ? given : { capture: given };
  return { target, type, callback, options: { ...options, capture: Boolean(options?.capture) } };
};

const findIn = (list: NewListener[], { target, type, callback, options }: NewListener) =>
  list.find(
    (each) =>
      each.target === target &&
      each.type === type &&
      each.callback === callback &&
      each.options.capture === options.capture &&
      !each.isRemoved,
  );

/** After a start's first `await`, nothing says whose code is running. It may then be anyone's. */
const onAdded = (listener: NewListener) => {
  const { lists, running } = watch();
  for (const [owner, list] of lists) {
    const mayBeOwn = !running || running === owner;
    if (mayBeOwn && !findIn(list, listener)) list.push(listener);
  }
};

const onRemoved = (listener: NewListener) => {
  for (const list of watch().lists.values()) {
    const added = findIn(list, listener);
    if (added) added.isRemoved = true;
  }
};

const spyOn = (
  owner: EventTarget,
  method: 'addEventListener' | 'removeEventListener',
  onCall: (listener: NewListener) => void,
): Stop => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
  const original = owner[method];
  function spy(this: EventTarget | undefined, ...given: Arguments) {
    const listener = read(this ?? window, given);
    if (listener) onCall(listener);
    original.apply(this ?? window, given);
  }
  // A frozen prototype refuses, and the start goes on unwatched.
  Reflect.set(owner, method, spy);
  return () => owner[method] === spy && Reflect.set(owner, method, original);
};

/** Collects the listeners that are added for a start, until it is stopped. */
export const watchListeners = (owner: object) => {
  const { lists, stops } = watch();
  if (lists.size === 0) {
    // Monitoring scripts give `window` and `document` methods of their own.
    for (const each of [EventTarget.prototype, window, document]) {
      if (!Object.hasOwn(each, 'addEventListener')) continue;
      stops.push(spyOn(each, 'addEventListener', onAdded));
      stops.push(spyOn(each, 'removeEventListener', onRemoved));
    }
  }
  const listeners: NewListener[] = [];
  lists.set(owner, listeners);
  const stop = () => {
    lists.delete(owner);
    if (lists.size === 0) stopAll(stops);
  };
  return { listeners, stop };
};

/** Runs the synchronous part of a start. The listeners that it adds are no other start's. */
export const runAs = <Result>(owner: object, start: () => Result) => {
  const state = watch();
  const outer = state.running;
  state.running = owner;
  try {
    return start();
  } finally {
    state.running = outer;
  }
};

const call = (listener: NewListener, event: Event) => {
  const { target, type, callback, options } = listener;
  if (listener.isRemoved || options.signal?.aborted || listener.lastTold === event) return;
  listener.lastTold = event;
  if (options.once) target.removeEventListener(type, callback, options);
  if (typeof callback === 'function') callback.call(target, event);
  else callback.handleEvent(event);
};

const copyOf = (event: Event) => {
  const { bubbles, cancelable, composed } = event;
  try {
    return new (event.constructor as typeof Event)(RETOLD, event);
  } catch {
    // The page's own class of event takes other arguments.
    return new Event(RETOLD, { bubbles, cancelable, composed });
  }
};

const dispatch = (
  listeners: NewListener[],
  type: string,
  target: EventTarget,
  carrier: Event,
  event = carrier,
) => {
  const stops = listeners
    .filter((listener) => listener.type === type)
    .map((listener) =>
      on(listener.target, RETOLD, (heard) => heard === carrier && call(listener, event), {
        capture: listener.options.capture,
      }),
    );
  const goesOn = target.dispatchEvent(carrier);
  stopAll(stops);
  return goesOn;
};

/** Sends a copy of an event to a target, for these listeners alone. False if one prevents it. */
export const retell = (listeners: NewListener[], target: EventTarget, event: Event) => {
  const copy = Object.defineProperty(copyOf(event), 'type', { value: event.type });
  return dispatch(listeners, event.type, target, copy);
};

/** Gives the event itself to those of these listeners that are on `window`. */
export const retellOnWindow = (listeners: NewListener[], event: Event) =>
  dispatch(listeners, event.type, window, new Event(RETOLD), event);
