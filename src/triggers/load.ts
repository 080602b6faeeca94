import { listen } from './listen.js';
import type { Trigger } from './types.js';

export const load: Trigger = (fire) =>
  document.readyState === 'complete' ? fire() : listen(['load'], fire);
