import { on } from '../../support/on.js';
import type { TriggerDefinition } from './types.js';

export const media: TriggerDefinition = {
  accepts: /./,
  arm(fire, { argument }) {
    // A bare feature needs brackets and `print` must have none. A list ignores whichever is invalid.
    const list = matchMedia(`${argument},(${argument})`);
    return list.matches ? fire() : on(list, 'change', fire);
  },
};
