import { remember } from '../support/remember.js';
import { attached, type AnyFunction, type Hooks } from './points.js';

/** One thing that a page may add to the core: a name, and its hooks. */
export type Feature = Hooks & { readonly name: string };

/** Adds features for the whole page. Call it before `start` or `Alpine.plugin`. Repeats do nothing. */
export const use = (...features: Feature[]): void => {
  const hooks = attached() as Record<string, AnyFunction | undefined>;
  const added = (attached().features ??= new Map<string, Set<string>>());
  for (const { name, ...own } of features) {
    // A script may hold only the part of a feature that it can need.
    const points = remember(added, name, () => new Set<string>());
    for (const [point, hook] of Object.entries(own) as [string, AnyFunction][]) {
      if (points.has(point)) continue;
      points.add(point);
      const inner = hooks[point];
      hooks[point] = inner
        ? (base, ...given) => hook((...rest: unknown[]) => inner(base, ...rest), ...given)
        : hook;
    }
  }
};
