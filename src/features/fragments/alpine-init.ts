// A script registers its components on `alpine:init`, which is past by the time that it is inserted.
import { spyOn } from '../../support/spy.js';
import type { Stop } from '../../support/stop.js';

const INIT = 'alpine:init';

/** Watches for such listeners while scripts run. Stopping calls them, and none that the page had before. */
export const catchAlpineInit = (): Stop => {
  const standIn = new EventTarget();
  const stop = spyOn('addEventListener', (target, [type, listener]) => {
    // The plugin's `async-alpine:init` counts too.
    if (target !== standIn && type.endsWith(INIT)) standIn.addEventListener(INIT, listener);
  });
  return () => {
    stop();
    standIn.dispatchEvent(new Event(INIT));
  };
};
