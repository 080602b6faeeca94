import { after } from '../../support/timers.js';
import { millisecondsIn } from './duration.js';
import type { TriggerDefinition } from './types.js';

export const timer: TriggerDefinition = {
  accepts: /^(\d*\.)?\d+(m?s)?$/i,
  arm: (fire, { argument }) => after(millisecondsIn(argument), fire),
};
