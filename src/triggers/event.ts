import { listen } from './listen.js';
import type { Trigger } from './types.js';

type LoadRequest = CustomEvent<{ id?: unknown } | null>;

export const event: Trigger = (fire, { element, argument }) =>
  listen(
    argument ? [argument] : ['async-alpine:load', 'bide:load'],
    (heard) => (argument || (heard as LoadRequest).detail?.id === element.id) && fire(heard),
  );
