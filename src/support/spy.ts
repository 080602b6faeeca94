import { stopAll, type Stop } from './stop.js';

export type ListenerArguments = Parameters<EventTarget['addEventListener']>;

/** Tells of each call of a method that adds or removes listeners. The DOM has no list of them. */
export const spyOn = (
  method: 'addEventListener' | 'removeEventListener',
  onCall: (target: EventTarget, given: ListenerArguments) => void,
): Stop => {
  // Monitoring scripts give `window` and `document` methods of their own.
  const owners = [EventTarget.prototype, window, document];
  const isStopped = (): boolean => stops.length === 0;
  const stops = owners
    .filter((owner) => Object.hasOwn(owner, method))
    .map((owner) => {
      // eslint-disable-next-line @typescript-eslint/unbound-method -- It is given its `this` below.
      const original = owner[method];
      function spy(this: EventTarget | undefined, ...given: ListenerArguments) {
        // Another spy may have wrapped this one, which then stays after it is stopped.
        if (!isStopped()) onCall(this ?? window, given);
        original.apply(this ?? window, given);
      }
      // A frozen prototype refuses, and all goes on unwatched.
      Reflect.set(owner, method, spy);
      return () => owner[method] === spy && Reflect.set(owner, method, original);
    });
  return () => stopAll(stops);
};
