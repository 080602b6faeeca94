import { listenOnWindow } from '../../support/listen.js';
import type { TriggerDefinition } from './types.js';

const LOAD_REQUESTS = ['async-alpine:load', 'bide:load'];

const requestedId = ({ detail }: Event & { detail?: { id?: unknown } | null }) => detail?.id;

export const event: TriggerDefinition = {
  arm(fire, { element, argument }) {
    if (argument) return listenOnWindow([argument], fire);
    return listenOnWindow(LOAD_REQUESTS, (request) => {
      if (requestedId(request) === element.id) fire(request);
    });
  },
};
