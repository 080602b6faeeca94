import { arrivalOf } from '../support/overdue.js';
import { remember } from '../support/remember.js';
import { stopAll, type Stop } from '../support/stop.js';
import { pause } from '../support/timers.js';
import { settings } from './settings.js';
import { inTime, type Subject } from './time-limit.js';

// In ms. Each pause is twice as long as the one before.
const FIRST_PAUSE = 250;
// In ms. Callers within this time of the first count as having come together.
const TOGETHER = 100;

/** How to get one thing. */
export interface Method<Value> extends Subject {
  /** `hasHung` says that the last attempt is overdue, and may still be under way. */
  attempt(hasHung: boolean): Promise<Value>;
  /** Whether a failure is of a kind that another attempt may not meet. */
  mayPass(error: unknown): boolean;
}

/** Callers who came together. They share one clock and one count of retries, since they may be thousands. */
interface Party<Value> {
  readonly since: number;
  readonly isForCall: Subject['isForCall'];
  /** How many of them still care. */
  size: number;
  readonly stops: Stop[];
  readonly result: Promise<Value>;
}

interface Download<Value> {
  /** The party that a caller may join, unless an attempt has failed since. */
  party?: Party<Value>;
  /** The attempt that everyone shares, unless the last one has failed. */
  current?: Promise<Value>;
  hasHung: boolean;
  /** Resolved by the first attempt that succeeds, even one that was overdue. */
  readonly arrival: Promise<Value>;
  readonly arrive: (value: Value) => void;
  hasArrived?: boolean;
  value?: Value;
}

export type Downloads<Value> = Map<string, Download<Value>>;

const createDownload = <Value>() => {
  let resolve: (value: Value) => void;
  const created: Download<Value> = {
    hasHung: false,
    arrival: new Promise((resolveArrival) => (resolve = resolveArrival)),
    arrive(value) {
      created.hasArrived = true;
      created.value ??= value;
      created.current = created.arrival;
      resolve(value);
    },
  };
  return created;
};

const attempt = async <Value>(shared: Download<Value>, method: Method<Value>) => {
  const { arrival, arrive, hasHung } = shared;
  shared.hasHung = false;
  await Promise.race([method.attempt(hasHung).then(arrive), arrival]);
  return arrival;
};

/** Waits for the attempt that is under way, or makes one. */
const join = async <Value>(shared: Download<Value>, method: Method<Value>, stops?: Stop[]) => {
  const joined = (shared.current ??= attempt(shared, method));
  try {
    return await inTime(joined, method, { arrival: shared.arrival, stops });
  } catch (error) {
    if (shared.current === joined) {
      shared.current = undefined;
      shared.hasHung = arrivalOf(error) !== undefined;
    }
    throw error;
  }
};

const untilOnline = () =>
  new Promise((resolve) => addEventListener('online', resolve, { once: true }));

const retry = async <Value>(shared: Download<Value>, method: Method<Value>, stops: Stop[]) => {
  let retries = 0;
  while (true) {
    try {
      return await join(shared, method, stops);
    } catch (error) {
      shared.party = undefined;
      if (arrivalOf(error) || !method.mayPass(error) || retries >= settings().retries) throw error;
    }
    if (navigator.onLine) {
      await pause(FIRST_PAUSE * 2 ** retries);
      retries++;
    } else {
      await untilOnline();
    }
  }
};

const partyFor = <Value>(shared: Download<Value>, method: Method<Value>) => {
  const now = performance.now();
  const { party } = shared;
  const { isForCall } = method;
  const isOpen = party && party.size > 0 && now - party.since < TOGETHER;
  if (isOpen && party.isForCall === isForCall) return party;
  const stops: Stop[] = [];
  const result = retry(shared, method, stops);
  return (shared.party = { since: now, isForCall, size: 0, stops, result });
};

/**
 * Gives everyone who asks for `key` the same attempt, and repeats it while it fails in a way that may
 * pass. One who comes later has retries and time of their own, so a prefetch uses up none of the real load's.
 */
export const download = <Value>(
  downloads: Downloads<Value>,
  key: string,
  method: Method<Value>,
  stops?: Stop[],
): Promise<Value> => {
  const shared = remember(downloads, key, createDownload<Value>);
  if (shared.hasArrived) return shared.arrival;
  const party = partyFor(shared, method);
  party.size++;
  stops?.push(() => --party.size === 0 && stopAll(party.stops));
  return party.result;
};
