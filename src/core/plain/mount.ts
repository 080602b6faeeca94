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
  const { element, trigger } = island;
  // Made when first asked for, since most modules ignore the signal.
  let controller: AbortController | undefined;
  let cleanUp: Stop | void;
  let isOver = false;

  const unmount = () => {
    isOver = true;
    controller?.abort();
    try {
      if (typeof cleanUp === 'function') cleanUp();
    } catch (error) {
      reportFor(island, error);
    }
    cleanUp = undefined;
  };
  const onMounted = (result: Stop | void) => {
    cleanUp = result;
    if (isOver) unmount();
  };

  // An earlier run may have failed.
  stopAll(island.stops);
  island.stops.push(unmount);
  const result = mount(element, props(element), {
    trigger,
    get signal() {
      controller ??= new AbortController();
      if (isOver) controller.abort();
      return controller.signal;
    },
  });
  const isPromise = typeof result === 'object' && result !== null;
  return isPromise ? Promise.resolve(result).then(onMounted) : onMounted(result);
};
