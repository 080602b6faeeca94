import { markOverdue } from '../../support/overdue.js';
import type { Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { settings } from './settings.js';

export interface Wait {
  /** What to call it in an error. */
  label: string;
  /** What is downloaded. A loader function has none. */
  url?: string;
  /** Gets the way to stop the clock, for a caller that may lose interest. */
  stops?: Stop[];
  /** Asked when the time is up. If it says so, the wait goes on. */
  isExempt?: () => boolean;
}

/** Rejects if `work` takes longer than the `timeout` setting, unless offline. The work itself goes on. */
export const inTime = <Value>(work: Promise<Value>, { url, label, stops, isExempt }: Wait) =>
  new Promise<Value>((resolve, reject) => {
    const { timeout } = settings();
    const stop = after(timeout, () => {
      const error = new Error(`Bide: timeout: expected ${label} to arrive within ${timeout} ms`);
      if (navigator.onLine && !isExempt?.()) reject(markOverdue(error, work, url));
    });
    stops?.push(stop);
    work.finally(stop).then(resolve, reject);
  });
