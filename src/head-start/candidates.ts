// What the markup says of lazy elements, as far as no later script is likely to change it.
import { isUrlLike } from '../network/url.js';
import { readUnlessBare } from '../support/attributes.js';

const LAZY = '[x-load],[data-bide]';
const FENCE = '[x-ignore]:not([x-load])';
// With these, Alpine may hide an element before it has been seen.
const HIDING_ATTRIBUTE = /^x-(show|bind$)|^(x-bind)?:(hidden|class|style|open)/;
// `keepRelativeURLs` would give any other URL another meaning.
const FIXED_URL = /^(\/|https?:)/i;

/** An element's expression, and those of the lazy elements around it. Undefined if one is in doubt. */
export const conditionsOf = (element: Element) => {
  const conditions: { element: Element; expression: string }[] = [];
  for (let each = element.closest(LAZY); each; each = each.parentElement?.closest(LAZY) ?? null) {
    const isAlpine = each.hasAttribute('x-load');
    const expression = readUnlessBare(each, isAlpine ? 'x-load' : 'data-bide') ?? '';
    // An empty `x-load` means the default strategy, which the page has yet to set.
    if (isAlpine && (!expression || each.closest(FENCE))) return undefined;
    conditions.push({ element: each, expression });
  }
  return conditions;
};

/** A class that is bound on the body is for a theme or the like. */
const mayHide = (element: Element | null): boolean =>
  element !== null &&
  element !== document.body &&
  (element.getAttributeNames().some((name) => HIDING_ATTRIBUTE.test(name)) ||
    mayHide(element.parentElement));

/** A lazy component's own directives run only once it has been seen. */
export const mayBeHidden = (element: Element) =>
  mayHide(element.hasAttribute('x-load') ? element.parentElement : element);

export interface Candidate {
  element: Element;
  /** Its module's URL, as it is written. */
  address: string;
}

export const alpineCandidates = (elements: Element[]): Candidate[] => {
  // A component's first URL stands for all its instances.
  const addresses = new Map<string, string | null>();
  return elements.flatMap((element) => {
    const name = /^\s*([^\s({]+)/.exec(element.getAttribute('x-data') ?? '')?.[1];
    if (!name || !element.hasAttribute('x-load')) return [];
    const address = addresses.get(name) ?? element.getAttribute('x-load-src');
    addresses.set(name, address);
    return address && FIXED_URL.test(address) ? { element, address } : [];
  });
};

export const plainCandidates = (elements: Element[]): Candidate[] =>
  elements.flatMap((element) => {
    const [address = ''] = element.getAttribute('data-bide-src')?.trim().split('#') ?? [];
    // Any other may turn out to be a name in `modules`.
    return isUrlLike(address) && !element.hasAttribute('x-load') ? { element, address } : [];
  });

/** What is needed first is near the top, and arming thousands twice would cost more than it gains. */
export const firstLazyElements = (most: number) =>
  Array.prototype.slice.call(document.querySelectorAll(LAZY), 0, most) as Element[];
