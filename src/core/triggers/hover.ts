import { listenInside } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

export const HOVER_EVENTS = ['pointerover', 'focusin'];

export const hover: TriggerDefinition = {
  accepts: /^(#\S+)?$/,
  arm: (fire, { element }) => listenInside(element, HOVER_EVENTS, fire),
};
