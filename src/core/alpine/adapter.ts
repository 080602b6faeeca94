import { holdActs } from '../early/hold.js';
import type { MarkupAdapter } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { checkAlpineMarkup } from '../missing.js';
import { catalogue, componentOf, downloadComponent, offerSource } from './components.js';
import { keepEdits } from './edits.js';
import { admit, release } from './gate.js';
import { alpine, readDirective, selectorOf } from './instance.js';
import { setIgnored } from './private-fields.js';

/** An `x-ignore` beside `x-load` only waits for the start. Any other keeps Bide out too. */
const isFencedOff = (element: Element) =>
  element.closest(`${selectorOf('ignore')}:not(${selectorOf('load')})`);

/** Other instances may rely on this element's URL long before it loads. */
const shareSource = (element: Element) =>
  offerSource(componentOf(element), readDirective(element, 'load-src'));

export const startOf = (element: Element) => () => keepEdits(element, admit);

export const createAdapter = (): MarkupAdapter => ({
  kind: 'Alpine',
  attribute: alpine().prefixed('load'),
  codeAttributes: [alpine().prefixed('data')],
  defaultExpression: () => catalogue().options.defaultStrategy,
  identify: (element) => (isFencedOff(element) ? undefined : componentOf(element)),

  adopt(element) {
    // Alpine spends next to nothing on an element that is held before it gets there.
    setIgnored(element, true);
    shareSource(element);
    checkAlpineMarkup(element);
  },

  download({ element, stops }) {
    // A morph may have brought the URL since the element was found.
    shareSource(element);
    const start = startOf(element);
    return downloadComponent(componentOf(element), stops)?.then(() => start) ?? start;
  },

  schedule: enqueue,
  holdActs,
  release: ({ element }) => release(element),
});
