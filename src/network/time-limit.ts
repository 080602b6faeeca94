import { markOverdue } from '../support/overdue.js';
import type { Stop } from '../support/stop.js';
import { after } from '../support/timers.js';
import { settings } from './settings.js';

export interface Subject {
  /** What is downloaded. A loader function has none. */
  url?: string;
  /** What to call it in an error. Default: its URL. */
  label?: string;
  /** Whether a call waits for it. Unlike an element, a call cannot go on after it has failed. */
  isForCall?: () => boolean;
}

export interface Wait {
  /** What the error is to offer as still to come. Default: the work. */
  arrival?: Promise<unknown>;
  /** Gets the way to stop the clock, for a caller that may lose interest. */
  stops?: Stop[];
}

/**
 * Rejects if `work` takes longer than the `timeout` setting. The work itself goes on.
 * A call has that limit only if the page has set it.
 */
export const inTime = <Value>(
  work: Promise<Value>,
  { url, label = `"${url}"`, isForCall }: Subject,
  { arrival = work, stops }: Wait = {},
) =>
  new Promise<Value>((resolve, reject) => {
    const { timeout, hasOwnTimeout } = settings();
    const stopTimer = after(timeout, () => {
      if (!hasOwnTimeout && isForCall?.()) return;
      const error = new Error(`Bide: timeout: expected ${label} to arrive within ${timeout} ms`);
      reject(markOverdue(Object.assign(error, url && { url }), arrival));
    });
    stops?.push(stopTimer);
    work.finally(stopTimer).then(resolve, reject);
  });
