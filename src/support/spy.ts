import type { Stop } from './stop.js';

export type ListenerArguments = Parameters<EventTarget['addEventListener']>;

/** Tells of each call of a method that adds or removes listeners. The DOM has no list of them. */
export const spyOn = (
  owner: EventTarget,
  method: 'addEventListener' | 'removeEventListener',
  onCall: (target: EventTarget, given: ListenerArguments) => void,
): Stop => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
  const original = owner[method];
  // Another spy may have wrapped this one since, which then has to stay.
  let isStopped = false;
  function spy(this: EventTarget | undefined, ...given: ListenerArguments) {
    if (!isStopped) onCall(this ?? window, given);
    original.apply(this ?? window, given);
  }
  // A frozen prototype refuses, and all goes on unwatched.
  Reflect.set(owner, method, spy);
  return () => {
    isStopped = true;
    if (owner[method] === spy) Reflect.set(owner, method, original);
  };
};

/** Monitoring scripts give `window` and `document` methods of their own. */
export const listenerOwners = () =>
  [EventTarget.prototype, window, document].filter((each) =>
    Object.hasOwn(each, 'addEventListener'),
  );
