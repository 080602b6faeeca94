import { stopAll } from '../strategy/stop.js';
import { subscribe } from './shared-source.js';
import { after, timer } from './timer.js';
import type { Trigger } from './types.js';

export const idle: Trigger = (fire, context) => {
  const stops = [
    timer(fire, context),
    (window as Partial<Window>).requestIdleCallback
      ? subscribe<void>('idle', window, fire as () => void, (emit) => {
          // Asks again first, for anyone who subscribes while the others are being told.
          const onIdle = () => {
            id = requestIdleCallback(onIdle);
            emit(window);
          };
          let id = requestIdleCallback(onIdle);
          return { disconnect: () => cancelIdleCallback(id) };
        })
      : after(fire, 200),
  ];
  return () => stopAll(stops);
};
