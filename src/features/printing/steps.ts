// A browser lays out the printout as soon as `beforeprint` has been heard. If a script asked for it,
// not even a microtask runs first. So whatever is to be in the printout is done within that event.
import type { Watcher } from '../../core/island/island.js';
import { shared } from '../../core/record.js';

interface Printing {
  /** Set while the page is being got ready. */
  event?: Event;
  /** What would otherwise be done in a later task. */
  steps: (() => void)[];
  watchers: Set<Watcher>;
}

export const printout = /* @__PURE__ */ shared('printing', (): Printing => ({
  steps: [],
  watchers: new Set(),
}));

/** Calls `wake`, and then takes every step that follows from it and needs no wait. */
export const prepareToPrint = (event: Event, wake: () => void) => {
  const state = printout();
  state.event = event;
  try {
    wake();
    while (state.steps.length > 0) {
      for (const step of state.steps.splice(0)) step();
      for (const { observer, onChanges } of state.watchers) onChanges(observer.takeRecords());
    }
  } finally {
    state.event = undefined;
  }
};
