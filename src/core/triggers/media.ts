import { subscribe, type Sources } from '../../support/shared-source.js';
import type { TriggerDefinition } from './types.js';

const queries: Sources<Window, Event> = new Map();

export const media: TriggerDefinition = {
  accepts: /./,
  arm(fire, { argument }) {
    // A bare feature needs brackets and `print` must have none. A list ignores whichever is invalid.
    const list = matchMedia(`${argument},(${argument})`);
    if (list.matches) return fire();
    return subscribe(queries, list.media, window, fire, (emit) => {
      list.onchange = (change) => emit(window, change);
      return { disconnect: () => (list.onchange = null) };
    });
  },
};
