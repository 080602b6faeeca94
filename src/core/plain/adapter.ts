import { andThen } from '../../support/and-then.js';
import { untilParsed } from '../../support/parsed.js';
import { holdActs } from '../early/hold.js';
import type { Island, MarkupAdapter, Start } from '../island/island.js';
import { enqueue } from '../island/queue.js';
import { checkContent } from '../missing.js';
import { importMount } from './modules.js';
import { runMount } from './mount.js';

export const CODE_ATTRIBUTES = ['data-bide-src', 'data-bide-html', 'data-bide-assets'];

/** Whether an element asks for more than a module. */
export const hasContent = (element: Element) =>
  element.querySelector('[data-bide-content]')?.closest('[data-bide]') === element ||
  CODE_ATTRIBUTES.slice(1).some((name) => element.getAttribute(name));

const download = (island: Island): Start | Promise<Start> => {
  const { element } = island;
  if (hasContent(element)) checkContent();

  const module = element.getAttribute('data-bide-src');
  const mount = module ? importMount(island, module) : undefined;
  // Only then are the element's children certain to be there. Asked now, it covers deferred scripts.
  const parsed = untilParsed();
  return andThen(mount, (found) => {
    const start: Start = () => found && runMount(island, found);
    return andThen(parsed, () => start);
  });
};

/** Says whether one call of `start` is for an element. */
export type Scope = (element: Element) => unknown;

export const createAdapter = (scopes: Set<Scope>): MarkupAdapter => ({
  kind: 'plain',
  attribute: 'data-bide',
  codeAttributes: CODE_ATTRIBUTES,

  identify: (element) =>
    [...scopes].some((scope) => scope(element)) && !element.hasAttribute('x-load')
      ? CODE_ATTRIBUTES.map((name) => element.getAttribute(name)).join()
      : undefined,

  download,
  schedule: enqueue,
  holdActs,
});
