import { stopAll, type Stop } from '../strategy/stop.js';
import { subscribe } from './shared-source.js';

/**
 * Hears events through one listener on `window` for each name. With a node, that is every event
 * inside it, captured before the page can stop it; without, those that reach `window`.
 */
export const listen = (types: string[], listener: (event: Event) => void, node?: Node): Stop => {
  const stops = types.map((type) =>
    subscribe(!node + type, node ?? window, listener, (emit) => {
      const relay = (event: Event) => event.composedPath().forEach((each) => emit(each, event));
      addEventListener(type, relay, !!node);
      return { disconnect: () => removeEventListener(type, relay, !!node) };
    }),
  );
  return () => stopAll(stops);
};
