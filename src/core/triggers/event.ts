import { listenOnWindow } from '../../support/listen.js';
import { ANY_ARGUMENT, type TriggerDefinition } from './types.js';

const LOAD_REQUESTS = ['async-alpine:load', 'bide:load'];

type LoadRequest = Event & { detail?: { id?: unknown } | null };

export const event: TriggerDefinition = {
  accepts: ANY_ARGUMENT,
  arm: (fire, { element, argument }) =>
    listenOnWindow(argument ? [argument] : LOAD_REQUESTS, (heard: LoadRequest) => {
      if (argument || heard.detail?.id === element.id) fire(heard);
    }),
};
