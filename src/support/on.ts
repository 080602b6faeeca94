import type { Stop } from './stop.js';

/** Adds an event listener, and returns the way to remove it. */
export const on = (
  target: EventTarget,
  type: string,
  listener: (event: Event) => unknown,
  options?: AddEventListenerOptions | boolean,
): Stop => {
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
};
