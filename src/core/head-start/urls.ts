// The modules that the markup names for certain.
import { remember } from '../../support/remember.js';
import { isUrlLike } from '../network/url.js';

// `keepRelativeURLs` would give any other URL another meaning.
const FIXED_URL = /^(\/|https?:)/i;

/** A component's first URL stands for all its instances. */
const urls = new Map<string, string | undefined>();

export const alpineUrlOf = (element: Element) => {
  const name = /^\s*([^\s({]+)/.exec(element.getAttribute('x-data') ?? '')?.[1];
  if (!name || element.closest('[x-ignore]:not([x-load])')) return undefined;
  const url = remember(urls, name, () => element.getAttribute('x-load-src') ?? undefined);
  return url && FIXED_URL.test(url) && element.hasAttribute('x-load') ? url : undefined;
};

export const plainUrlOf = (element: Element) => {
  const [url = ''] = element.getAttribute('data-bide-src')?.trim().split('#') ?? [];
  // Any other may turn out to be a name in `modules`.
  return isUrlLike(url) && !element.hasAttribute('x-load') ? url : undefined;
};
