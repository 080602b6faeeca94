import { andThen } from '../../support/and-then.js';
import { holdActs } from '../early/hold.js';
import type { MarkupAdapter } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { checkAlpineMarkup } from '../missing.js';
import { through } from '../points.js';
import { catalogue, componentOf, downloadComponent, offerSource } from './components.js';
import { noteEdits } from './edits.js';
import { admit, release } from './gate.js';
import { alpine, readDirective, selectorOf } from './instance.js';
import { setIgnored } from './private-fields.js';

/** An `x-ignore` beside `x-load` only waits for the start. Any other keeps Bide out too. */
const isFencedOff = (element: Element) =>
  element.closest(`${selectorOf('ignore')}:not(${selectorOf('load')})`);

/** Other instances may rely on this element's URL long before it loads. */
const shareSource = (element: Element) =>
  offerSource(componentOf(element), readDirective(element, 'load-src'));

export const startOf = (element: Element) => () => {
  const edits = through('edits', noteEdits, element);
  admit(element);
  edits.forEach(queueMicrotask);
};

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

  download(island) {
    // A morph may have brought the URL since the element was found.
    shareSource(island.element);
    return andThen(downloadComponent(island), () => startOf(island.element));
  },

  schedule: enqueue,
  holdActs,
  release: ({ element }) => release(element),
});
