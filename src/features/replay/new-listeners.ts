// Collects the listeners that starts add. `addEventListener` is watched
// for as long as a start has something to be told.
import type { Island } from '../../core/island/island.js';
import { remember } from '../../support/remember.js';
import { listenerOwners, spyOn, type ListenerArguments } from '../../support/spy.js';
import { stopAll, type Stop } from '../../support/stop.js';

export interface NewListener {
  readonly target: EventTarget;
  readonly type: string;
  readonly callback: EventListenerOrEventListenerObject;
  readonly options: AddEventListenerOptions;
  /** After a start's first `await`, nothing says whose code is running. It may then be anyone's. */
  readonly owner?: Island;
  lastTold?: Event;
}

/** An event of this type takes the real one's path, where only the chosen listeners hear it. */
export const RETOLD = 'bide:retold';

export const listeners = new Set<NewListener>();
const stops: Stop[] = [];
let running: Island | undefined;

/** The places of `onclick` and the like, which `addEventListener` never hears of, with what each held. */
const slots = new Map<EventTarget, Map<string, unknown>>();

const handlerOf = (target: EventTarget, type: string) =>
  Reflect.get(target, `on${type}`) as ((event: Event) => unknown) | null;

/** The event that comes just before each of these, and does not bubble. */
export const FORERUNNERS: Record<string, string> = { focusin: 'focus', focusout: 'blur' };

/** An event that is to be told, and the elements that it passes. */
interface Telling {
  event?: Event;
  path: Element[];
}

const watched = new Set<Telling>();

/** Counts each handler that could hear an event as a new listener, if it is set from now on. */
const watchHandlers = (telling: Telling) => {
  const { type = '' } = telling.event ?? {};
  watched.add(telling);
  for (const target of [window, document, ...telling.path]) {
    const types = remember(slots, target, () => new Map<string, unknown>());
    for (const each of [type, FORERUNNERS[type] ?? type])
      remember(types, each, () => handlerOf(target, each));
  }
};

export const newListeners = () => {
  for (const [target, types] of slots) {
    for (const [type, earlier] of types) {
      if (handlerOf(target, type) === earlier) continue;
      types.delete(type);
      const callback = (event: Event) =>
        handlerOf(target, type)?.call(target, event) === false && event.preventDefault();
      listeners.add({ target, type, callback, options: {} });
    }
  }
  return [...listeners];
};

const note = (
  target: EventTarget,
  [type, callback, given]: ListenerArguments,
  isAdded: boolean,
) => {
  if (!callback || type === RETOLD) return;
  const options = typeof given === 'object' ? { ...given } : { capture: given };
  const same = [...listeners].find(
    (each) =>
      each.callback === callback &&
      each.target === target &&
      each.type === type &&
      !each.options.capture === !options.capture,
  );
  if (isAdded && !same) listeners.add({ target, type, callback, options, owner: running });
  if (!isAdded && same) listeners.delete(same);
};

export const watchListeners = (tellings: Telling[]) => {
  for (const each of tellings) if (!watched.has(each)) watchHandlers(each);
  if (stops.length > 0) return;
  for (const each of listenerOwners()) {
    stops.push(
      spyOn(each, 'addEventListener', (target, given) => note(target, given, true)),
      spyOn(each, 'removeEventListener', (target, given) => note(target, given, false)),
    );
  }
};

export const stopWatchingListeners = () => {
  stopAll(stops);
  for (const each of [listeners, slots, watched]) each.clear();
};

/** Runs the synchronous part of a start. The listeners that it adds are no other start's. */
export const runAs = <Result>(owner: Island, start: () => Result) => {
  running = owner;
  try {
    return start();
  } finally {
    running = undefined;
  }
};
