import { listenInside } from '../../support/listen.js';
import { ANY_ARGUMENT, type TriggerDefinition } from './types.js';

const DEFAULT_EVENTS = 'pointerdown click keydown focusin';

export const interactionsIn = (argument: string) => (argument || DEFAULT_EVENTS).split(/[\s,'"]+/);

export const interaction: TriggerDefinition = {
  accepts: ANY_ARGUMENT,
  arm: (fire, { element, argument }) => listenInside(element, interactionsIn(argument), fire),
};
