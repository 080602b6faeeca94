import { stopAll, type Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { millisecondsIn } from './duration.js';
import type { TriggerDefinition } from './types.js';

const DEFAULT_LIMIT = '2s';
// WebKit cannot say when it is idle, so this many ms stand in.
const FALLBACK_WAIT = 200;

const whenIdle = (callback: () => void): Stop => {
  if (!window.requestIdleCallback) return after(FALLBACK_WAIT, callback);
  const id = requestIdleCallback(() => callback());
  return () => cancelIdleCallback(id);
};

export const idle: TriggerDefinition = {
  accepts: /^((\d*\.)?\d+(m?s)?)?$/i,
  arm(fire, { argument }) {
    const stops = [after(millisecondsIn(argument || DEFAULT_LIMIT), fire), whenIdle(fire)];
    return () => stopAll(stops);
  },
};
