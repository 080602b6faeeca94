import type { Island } from '../island/island.js';
import { reportFor } from '../island/state.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { props } from './props.js';

export interface MountContext {
  /** The event that met the expression, if one did. */
  trigger?: Event;
  /** Aborted when the element is removed, or its content is reloaded. */
  signal: AbortSignal;
}

/** What a `data-bide-src` module exports. It may return a clean-up, which runs on removal. */
export type Mount<Props = Record<string, unknown>, Host extends Element = HTMLElement> = (
  element: Host,
  props: Props,
  context: MountContext,
) => Stop | void | Promise<Stop | void>;

export type AnyMount = Mount<unknown, Element>;

/** Calls a module's function. Gives a promise only if that does. */
export const runMount = (island: Island, mount: AnyMount) => {
  const { element, trigger, stops } = island;
  const controller = new AbortController();
  const { signal } = controller;

  const onMounted = (result: Stop | void) => {
    const cleanUp = () => {
      try {
        if (typeof result === 'function') result();
      } catch (error) {
        reportFor(island, error);
      }
    };
    if (signal.aborted) cleanUp();
    else stops.push(cleanUp);
  };

  // An earlier run may have failed.
  stopAll(stops);
  stops.push(() => controller.abort());
  const result = mount(element, props(element), { trigger, signal });
  const isPromise = result && typeof result === 'object';
  return isPromise ? Promise.resolve(result).then(onMounted) : onMounted(result);
};
