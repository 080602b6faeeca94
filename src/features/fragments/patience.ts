import { download } from '../../core/network/download.js';
import type { Wait } from '../../core/network/time-limit.js';
import { settings } from '../../core/network/settings.js';
import { overdueIn } from '../../support/overdue.js';

/**
 * Unlike an element, a call cannot go on after it has failed. So it waits on at the time limit, unless
 * the page has set that itself. `isCall` is asked when the time is up.
 */
export const asCall = <Value>(wait: Value | Promise<Value>, isCall = () => true) =>
  Promise.resolve(wait).catch((error: unknown) => {
    const work = overdueIn(error);
    if (!work || !isCall() || 'timeout' in settings()) throw error;
    return work as Promise<Value>;
  });

/** Waits for a fragment's scripts as for a download that is never tried again. */
export const untilRun = (scripts: Promise<void>, wait: Wait) =>
  download(
    {},
    () => scripts,
    () => false,
    wait,
  );
