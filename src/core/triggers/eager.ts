import type { TriggerDefinition } from './types.js';

export const eager: TriggerDefinition = {
  accepts: /^$/,
  arm: (fire) => fire(),
};
