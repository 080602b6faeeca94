import { listen } from './listen.js';
import type { Trigger } from './types.js';

export const interaction: Trigger = (
  fire,
  { element, argument = 'pointerdown click keydown focusin' },
) => listen(argument.split(/[\s,'"]+/), fire, element);
