import { remember } from '../../support/remember.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { pause } from '../../support/timers.js';
import { settings } from './settings.js';
import { inTime, type Wait } from './time-limit.js';

// In ms. Each pause is twice as long as the one before.
const FIRST_PAUSE = 250;
// In ms. Callers within this time of the first count as having come together.
const TOGETHER = 100;

/** How to get one thing. */
export interface Method<Value> extends Wait {
  attempt(): Promise<Value>;
  /** Whether a failure is of a kind that another attempt may not meet. */
  mayPass(error: unknown): boolean;
}

/** Callers who came together. They share one clock, since they may be thousands. */
interface Party<Value> {
  readonly since: number;
  readonly isExempt: Wait['isExempt'];
  /** How many of them still care. */
  size: number;
  readonly stops: Stop[];
  readonly result: Promise<Value>;
}

interface Download<Value> {
  /** The party that a caller may join. */
  party?: Party<Value>;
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

const partyFor = <Value>(shared: Download<Value>, method: Method<Value>) => {
  const { party } = shared;
  const { isExempt } = method;
  const now = performance.now();
  const isOpen = shared.work && party?.size && now - party.since < TOGETHER;
  if (isOpen && party.isExempt === isExempt) return party;

  const stops: Stop[] = [];
  const work = (shared.work ??= retry(shared, method));
  const result = inTime(work, { ...method, stops }).catch((error: unknown) => {
    if (shared.work === work) shared.work = undefined;
    throw error;
  });
  return (shared.party = { since: now, isExempt, size: 0, stops, result });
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
  const party = partyFor(shared, method);
  party.size++;
  method.stops?.push(() => {
    party.size--;
    if (party.size === 0) stopAll(party.stops);
  });
  return party.result;
};
