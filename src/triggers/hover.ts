import { listen } from './listen.js';
import type { Trigger } from './types.js';

export const hover: Trigger = (fire, { element }) =>
  listen(['pointerover', 'focusin'], fire, element);
