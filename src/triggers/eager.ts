import type { Trigger } from './types.js';

export const eager: Trigger = (fire) => fire();
