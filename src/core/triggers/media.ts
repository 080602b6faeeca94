import { on } from '../../support/on.js';
import { subscribe } from '../../support/shared-source.js';
import type { TriggerDefinition } from './types.js';

export const media: TriggerDefinition = {
  accepts: /./,
  arm(fire, { argument }) {
    // A bare feature needs brackets and `print` must have none. A list ignores whichever is invalid.
    const list = matchMedia(`${argument},(${argument})`);
    return list.matches ? fire() : subscribe(argument, fire, (emit) => on(list, 'change', emit));
  },
};
