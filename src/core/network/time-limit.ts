import type { Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { settings } from './settings.js';

/** In ms. */
export const DEFAULT_TIMEOUT = 20_000;

export interface Wait {
  /** What to call it in an error. */
  name: string;
  /** What is downloaded. A loader function has none. */
  url?: string;
  /** Gets the way to stop the clock, for a caller that may lose interest. */
  stops?: Stop[];
}

/** Rejects if `work` takes longer than the `timeout` setting, unless offline. The work goes on, as the error's cause. */
export const inTime = <Value>(work: Promise<Value>, { name, stops }: Wait) =>
  new Promise<Value>((resolve, reject) => {
    const { timeout = DEFAULT_TIMEOUT } = settings();
    const stop = after(timeout, () => {
      if (!navigator.onLine) return;
      const message = `Bide: timeout: expected ${name} to arrive within ${timeout} ms`;
      reject(new Error(message, { cause: work }));
    });
    stops?.push(stop);
    void work.then(resolve, reject).then(stop);
  });
