// Runs on every test page, after `clock.js`. Records what happens, and counts what Bide has armed.
{
  window.log = [];
  window.errors = [];
  window.states = [];
  window.failures = [];
  window.reported = [];
  window.$ = (selector) => document.querySelector(selector);
  window.emit = (type, detail) => dispatchEvent(new CustomEvent(type, { detail }));

  // In the session's storage, since a test may go on to another page.
  addEventListener('pointermove', () => sessionStorage.setItem('pointed', 'yes'), true);
  window.hasPointed = () => 'pointed' in sessionStorage;

  const { error, warn } = console;
  const logged = new Set();
  const record = (show) => (problem, element) => {
    logged.add(problem);
    errors.push(`${problem?.message ?? problem}${element?.id ? ` @${element.id}` : ''}`);
    show(problem, element);
  };
  console.error = record(error);
  console.warn = record(warn);
  // What Bide has logged it also reports, for error monitoring.
  addEventListener('error', ({ error, message }) => {
    if (logged.has(error)) reported.push(`${error?.message ?? error}`);
    else errors.push(`uncaught ${message}`);
  });
  addEventListener('unhandledrejection', (event) => errors.push(`unhandled ${event.reason}`));

  for (const state of ['loading', 'ready', 'error']) {
    document.addEventListener(`bide:${state}`, ({ target, detail }) => {
      states.push(`${target.id} ${state}`);
      if (detail) failures.push({ ...detail, cause: `${detail.cause?.message ?? detail.cause}` });
    });
  }

  // Line 0 may be the message, and the next two are this file's.
  const isFromBide = () =>
    /\/dist\/(core\/)?(alpine|plain|bide|shared|shared-core|index)\./.test(
      Error()
        .stack.split('\n')
        .find((line) => /https?:/.test(line) && !line.includes('probe.js')),
    );

  const armed = new Set();
  const arm = (name, ...keys) => isFromBide() && armed.add({ name, keys });
  const release = (...keys) =>
    armed.forEach((each) => keys.every((key, i) => each.keys[i] === key) && armed.delete(each));
  window.armed = () => [...armed].map(({ name }) => name).sort();

  const wrap = (owner, name, replacement) => {
    const original = owner[name];
    if (!original) return;
    owner[name] = function (...args) {
      return replacement((...given) => original.apply(this ?? window, given), this, ...args);
    };
  };

  const ACTS = /^(pointer(down|up|cancel)|mouse(down|up)|click|submit|beforeinput|keydown)$/;
  wrap(window, 'addEventListener', (add, _, type, listener, options) => {
    // The core alone listens for acts from the first wake on, for the life of the page.
    const isForGood = options === true && window.isCore && ACTS.test(type);
    if (!options?.once && !isForGood) arm(`listener ${type}`, type, listener);
    add(type, listener, options);
  });
  wrap(window, 'removeEventListener', (remove, _, type, listener, options) => {
    release(type, listener);
    remove(type, listener, options);
  });

  for (const [name, start, cancel] of [
    ['timer', 'setTimeout', 'clearTimeout'],
    ['idle', 'requestIdleCallback', 'cancelIdleCallback'],
  ]) {
    wrap(window, start, (original, _, callback, ...rest) => {
      const id = original((...args) => (release(name, id), callback(...args)), ...rest);
      arm(name, name, id, rest[0]);
      return id;
    });
    wrap(window, cancel, (original, _, id) => (release(name, id), original(id)));
  }

  /** From now on, the pauses between retries take no time. `pauses` lists how long they were meant to be. */
  window.skipPauses = () => {
    window.pauses = [];
    wrap(window, 'setTimeout', (original, _, callback, delay, ...rest) => {
      const isPause = delay % 250 === 0 && delay > 0 && delay <= 2000 && isFromBide();
      if (isPause) pauses.push(delay);
      return original(callback, isPause ? 0 : delay, ...rest);
    });
  };

  window.observers = new Set();
  const { prototype } = IntersectionObserver;
  wrap(prototype, 'observe', (observe, self, target) => {
    observers.add(self);
    arm(`observed ${target.id}`, self, target);
    observe(target);
  });
  wrap(prototype, 'unobserve', (stop, self, target) => (release(self, target), stop(target)));
  wrap(prototype, 'disconnect', (stop, self) => (release(self), stop()));

  wrap(MediaQueryList.prototype, 'addEventListener', (add, self, ...given) => {
    arm('media', self);
    add(...given);
  });
  wrap(MediaQueryList.prototype, 'removeEventListener', (remove, self, ...given) => {
    release(self);
    remove(...given);
  });

  // In ms. Bide pauses between two acts with timers up to so long, and the core polls with one while it holds an act.
  const LONGEST_LINK = 100;
  const MOST_FRAMES = 30;
  const isPausing = () =>
    [...armed].some(({ name, keys }) => name === 'timer' && keys[2] > 0 && keys[2] <= LONGEST_LINK);

  /** Resolves once observers have reported, acts have been sent, and a request sent after them has come back. */
  window.settle = async () => {
    for (let frame = 0; frame < 3 || (frame < MOST_FRAMES && isPausing()); frame++)
      await new Promise(requestAnimationFrame);
    await fetch('/probe.js');
  };
}
