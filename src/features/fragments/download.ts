import { andThen } from '../../support/and-then.js';
import type { Island } from '../../core/island/island.js';
import { parentOf } from '../../core/island/registry.js';
import { resolveUrl } from '../../core/network/url.js';
import { remember } from '../../support/remember.js';
import { fetchFragment, type Fragment } from './fragment.js';
import { resourcesIfAny, resourcesOf, signalOf } from './resources.js';

const isInsideFragment = (island: Island, url: string): boolean => {
  const parent = parentOf(island);
  if (!parent) return false;
  return resourcesIfAny(parent)?.fragment?.url === url || isInsideFragment(parent, url);
};

/** Fetches an island's fragment, once until it is reloaded. */
export const downloadFragment = (island: Island, address: string) => {
  const resources = resourcesOf(island);
  // A reload is for the page as it is now.
  const url = resolveUrl(address, resources.isReloaded ? undefined : island.base);
  resources.fragments ??= new Map();
  const fetched = fetchFragment(
    remember(resources.fragments, url, () => ({})),
    url,
    {
      signal: signalOf(island),
      cache: resources.isReloaded ? 'no-cache' : 'default',
      stops: island.stops,
    },
  );
  const checked = (fragment: Fragment) => {
    const { url, status } = fragment;
    if (!isInsideFragment(island, url)) return fragment;
    throw Object.assign(new Error(`Bide: the fragment "${url}" includes itself`), { url, status });
  };
  return andThen(fetched, checked);
};
