import { remember } from '../strategy/remember.js';
import { after } from '../triggers/timer.js';
import { settings } from './settings.js';

const FIRST_PAUSE = 250;

/** What a download rejects with: the cause, tagged with where it happened. */
export interface DownloadError extends Error {
  url?: string;
  status?: number;
}

/** Attempts that are under way or have succeeded, by key. */
export type Downloads<Value> = Map<string, Promise<Value>>;

/**
 * Gives everyone who asks for `key` the same attempt, and repeats it while it fails in a way that
 * may pass. Each caller counts its own failures, so a prefetch uses up no retry of the real load.
 */
export const download = <Value>(
  downloads: Downloads<Value>,
  key: string,
  attempt: () => Promise<Value>,
  mayPass: (error: DownloadError) => unknown,
  failures = 0,
): Promise<Value> =>
  remember(downloads, key, attempt).catch(async (error: DownloadError) => {
    downloads.delete(key);
    if (!mayPass(error) || failures >= settings.retries) throw error;
    await new Promise<unknown>((resolve) =>
      navigator.onLine
        ? after(resolve as () => void, FIRST_PAUSE << failures++)
        : addEventListener('online', resolve, { once: true }),
    );
    return download(downloads, key, attempt, mayPass, failures);
  });
