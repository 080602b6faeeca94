import { stopAll } from '../strategy/stop.js';
import { isAlive, type Failure, type Island, type State } from './island.js';
import { report } from './report.js';

export const STATE_ATTRIBUTE = 'data-bide-state';

/** Shows a state in the element's attributes. */
export const reflect = (element: Element, state?: State | null) => {
  if (element.getAttribute(STATE_ATTRIBUTE) != state) {
    if (state) element.setAttribute(STATE_ATTRIBUTE, state);
    else element.removeAttribute(STATE_ATTRIBUTE);
    element.ariaBusy = (state === 'loading' || null) as string | null;
  }
};

export const announce = ({ host, state, failure }: Island) => {
  if (failure) report(failure.cause, host);
  reflect(host, state);
  host.dispatchEvent(new CustomEvent(`bide:${state}`, { bubbles: true, detail: failure }));
};

/** Ends the loading state, one way or the other. */
export const settle = (island: Island, failure?: Failure) => {
  if (isAlive(island)) {
    island.state = failure ? 'error' : 'ready';
    island.failure = failure;
    announce(island);
    stopAll(island.stops);
  }
};
