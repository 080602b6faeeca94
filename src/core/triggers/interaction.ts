import { listenInside } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

const DEFAULT_EVENTS = ['pointerdown', 'click', 'keydown', 'focusin'];

export const interaction: TriggerDefinition = {
  arm: (fire, { element, argument }) =>
    listenInside(element, argument ? argument.split(/[\s,'"]+/) : DEFAULT_EVENTS, fire),
};
