import type { Stop } from './stop.js';

// In ms, and over 23 days. Given much more, `setTimeout` overflows and fires at once.
const LONGEST_TIMEOUT = 2e9;

export const after = (milliseconds: number, callback: () => void): Stop => {
  const id = setTimeout(callback, Math.min(milliseconds, LONGEST_TIMEOUT));
  return () => clearTimeout(id);
};

export const pause = (milliseconds: number) =>
  new Promise<void>((resolve) => after(milliseconds, resolve));

/** Resolves after the microtasks that are queued now, such as a MutationObserver's report. */
export const nextMicrotask = () => Promise.resolve();

export const afterMicrotasks = async (count: number) => {
  for (let left = count; left > 0; left--) await nextMicrotask();
};
