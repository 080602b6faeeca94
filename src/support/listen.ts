import { on } from './on.js';
import { stopAll, type Stop } from './stop.js';

type Listener = (event: Event) => unknown;

const listenAt = (target: EventTarget, types: string[], listener: Listener, capture?: boolean) => {
  const stops = types.map((type) => on(target, type, listener, capture));
  return () => stopAll(stops);
};

export const listenOnWindow = (types: string[], listener: Listener): Stop =>
  listenAt(window, types, listener);

/** Hears these events at one node, on their way in. */
export const captureAt = (target: EventTarget, types: string[], listener: Listener): Stop =>
  listenAt(target, types, listener, true);

/** Hears the events inside a node before the page can stop them. */
export const listenInside = (node: Node, types: string[], listener: Listener): Stop =>
  captureAt(window, types, (event) => event.composedPath().includes(node) && listener(event));
