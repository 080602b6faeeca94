import { fetchFragment } from '../network/fragment.js';
import { resolveUrl } from '../network/url.js';
import { controllerOf, lifeOf } from './life.js';

const isInsideItself = (element: Element, url: string): boolean => {
  const outer = element.parentElement?.closest('[data-bide-html]');
  return !!outer && (lifeOf(outer).fragment?.url === url || isInsideItself(outer, url));
};

/** Fetches an element's fragment, once for each life. */
export const downloadFragment = async (element: Element, address: string) => {
  const life = lifeOf(element);
  const fragment = await fetchFragment(
    life.downloads,
    resolveUrl(address),
    controllerOf(life).signal,
  );
  const { url, status } = fragment;
  if (isInsideItself(element, url)) {
    throw Object.assign(Error(`Bide: the fragment "${url}" includes itself`), { url, status });
  }
  return fragment;
};
