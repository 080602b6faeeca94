import type { Stop } from '../../strategy/stop.js';

export const on = (
  target: EventTarget,
  type: string,
  listener: (event: Event) => unknown,
  capture?: boolean,
): Stop => {
  target.addEventListener(type, listener, capture);
  return () => target.removeEventListener(type, listener, capture);
};
