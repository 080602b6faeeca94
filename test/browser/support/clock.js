// Runs first on every test page. Time passes as usual, and a test can skip some of it.
{
  // In ms.
  const SHORT = 1000;
  const NEVER = 2 ** 31 - 1;
  const { setTimeout: setTimer, clearTimeout: clearTimer } = window;
  const realNow = performance.now.bind(performance);
  /** By the id that the page was given. */
  const timers = new Map();
  let skipped = 0;
  let stoppedAt;

  performance.now = () => (stoppedAt ?? realNow()) + skipped;

  const schedule = (run, delay) => setTimer(run, stoppedAt && delay > SHORT ? NEVER : delay);

  window.setTimeout = (callback, delay = 0, ...args) => {
    const run = () => {
      timers.delete(id);
      callback(...args);
    };
    const id = schedule(run, delay);
    timers.set(id, { run, due: performance.now() + delay, realId: id });
    return id;
  };

  window.clearTimeout = (id) => {
    clearTimer(timers.get(id)?.realId ?? id);
    timers.delete(id);
  };

  window.clock = {
    /** From now on only `skip` moves the clock, though short timers still run. */
    stop: () => void (stoppedAt = realNow()),

    /** Moves the clock on. Resolves once the timers that are then due have run. */
    skip(milliseconds) {
      skipped += milliseconds;
      const now = performance.now();
      for (const timer of [...timers.values()].sort((one, other) => one.due - other.due)) {
        clearTimer(timer.realId);
        timer.realId = schedule(timer.run, Math.max(0, timer.due - now));
      }
      return new Promise((resolve) => setTimer(resolve));
    },
  };
}
