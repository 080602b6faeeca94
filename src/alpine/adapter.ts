import type { Adapter } from '../island/island.js';
import { downloadComponent, offerSource, options } from './components.js';
import { saveEdits } from './edits.js';
import { componentOf, holdBack, restart, started } from './gate.js';
import { Alpine } from './instance.js';

export const createAdapter = (): Adapter => ({
  watched: [Alpine.prefixed('load'), Alpine.prefixed('data')],
  defaults: options,

  inspect: (element) => {
    holdBack(element, element);
    // Other instances may rely on this element's URL long before it loads.
    offerSource(componentOf(element), element.getAttribute(Alpine.prefixed('load-src')));
    return (
      !element.closest(`[${Alpine.prefixed('ignore')}]:not([${Alpine.prefixed('load')}])`) &&
      `:${componentOf(element)}`
    );
  },

  download: async (element) => {
    // The page may still be registering its components, later in this task.
    await null;
    await downloadComponent(componentOf(element));
    return async () => {
      const restoreEdits = saveEdits(element);
      started.set(element, componentOf(element));
      restart(element);
      // Alpine's effects have run by the next microtask.
      await null;
      restoreEdits();
    };
  },

  release: (element) => {
    // When `x-data` changes on a running element, Alpine destroys the old component itself.
    if (!(started.delete(element) && element.isConnected)) restart(element);
  },
});
