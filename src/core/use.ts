import { attached, type Hooks, type Point } from './points.js';

/** One thing that a page may add to the core: a name, and its hooks. */
export type Feature = Hooks & { readonly name: string };

type AnyFunction = (...given: unknown[]) => unknown;

/** Adds features for the whole page. Call it before `start` or `Alpine.plugin`. Repeats do nothing. */
export const use = (...features: Feature[]): void => {
  const { names } = attached();
  const hooks = attached().hooks as Partial<Record<Point, AnyFunction>>;
  for (const { name, ...own } of features) {
    names.add(name);
    for (const [point, hook] of Object.entries(own) as [Point, AnyFunction][]) {
      // By point, since a script may hold only the part of a feature that it can need.
      if (names.has(`${name} ${point}`)) continue;
      names.add(`${name} ${point}`);
      const inner = hooks[point];
      hooks[point] = inner
        ? (base, ...given) => hook((...rest: unknown[]) => inner(base, ...rest), ...given)
        : hook;
    }
  }
};
