// Tells listeners of an event that they have missed, and tells no one else.
import type { Island } from '../../core/island/island.js';
import { on } from '../../support/on.js';
import { stopAll } from '../../support/stop.js';
import { matches } from '../../support/tree.js';
import type { Entry } from './journal.js';
import { FORERUNNERS, listeners, newListeners, RETOLD, type NewListener } from './new-listeners.js';

// A list that the start hides has opened by itself, and the visitor may have shut it unheard.
const OUT_OF_REACH = ':disabled,button:disabled *,select[hidden]';

const copies = new WeakSet<Event>();

export const isRetold = (event: Event) => copies.has(event);

const call = (listener: NewListener, event: Event) => {
  const { target, type, callback, options } = listener;
  if (!listeners.has(listener) || options.signal?.aborted || listener.lastTold === event) return;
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

/** Sends a copy to a target, or gives the event itself to the listeners on `window`. */
const send = (missed: NewListener[], event: Event, target?: Element) => {
  const { type } = event;
  const copy = Object.defineProperty(copyOf(event), 'type', { value: type });
  copies.add(copy);
  const stops = missed
    .filter((listener) => listener.type === type)
    .map((listener) => {
      const relay = (heard: Event) => heard === copy && call(listener, target ? copy : event);
      return on(listener.target, RETOLD, relay, { capture: listener.options.capture });
    });
  const goesOn = (target ?? window).dispatchEvent(copy);
  stopAll(stops);
  return goesOn;
};

/** Tells these islands of an entry's event. False if they prevent it, or would have made it impossible. */
export const retell = (event: Event, { path, heardBy }: Entry, islands: Island[]) => {
  const missed = newListeners().filter(
    (each) => !heardBy.has(each) && (!each.owner || islands.includes(each.owner)),
  );
  for (const each of missed) heardBy.add(each);
  if (!path[0]) return send(missed, event);

  const isByPointer = event instanceof MouseEvent;
  const target = isByPointer ? path.find(({ isConnected }) => isConnected) : path[0];
  if (!target?.isConnected) return true;
  if (isByPointer && matches(target, OUT_OF_REACH)) return false;
  const forerunner = FORERUNNERS[event.type];
  const { relatedTarget } = event as FocusEvent;
  if (forerunner)
    send(missed, new FocusEvent(forerunner, { relatedTarget, composed: true }), target);
  return send(missed, event, target);
};
