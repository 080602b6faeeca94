// "chart.js" may be both a library in the import map and a file beside the page, which then wins.
import { mappedUrlOf } from '../../core/network/import-map.js';
import { inTime } from '../../core/network/time-limit.js';
import { isUrlLike, resolveUrl } from '../../core/network/url.js';
import { SCRIPT_FILE } from '../../core/plain/modules.js';
import type { Hook } from '../../core/points.js';
import { remember } from '../../support/remember.js';

const missing = new Map<string, Promise<boolean>>();

/** In doubt it is not, since another module must never be started in this one's place. */
const isMissing = (url: string) =>
  remember(missing, url, async () => {
    const asking = fetch(url, { method: 'HEAD' });
    const response = await inTime(asking, { name: url }).catch(() => undefined);
    if (!response || response.status >= 500) {
      missing.delete(url);
      return false;
    }
    // Many servers answer any unknown path with the app's page.
    const isPage = response.ok && response.headers.get('content-type')?.includes('html');
    return isPage || [403, 404, 410].includes(response.status);
  });

export const findModule: Hook<'findModule'> = (next, written, base) => {
  const url = next(written, base);
  if (typeof url !== 'string' || isUrlLike(written)) return url;
  const mapped = mappedUrlOf(written);
  if (mapped === written) return resolveUrl(written, base);
  if (!SCRIPT_FILE.test(written)) return mapped;
  return isMissing(url).then((hasNoFile) => (hasNoFile ? mapped : url));
};
