import type { Stop } from '../strategy/stop.js';
import { after } from '../triggers/timer.js';

export const geById = (id: string): HTMLElement | null => document.getElementById(id);

/** A function that calls `callback` once its own calls have paused for that long. */
export const debounce = <This, Args extends unknown[]>(
  callback: (this: This, ...args: Args) => void,
  milliseconds: number,
) => {
  let cancel: Stop | undefined;
  return function (this: This, ...args: Args): void {
    cancel?.();
    cancel = after(() => callback.apply(this, args), milliseconds);
  };
};

export const stall = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => after(resolve, milliseconds));
