import { stopAll } from '../strategy/stop.js';
import { islands, type Failure, type Island, type State } from './island.js';
import { report } from './report.js';

export const STATE_ATTRIBUTE = 'data-bide-state';

/** Shows a state in the element's attributes. */
export const reflect = (element: Element, state?: State) => {
  if (element.getAttribute(STATE_ATTRIBUTE) != state) {
    if (state) element.setAttribute(STATE_ATTRIBUTE, state);
    else element.removeAttribute(STATE_ATTRIBUTE);
    element.ariaBusy = (state === 'loading' || null) as string | null;
  }
};

export const enter = (island: Island, state: State, detail?: Failure) => {
  if (islands.get(island.host) === island && island.state !== state) {
    island.state = state;
    island.failure = detail;
    if (detail) report(detail.cause, island.host);
    reflect(island.host, state);
    island.host.dispatchEvent(new CustomEvent(`bide:${state}`, { bubbles: true, detail }));
    stopAll(island.stops);
  }
};
