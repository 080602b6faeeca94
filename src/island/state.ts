import { writeAttribute } from '../support/attributes.js';
import { report } from '../support/report.js';
import type { Failure, Island } from './island.js';
import { stateOf } from './phases.js';

export const STATE_ATTRIBUTE = 'data-bide-state';

/** All the attributes that show a state. */
export const STATE_ATTRIBUTES = [STATE_ATTRIBUTE, 'aria-busy'];

const facesOf = ({ adapter, element }: Island) => adapter.faces ?? [element];

/** Whether an element's attributes show the island's state. A morph or a snapshot may undo that. */
export const showsState = (element: Element, { phase }: Island) =>
  element.getAttribute(STATE_ATTRIBUTE) === (stateOf(phase) ?? null);

/** Writes an island's state into its attributes. */
export const showState = (island: Island) => {
  const state = stateOf(island.phase);
  for (const face of facesOf(island)) {
    if (showsState(face, island)) continue;
    const wasLoading = face.getAttribute(STATE_ATTRIBUTE) === 'loading';
    writeAttribute(face, STATE_ATTRIBUTE, state);
    if (state === 'loading') face.setAttribute('aria-busy', 'true');
    else if (wasLoading && !island.hasOwnBusy) face.removeAttribute('aria-busy');
  }
};

/** Takes `aria-busy` away just before the start, which may set its own. */
export const yieldBusy = (island: Island) => {
  for (const face of facesOf(island)) face.removeAttribute('aria-busy');
  island.hasOwnBusy = true;
};

/** Keeps an element busy during a start that takes time, unless the start writes the attribute. */
export const keepBusy = (island: Island, starting: Promise<void>) => {
  const { element } = island;
  if (island.phase !== 'starting' || element.hasAttribute('aria-busy')) return starting;
  for (const face of facesOf(island)) face.setAttribute('aria-busy', 'true');
  island.hasOwnBusy = false;
  const observer = new MutationObserver(() => (island.hasOwnBusy = true));
  observer.observe(element, { attributeFilter: ['aria-busy'] });
  return starting.finally(() => observer.disconnect());
};

/** Logs an error with the element and its component or file. */
export const reportFor = (island: Island, error: unknown) =>
  report(error, island.element, island.adapter.describe(island).name);

/** An error's own fields, such as `url` and `status`, go into the event's detail. */
export const failureOf = (cause: unknown): Failure => ({
  ...(typeof cause === 'object' && cause),
  cause,
});

/** Tells the page of a new state: by attributes, by an event, and in the console if it is an error. */
export const announce = (island: Island) => {
  const state = stateOf(island.phase);
  const failure = state === 'error' ? island.failure : undefined;
  if (failure) reportFor(island, failure.cause);
  if (state === 'loading') island.hasOwnBusy = false;
  showState(island);
  const target = island.adapter.eventTarget ?? facesOf(island)[0];
  target?.dispatchEvent(
    new CustomEvent(`bide:${state}`, { bubbles: true, composed: true, detail: failure }),
  );
};
