import type { Island, Kind } from '../core/island/island.js';
import { islandOf } from '../core/island/registry.js';
import { alpineName } from '../core/page-alpine.js';
import { remember } from '../support/remember.js';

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
  return markups.flatMap(([kind, selector, nameAttribute]) =>
    [...document.querySelectorAll(selector)]
      .filter((element) => !islandOf(element, kind))
      .map((element) =>
        remember(standIns, element, () => createStandIn(element, kind, nameAttribute)),
      ),
  );
};
