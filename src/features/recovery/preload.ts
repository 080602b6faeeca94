import { addPreload, type Preload } from '../../core/head-start/preload.js';
import { integrityOf, mappedUrlOf } from '../../core/network/import-map.js';

/** Preloads the file that the import map gives, with the hash that the page requires of it. */
export const preloadMapped: Preload = (url, script) => {
  const href = mappedUrlOf(url);
  addPreload(href, script, { integrity: integrityOf(href) ?? '' });
};
