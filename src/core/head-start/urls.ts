// The modules that the markup names for certain.
import { isUrlLike } from '../network/url.js';

// `keepRelativeURLs` would give any other URL another meaning.
const WITH_FIXED_URL =
  '[x-load]:is([x-load-src^="/"],[x-load-src^=http]):not([x-ignore]:not([x-load]) *)';

export const alpineUrlOf = (element: Element) =>
  element.matches(WITH_FIXED_URL) && element.getAttribute('x-load-src');

export const plainUrlOf = (element: Element) => {
  const [url = ''] = element.getAttribute('data-bide-src')?.trim().split('#') ?? [];
  // Any other may turn out to be a name in `modules`.
  return isUrlLike(url) && url;
};
