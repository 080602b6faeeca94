import type { Island, Kind } from '../core/island/island.js';
import { islandOf } from '../core/island/registry.js';
import { alpineName } from '../core/page-alpine.js';
import { remember } from '../support/remember.js';
import { slipsIn } from './slips.js';

/** The one fact that the record cannot give is which lazy markup no runtime has taken up. */
const standIns = new WeakMap<Element, Island>();

const createStandIn = (element: Element, kind: Kind, nameAttribute: string): Island => ({
  element,
  stops: [],
  followers: [],
  armed: [],
  urgency: 0,
  phase: 'waiting',
  adapter: {
    kind,
    describe: () => ({
      name: element.getAttribute(nameAttribute)?.split(/[({]/)[0] ?? '',
      sources: [],
    }),
    download: () => Promise.reject(new Error('Bide: nothing runs this element')),
  },
});

export const isUnclaimed = (island: Island) => standIns.get(island.element) === island;

/** A stand-in for the island that each such element lacks, so that it can be listed. */
export const findUnclaimed = (): Island[] => {
  const markups: [Kind, selector: string, nameAttribute: string][] = [
    ['Alpine', `[${alpineName('load')}],[ax-load]`, alpineName('data')],
    ['plain', '[data-bide]', 'data-bide-src'],
    ['wire', '[wire\\:mount],[wire\\:id][wire\\:lazy],[x-intersect*="$wire._"]', 'wire:mount'],
  ];
  const lazy = markups.map(([, selector]) => selector).join();
  // These were meant to be lazy.
  const slipped = [...document.querySelectorAll(`:not(${lazy})`)].flatMap((element) => {
    const [slip] = slipsIn(element);
    if (!slip) return [];
    const kind = slip.attribute.startsWith('x') ? 'Alpine' : 'plain';
    const nameAttribute = kind === 'Alpine' ? alpineName('data') : 'data-bide-src';
    return remember(standIns, element, () => createStandIn(element, kind, nameAttribute));
  });
  const unstarted = markups.flatMap(([kind, selector, nameAttribute]) =>
    [...document.querySelectorAll(selector)]
      .filter((element) => !islandOf(element, kind))
      .map((element) =>
        remember(standIns, element, () => createStandIn(element, kind, nameAttribute)),
      ),
  );
  return [...unstarted, ...slipped];
};
