import { closestIsland, isAlive, islands } from './island.js';
import { wake } from './life-cycle.js';

/**
 * Skips an element's wait, and that of the lazy elements around it, or tries again after an error.
 * Resolves with the element once it is ready. Rejects if it fails, is removed or is not lazy.
 */
export const load = async <Host extends Element>(element: Host): Promise<Host> => {
  // An element that was just inserted is found first.
  await null;
  for (let each = closestIsland(element); each; each = closestIsland(each.host.parentNode)) {
    if (each.failure) each.failure = each.state = null;
    wake(each);
  }
  const island = islands.get(element);
  while (island && isAlive(island)) {
    if (island.failure) throw island.failure.cause;
    if (island.state === 'ready') return element;
    await new Promise<void>((resolve) => island.stops.push(resolve));
  }
  throw Error('Bide: expected a lazy element');
};
