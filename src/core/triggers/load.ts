import { listenOnWindow } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

export const load: TriggerDefinition = {
  accepts: /^$/,
  arm: (fire) => (document.readyState === 'complete' ? fire() : listenOnWindow(['load'], fire)),
};
