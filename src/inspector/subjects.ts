import { rootsAfter, widgetMarks } from '../static/browser/marks.js';
import { readWidgets } from '../static/browser/metadata.js';
import { alpineName, page } from './page.js';

export type Kind = 'Alpine' | 'plain' | 'wire' | 'Dynamic' | 'widget';

/** What the markup says of one lazy element. */
export interface Subject {
  kind: Kind;
  /** Its component or its file. */
  name: string;
  /** Null for a `Dynamic` that only a script loads. */
  expression: string | null;
  /** What it will download, as far as the markup tells. */
  urls: string[];
}

const PLACEHOLDER =
  '[data-bide-intersect],[wire\\:id]:is([x-intersect*="$wire._"],[x-init*="$wire._"])';

export const lazySelector = () =>
  `[data-bide],[${alpineName('load')}],[wire\\:lazy],[wire\\:mount],${PLACEHOLDER},[component-id][data-src]`;

/** The attributes whose change makes an element lazy, or gives it another expression. */
export const EXPRESSION_ATTRIBUTES = ['data-bide', 'x-load', 'wire:lazy'];

const wireName = (element: Element) =>
  /"memo":{.*?"name":"(.*?)"/.exec(element.getAttribute('wire:snapshot') ?? '')?.[1];

/** Undefined for an element that is not lazy. */
export const subjectOf = (element: Element): Subject | undefined => {
  if (!element.matches(lazySelector())) return undefined;
  const read = (name: string) => element.getAttribute(name) ?? '';
  const urlsIn = (...names: string[]) =>
    names.flatMap((name) => read(name).match(/[^\s,]+/g) ?? []);

  if (element.hasAttribute(alpineName('load'))) {
    const { defaultStrategy = '' } =
      page().Alpine?.asyncOptions?.({}) ?? page().AsyncAlpineOptions ?? {};
    return {
      kind: 'Alpine',
      name: /^\s*([\w$]*)/.exec(read(alpineName('data')))?.[1] ?? '',
      expression: read(alpineName('load')) || defaultStrategy,
      urls: urlsIn(alpineName('load-src')),
    };
  }
  if (element.hasAttribute('data-bide')) {
    const urls = urlsIn('data-bide-src', 'data-bide-html', 'data-bide-assets');
    const name = urls[0]?.split('/').pop() ?? '';
    return { kind: 'plain', name, expression: read('data-bide'), urls };
  }
  if (element.hasAttribute('component-id')) {
    const [name, urls] = [read('component-id'), urlsIn('data-src')];
    return { kind: 'Dynamic', name, expression: element.getAttribute('data-load'), urls };
  }
  const isInView = element.matches('[wire\\:lazy],[data-bide-intersect],[x-intersect]');
  return {
    kind: 'wire',
    name: read('wire:mount') || (wireName(element) ?? ''),
    expression: read('wire:lazy') || (isInView ? 'visible' : ''),
    urls: [],
  };
};

/** A built page's widgets that wait on an expression, each by its first element. */
export const staticWidgets = () => {
  const found = new Map<Element, Subject>();
  // While the page is parsed, the list may be missing or half there.
  if (document.readyState === 'loading' || !document.getElementById('w-m')) return found;
  for (const [mark, { id, load, src }] of widgetMarks(readWidgets())) {
    const [element] = rootsAfter(mark) as [Element];
    if (load && src)
      found.set(element, { kind: 'widget', name: id, expression: load, urls: [src] });
  }
  return found;
};
