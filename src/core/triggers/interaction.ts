import { listenInside } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

const DEFAULT_EVENTS = 'pointerdown click keydown focusin';

export const interactionsIn = (argument: string) => (argument || DEFAULT_EVENTS).split(/[\s,'"]+/);

export const interaction: TriggerDefinition = {
  accepts: /^/,
  arm: (fire, { element, argument }) => listenInside(element, interactionsIn(argument), fire),
};
