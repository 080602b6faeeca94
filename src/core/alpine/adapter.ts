import { holdInput } from '../early/input.js';
import type { MarkupAdapter } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { catalogue, componentOf, downloadComponent, offerSource, sourceOf } from './components.js';
import { keepEdits } from './edits.js';
import { admit, holdsAlpine, release } from './gate.js';
import { alpine, readDirective, selectorOf } from './instance.js';
import { setIgnored } from './private-fields.js';

/** An `x-ignore` beside `x-load` only waits for the start. Any other keeps Bide out too. */
const isFencedOff = (element: Element) =>
  element.closest(`${selectorOf('ignore')}:not(${selectorOf('load')})`) !== null;

/** Other instances may rely on this element's URL long before it loads. */
const shareSource = (element: Element) =>
  offerSource(componentOf(element), readDirective(element, 'load-src'));

export const createAdapter = (): MarkupAdapter => ({
  kind: 'Alpine',
  attribute: alpine().prefixed('load'),
  codeAttributes: [alpine().prefixed('data')],
  defaultExpression: () => catalogue().options.defaultStrategy,
  identify: (element) =>
    holdsAlpine(element) && !isFencedOff(element) ? componentOf(element) : undefined,
  describe: ({ identity: name = '' }) => ({ name, sources: [sourceOf(name)] }),

  adopt(element) {
    // Alpine spends next to nothing on an element that is held before it gets there.
    setIgnored(element, true);
    shareSource(element);
  },

  download({ element, stops }) {
    // A morph may have brought the URL since the element was found.
    shareSource(element);
    const start = () => admit(element);
    return downloadComponent(componentOf(element), stops)?.then(() => start) ?? start;
  },

  schedule: enqueue,
  holdInput: (island) => holdInput(island, { start: (start) => keepEdits(island.element, start) }),
  release: ({ element }) => release(element),
});
