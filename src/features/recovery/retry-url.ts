// The URL for a retry, and whether it is safe to import that in a loader's place.
import { RETRY_PARAMETER, withoutRetry, withRetry } from '../../core/network/import-url.js';
import { untilLoaded } from '../../support/loaded.js';
import { integrityOf, mappedUrlOf } from '../../core/network/import-map.js';
import type { SoleImport } from './sole-import.js';
import { createWithNonce } from '../../core/network/trust.js';

const LEADING_DOTS = /^(\.\.?\/)+/;
// A browser that has listed so many downloads may have stopped listing them.
const FULL_RESOURCE_LIST = 250;

export const nextRetryUrl = (failedUrl: string) =>
  withRetry(withoutRetry(failedUrl), Number(RETRY_PARAMETER.exec(failedUrl)?.[1] ?? 0) + 1);

/** The URL that an import fetches, unless that depends on the file in which it stands. */
export const urlOf = ({ specifier, isWhole }: SoleImport) =>
  isWhole && !LEADING_DOTS.test(specifier) ? mappedUrlOf(specifier) : undefined;

/** Whether a URL is for certain the imported file, and not a dependency with a name like its own. */
export const isFileOf = (wanted: SoleImport, url: string) => {
  if (urlOf(wanted) === url) return true;
  // A path is relative to the file with the import, which may be on another origin.
  const ending = wanted.specifier.replace(LEADING_DOTS, '/');
  if (!ending.includes('/')) return false;
  const fetched = performance.getEntriesByType('resource').map(({ name }) => withoutRetry(name));
  const hasRival = fetched.some((each) => each !== url && each.endsWith(ending));
  return url.endsWith(ending) && !hasRival && fetched.length < FULL_RESOURCE_LIST;
};

/** The page's hash is for the URL without the query. A preload is the only way to carry it over. */
export const checkIntegrity = async (retryUrl: string) => {
  const integrity = integrityOf(withoutRetry(retryUrl));
  if (!integrity) return true;
  const link = Object.assign(createWithNonce('link'), {
    rel: 'modulepreload',
    integrity,
    href: retryUrl,
  });
  if (!link.relList.supports(link.rel)) return false;
  document.head.append(link);
  return untilLoaded(link).finally(() => link.remove());
};
