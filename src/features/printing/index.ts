// Printing counts as seeing, so it meets every `visible` that waits.
import type { Fire } from '../../core/language/types.js';
import type { Feature } from '../../core/use.js';
import { prepareToPrint, printout } from './steps.js';

const unseen = new Set<Fire>();

const onPrint = (event: Event) =>
  prepareToPrint(event, () => [...unseen].forEach((fire) => fire(event)));

export const printing: Feature = {
  name: 'printing',

  arm(next, fire, context, name) {
    if (name !== 'visible') return next(fire, context, name);
    const { event } = printout();
    if (event) return fire(event);
    // Printing meets them all, so the listener has nothing to do after that.
    if (unseen.size === 0) addEventListener('beforeprint', onPrint, { once: true });
    unseen.add(fire);
    const stop = next(fire, context, name);
    return () => {
      unseen.delete(fire);
      if (unseen.size === 0) removeEventListener('beforeprint', onPrint);
      if (typeof stop === 'function') stop();
    };
  },

  scan(next, node, watcher) {
    printout().watchers.add(watcher);
    next(node, watcher);
  },

  schedule(next, island, step) {
    const { event, steps } = printout();
    if (event) steps.push(step);
    else next(island, step);
  },
};
