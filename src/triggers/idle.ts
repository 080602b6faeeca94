import { stopAll } from '../strategy/stop.js';
import { subscribe } from './shared-source.js';
import { after, timer } from './timer.js';
import type { Trigger } from './types.js';

export const idle: Trigger = (fire, context) => {
  const stops = [
    timer(fire, context),
    (window as Partial<Window>).requestIdleCallback
      ? subscribe<undefined>('idle', window, fire, (emit) => {
          const id = requestIdleCallback(() => emit(window));
          return { disconnect: () => cancelIdleCallback(id) };
        })
      : after(fire, 200),
  ];
  return () => stopAll(stops);
};
