import { settings } from './settings.js';
import { inTime, type Wait } from './time-limit.js';

const RETRIES = 3;
// In ms. Each pause is twice as long as the one before.
const FIRST_PAUSE = 250;

/** What is known of the download of one thing. It begins empty. */
export interface Download<Value> {
  /** The attempts that are under way, unless they have failed or are overdue. */
  work?: Promise<Value>;
  /** Set by the first attempt that succeeds, even one that was overdue. */
  value?: Value;
  /** The number of the latest attempt, from 0. One that has arrived and thrown does not count. */
  attempt?: number;
}

/**
 * Gives everyone who passes the same `state` the same attempt, and repeats it while it fails in a way
 * that `mayPass`. What has arrived is given at once, with no promise.
 */
export const download = <Value>(
  state: Download<Value>,
  attempt: (state: Download<Value>) => Promise<Value>,
  mayPass: (error: unknown) => boolean,
  wait: Wait,
): Value | Promise<Value> => {
  const retry = async (done: number): Promise<Value> => {
    const { attempt: previous = -1 } = state;
    state.attempt = previous + 1;
    try {
      const value = state.value ?? (await attempt(state));
      return (state.value ??= value);
    } catch (error) {
      if (!mayPass(error)) {
        state.attempt = previous;
        throw error;
      }
      if (done >= (settings().retries ?? RETRIES)) throw error;
      await new Promise((resolve) => {
        if (navigator.onLine) setTimeout(resolve, FIRST_PAUSE * 2 ** done++);
        else addEventListener('online', resolve, { once: true });
      });
      return retry(done);
    }
  };
  const onFailure = (error: unknown) => {
    state.work = undefined;
    if (wait.url) (Object(error) as Wait).url ??= wait.url;
    throw error;
  };
  return state.value ?? inTime((state.work ??= retry(0)), wait).catch(onFailure);
};
