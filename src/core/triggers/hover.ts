import { listenInside } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

export const hover: TriggerDefinition = {
  accepts: /^$/,
  arm: (fire, { element }) => listenInside(element, ['pointerover', 'focusin'], fire),
};
