import { stopAll, type Stops } from '../strategy/stop.js';
import { armExpression } from './expression.js';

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
  const stops: Stops = [];
  return new Promise<Event | undefined>((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    stops.push(
      () => signal?.removeEventListener('abort', abort),
      armExpression(expression, element, resolve, reject),
    );
  }).finally(() => stopAll(stops));
};
