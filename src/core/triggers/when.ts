import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { armTriggers } from './arm-triggers.js';
import { parse } from './parse.js';

export interface WhenOptions {
  /** What `visible`, `hover`, `interaction` and bare `event` look at. Default: the whole page. */
  element?: Element;
  /** Aborting it releases every trigger and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Resolves when the expression is met, with the event that met it. Rejects if it is bad. */
export const when = (
  expression: string,
  { element = document.documentElement, signal }: WhenOptions = {},
): Promise<Event | undefined> => {
  const stops: Stop[] = [];
  const met = new Promise<Event | undefined>((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason);
    if (signal) stops.push(on(signal, 'abort', () => reject(signal.reason)));
    stops.push(armTriggers(parse(expression), element, resolve, reject).stop);
  });
  return met.finally(() => stopAll(stops));
};
