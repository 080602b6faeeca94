import { writeAttribute } from '../../support/attributes.js';
import { remember } from '../../support/remember.js';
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

const restoreBusy = (face: Element) => writeAttribute(face, 'aria-busy', ownBusy.get(face));

/** Writes an island's state into its attributes. */
export const showState = (island: Island) => {
  const { state } = island;
  for (const face of facesOf(island)) {
    const shown = shownIn(face);
    if (shown === state) continue;
    writeAttribute(face, STATE_ATTRIBUTE, state);
    if (state === 'loading') {
      ownBusy.set(face, face.getAttribute('aria-busy'));
      writeAttribute(face, 'aria-busy', 'true');
    } else if (shown === 'loading' && state !== 'ready') {
      // Once it has started, the attribute is the component's.
      restoreBusy(face);
    }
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

/** One failure may be that of many islands. */
const raised = new WeakMap<object, void>();

/** Error monitoring hears of it as of any uncaught error. jsdom has no `reportError`. */
const raiseOnce = (cause: unknown) =>
  remember(raised, Object(cause) as object, () => window.reportError?.(cause));

/** Tells the page of a new state: by attributes, by an event, and in the console if it is an error. */
export const announce = (island: Island) => {
  const { state, element, failure: detail } = island;
  if (detail) reportFor(island, detail.cause);
  showState(island);
  const options = { bubbles: true, composed: true, cancelable: true, detail };
  const event = new CustomEvent(`bide:${state}`, options);
  if (element.dispatchEvent(event) && detail) raiseOnce(detail.cause);
};
