// A component that the page has registered itself needs no download, whatever URL it has.
import { startOf } from '../../core/alpine/adapter.js';
import { componentOf } from '../../core/alpine/components.js';
import { isRegistered } from '../../core/alpine/registered.js';
import type { Hook } from '../../core/points.js';

/** The components that Alpine has been found to lack in this task, in which thousands may ask. */
const lacking = new Set<string>();

export const download: Hook<'download'> = (next, island, isPrefetch) => {
  const name = island.adapter.kind === 'Alpine' && componentOf(island.element);
  if (!name || lacking.has(name)) return next(island, isPrefetch);
  if (isRegistered(name)) return startOf(island.element);
  if (lacking.size === 0) queueMicrotask(() => lacking.clear());
  lacking.add(name);
  return next(island, isPrefetch);
};
