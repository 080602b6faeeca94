import { checkContent } from '../missing.js';
import { through, type Points } from '../points.js';
import type { Island } from './island.js';
import { wake } from './life-cycle.js';
import { closestIsland, islandsAt } from './registry.js';

/** Wakes an island and the lazy elements around it, outermost first. */
export const wakeWithin = (island: Island) => {
  const around = closestIsland(island.element.parentNode);
  if (around) wakeWithin(around);
  wake(island);
};

const notLazy = (found: unknown) => new Error(`Bide: expected a lazy element, not ${found}`);

/** Rejects if the island fails, or if its life ends first. */
export const untilReady = async (island: Island) => {
  while (island.state !== 'ready') {
    if (island.failure) throw island.failure.cause;
    if (island.phase === 'ended') throw notLazy('one that has gone');
    await new Promise<void>((resolve) => island.followers.push(resolve));
  }
};

export interface LoadOptions {
  /** Fetches the element's `data-bide-html` again. The old content stays until the new is there. */
  reload?: boolean;
}

const wakeAll: Points['load'] = (element, options) => {
  if (options?.reload) checkContent();
  const islands = islandsAt(element);
  if (!islands[0]) throw notLazy(element);
  islands.forEach(wakeWithin);
  return Promise.all(islands.map(untilReady));
};

/**
 * Skips an element's wait, and that of the lazy elements around it, or tries again after an error.
 * Resolves with the element once it is ready. Rejects if it fails, is removed or is not lazy.
 */
export const load = async <Host extends Element>(
  element: Host,
  options?: LoadOptions,
): Promise<Host> => {
  // An element that was just inserted is found within a microtask.
  await Promise.resolve();
  await through('load', wakeAll, element, options);
  return element;
};
