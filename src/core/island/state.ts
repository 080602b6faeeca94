import { writeAttribute } from '../../support/attributes.js';
import { through, type Points } from '../points.js';
import type { Failure, Island } from './island.js';

export const STATE_ATTRIBUTE = 'data-bide-state';

/** All the attributes that show a state. */
export const STATE_ATTRIBUTES = [STATE_ATTRIBUTE, 'aria-busy'];

const facesOf = ({ adapter, element }: Island) => adapter.faces ?? [element];

/** The state that an element's attributes show. A morph or a snapshot may have changed those. */
export const shownIn = (element: Element) => element.getAttribute(STATE_ATTRIBUTE) ?? undefined;

/** The `aria-busy` that the page itself has given each element. */
const ownBusy = new WeakMap<Element, string | null>();

const makeBusy = (face: Element) => {
  ownBusy.set(face, face.getAttribute('aria-busy'));
  writeAttribute(face, 'aria-busy', 'true');
};

const restoreBusy = (face: Element) => writeAttribute(face, 'aria-busy', ownBusy.get(face));

/** Writes an island's state into its attributes. */
export const showState = (island: Island) => {
  const { state } = island;
  for (const face of facesOf(island)) {
    const shown = shownIn(face);
    if (shown === state) continue;
    writeAttribute(face, STATE_ATTRIBUTE, state);
    if (state === 'loading') makeBusy(face);
    // Once it has started, the attribute is the component's.
    else if (shown === 'loading' && state !== 'ready') restoreBusy(face);
  }
};

/** Takes `aria-busy` away just before the start, which may set its own. */
export const yieldBusy = (island: Island) => facesOf(island).forEach(restoreBusy);

const log: Points['report'] = ({ element }, error) => console.error(error, element);

export const reportFor: Points['report'] = (island, error) => through('report', log, island, error);

/** An error's own fields, such as `url` and `status`, go into the event's detail. */
export const failureOf = (cause: unknown): Failure => ({
  ...(typeof cause === 'object' && cause),
  cause,
});

/** Tells the page of a new state: by attributes, by an event, and in the console if it is an error. */
export const announce = (island: Island) => {
  const { state, element } = island;
  const detail = state === 'error' ? island.failure : undefined;
  if (detail) reportFor(island, detail.cause);
  showState(island);
  element.dispatchEvent(
    new CustomEvent(`bide:${state}`, { bubbles: true, composed: true, detail }),
  );
};
