// Notices when a site's code keeps a build waiting.
import { AsyncLocalStorage } from 'node:async_hooks';

const SECOND = 1000;
const SLOW = 5 * SECOND;
// By default, a wait this long gets a warning, and a loop this long is taken to be endless.
const LONG = 60 * SECOND;
const LONGEST_WAIT = 600 * SECOND;
// Code that blocks the thread and uses less of a core than this is waiting, as `execSync` does.
const LOOP_SHARE = 0.05;
const INTERVAL = 250;

/** Its message names the whole place. */
export class StuckError extends Error {}

interface Wait {
  place: string;
  since: number;
  reject: (error: Error) => void;
}

interface WatchdogOptions {
  timeout?: number;
  onSlow?: (text: string) => void;
  onLongWait: (text: string) => void;
}

const seconds = (milliseconds: number) => `${+(milliseconds / SECOND).toFixed(1)} s`;

const unfinishedIn = (limit: number) =>
  `it has not finished in ${seconds(limit)}. If it needs longer, raise --timeout`;

/** In ms. */
const cpuTime = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

const moment = () => ({ time: performance.now(), cpu: cpuTime() });

export const startWatchdog = ({ timeout, onSlow, onLongWait }: WatchdogOptions) => {
  const limit = timeout ?? LONGEST_WAIT;
  if (!(limit >= 0)) throw Error(`expected a number of ms for timeout, not ${timeout}`);
  const waits = new Set<Wait>();
  const running = new AsyncLocalStorage<Wait>();
  // Pages may queue for one service, so the limit runs from when anything last began or ended.
  let progressedAt = performance.now();
  let noticedAt = progressedAt;
  let warnedAt = 0;
  /** When the thread was last free to run a timer. */
  let free = moment();

  const isLooping = () => {
    const { time, cpu } = moment();
    const blockedFor = time - Math.max(free.time, progressedAt);
    return blockedFor >= LONG && cpu - free.cpu >= blockedFor * LOOP_SHARE;
  };

  const giveUp = (reason: string) => {
    for (const { place, reject } of waits) reject(new StuckError(`${place}: ${reason}`));
  };

  /** Tells of code that is slow. Gives the reason to give up on it, once there is one. */
  const look = () => {
    // Code that keeps the thread busy holds up all the rest.
    const culprit = running.getStore() ?? [...waits][0];
    const now = performance.now();
    if (!culprit) return undefined;
    if (limit && now - progressedAt >= limit) return unfinishedIn(limit);
    if (timeout === undefined && now - progressedAt >= LONG) {
      if (isLooping()) return unfinishedIn(LONG);
      if (warnedAt <= progressedAt) {
        warnedAt = now;
        onLongWait(
          `${culprit.place}: it has kept the build waiting for ${seconds(LONG)}. The limit is ${seconds(limit)}, or what --timeout says`,
        );
      }
    }
    if (now - Math.max(culprit.since, noticedAt) >= SLOW) {
      noticedAt = now;
      const others = waits.size > 1 ? `, and ${waits.size - 1} more` : '';
      onSlow?.(
        `Still waiting after ${Math.floor((now - culprit.since) / SECOND)} s for ${culprit.place}${others}`,
      );
    }
    return undefined;
  };

  const timer = setInterval(() => {
    free = moment();
    const reason = look();
    if (reason) giveUp(reason);
  }, INTERVAL).unref();
  // Node has nothing left to do, so there is no need to sit out the limit.
  const onIdle = () => giveUp('it never finishes, since nothing is left to settle its promise');
  process.on('beforeExit', onIdle);

  return {
    look,
    /** The place whose code is running now, or started what is. */
    place: () => running.getStore()?.place,
    /** Runs `action`, and rejects with the name of its place if it takes too long. */
    watch: <Result>(place: string, action: () => Result | Promise<Result>) =>
      new Promise<Result>((resolve, reject) => {
        const wait = { place, since: (progressedAt = performance.now()), reject };
        waits.add(wait);
        void running
          .run(wait, async () => action())
          .finally(() => {
            waits.delete(wait);
            progressedAt = performance.now();
          })
          .then(resolve, reject);
      }),
    stop: () => {
      clearInterval(timer);
      running.disable();
      process.off('beforeExit', onIdle);
    },
  };
};

export type Watchdog = ReturnType<typeof startWatchdog>;
