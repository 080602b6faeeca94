import { untilParsed } from '../../support/parsed.js';
import { holdInput } from '../early/input.js';
import type { Island, MarkupAdapter, Start } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { hasContentFeature, lackOf } from '../missing.js';
import { claim, unclaim } from './claim.js';
import { importMount } from './modules.js';
import { runMount, type AnyMount } from './mount.js';

const CODE_ATTRIBUTES = ['data-bide-src', 'data-bide-html', 'data-bide-assets'];

/** The attribute with which an element asks for more than a module, if it does. */
export const contentAttributeOf = (element: Element) => {
  const template = element.querySelector('template[data-bide-content]');
  if (template?.closest('[data-bide]') === element) return 'data-bide-content';
  return CODE_ATTRIBUTES.slice(1).find((name) => element.getAttribute(name));
};

const download = (island: Island): Start | Promise<Start> => {
  const { element, stops } = island;
  const attribute = contentAttributeOf(element);
  if (attribute && !hasContentFeature()) throw lackOf(attribute);

  const module = element.getAttribute('data-bide-src');
  const startWith = (mount?: AnyMount) => () => mount && runMount(island, mount);
  const mount = module ? importMount(element, module, stops) : undefined;
  // Only then are the element's children certain to be there. Asked now, it covers deferred scripts.
  const parsed = untilParsed();
  if (parsed) return Promise.all([mount, parsed]).then(([found]) => startWith(found));
  return mount instanceof Promise ? mount.then(startWith) : startWith(mount);
};

/** `isOurs` says whether it may run an element. */
export const createAdapter = (isOurs: (element: Element) => boolean): MarkupAdapter => ({
  kind: 'plain',
  attribute: 'data-bide',
  codeAttributes: CODE_ATTRIBUTES,

  identify: (element) =>
    isOurs(element) && claim(element, isOurs)
      ? CODE_ATTRIBUTES.map((name) => element.getAttribute(name)).join()
      : undefined,

  describe({ element }) {
    const sources = CODE_ATTRIBUTES.flatMap((name) => element.getAttribute(name) || []);
    return { name: sources[0] ?? '', sources };
  },

  download,
  schedule: enqueue,
  holdInput,
  release: ({ element }) => unclaim(element),
});
