import { remember } from '../../support/remember.js';
import { pause } from '../../support/timers.js';
import { settings } from './settings.js';
import { inTime, type Wait } from './time-limit.js';

// In ms. Each pause is twice as long as the one before.
const FIRST_PAUSE = 250;

/** How to get one thing. */
export interface Method<Value> extends Wait {
  attempt(): Promise<Value>;
  /** Whether a failure is of a kind that another attempt may not meet. */
  mayPass(error: unknown): boolean;
}

interface Download<Value> {
  /** The attempts that are under way, unless they have failed or are overdue. */
  work?: Promise<Value>;
  retries: number;
  /** Set by the first attempt that succeeds, even one that was overdue. */
  arrived?: { value: Value };
}

export type Downloads<Value> = Map<string, Download<Value>>;

const untilOnline = () =>
  new Promise((resolve) => addEventListener('online', resolve, { once: true }));

const retry = async <Value>(shared: Download<Value>, method: Method<Value>) => {
  while (!shared.arrived) {
    try {
      const value = await method.attempt();
      shared.arrived ??= { value };
    } catch (error) {
      if (!method.mayPass(error) || shared.retries >= settings().retries) throw error;
      await (navigator.onLine ? pause(FIRST_PAUSE * 2 ** shared.retries++) : untilOnline());
    }
  }
  return shared.arrived.value;
};

/**
 * Gives everyone who asks for `key` the same attempt, and repeats it while it fails in a way that may
 * pass. What has arrived is given at once, with no promise.
 */
export const download = <Value>(
  downloads: Downloads<Value>,
  key: string,
  method: Method<Value>,
): Value | Promise<Value> => {
  const shared = remember(downloads, key, (): Download<Value> => ({ retries: 0 }));
  if (shared.arrived) return shared.arrived.value;
  // So a prefetch uses up none of the real load's.
  shared.retries = 0;
  const work = (shared.work ??= retry(shared, method));
  return inTime(work, method).catch((error: unknown) => {
    if (shared.work === work) shared.work = undefined;
    throw error;
  });
};
