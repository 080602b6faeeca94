import type { Failure } from './island.js';

/** The events that tell of a lazy element's state. They bubble. */
export interface StateEvents {
  'bide:loading': CustomEvent<null>;
  'bide:ready': CustomEvent<null>;
  'bide:error': CustomEvent<Failure>;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- Only an interface can add to another. */
declare global {
  interface GlobalEventHandlersEventMap extends StateEvents {}
  interface ElementEventMap extends StateEvents {}
  interface ShadowRootEventMap extends StateEvents {}
}
