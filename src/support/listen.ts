import { on } from './on.js';
import { subscribe } from './shared-source.js';
import { stopAll, type Stop } from './stop.js';

type Listener = (event: Event) => unknown;

/** Hears these events on `window`. However many listen, that has one listener for each type and phase. */
export const listenOnWindow = (types: string[], listener: Listener, capture = false): Stop => {
  const stops = types.map((type) =>
    subscribe(`${capture} ${type}`, listener, (emit) => on(window, type, emit, { capture })),
  );
  return () => stopAll(stops);
};

/** Hears these events at one node, on their way in. */
export const captureAt = (target: EventTarget, types: string[], listener: Listener): Stop => {
  const stops = types.map((type) => on(target, type, listener, { capture: true }));
  return () => stopAll(stops);
};

/** Hears the events inside a node before the page can stop them. */
export const listenInside = (node: Node, types: string[], listener: Listener): Stop =>
  listenOnWindow(types, (event) => event.composedPath().includes(node) && listener(event), true);
