import { listen } from './listen.js';
import type { Trigger } from './types.js';

export const interaction: Trigger = (fire, { element, argument }) =>
  listen((argument || 'pointerdown click keydown focusin').split(/[\s,'"]+/), fire, element);
