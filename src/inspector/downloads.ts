import { remember } from '../strategy/remember.js';
import type { Tracked } from './tracker.js';

export interface Download {
  start: number;
  end: number;
  /** As sent. 0 where another origin does not tell. */
  bytes: number;
}

const MOST_KEPT = 2000;

const pathOf = (url: string) =>
  URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).pathname : url;

/** `chart` for `/assets/Chart-4f2a.js`. */
const stemOf = (path: string) => /([^/.-]*)[^/]*$/.exec(path)?.[1]?.toLowerCase();

/** Watches what the page downloads, and tells which of it was an element's. */
export const watchDownloads = (onChange: () => void) => {
  const byKey = new Map<string, PerformanceResourceTiming[]>();
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      const path = pathOf(entry.name);
      const keys = /\.m?[jt]sx?$/.test(path) ? [path, `name ${stemOf(path)}`] : [path];
      for (const key of path.endsWith('/update') ? ['update'] : keys) {
        const entries = remember(byKey, key, () => []);
        // Polls would add to the list for ever.
        if (entries.length < MOST_KEPT) entries.push(entry);
      }
    }
    onChange();
  });
  observer.observe({ type: 'resource', buffered: true });

  const entriesOf = ({ kind, name, urls, loadingAt = Infinity, settledAt = Infinity }: Tracked) => {
    if (urls[0]) return urls.flatMap((url) => byKey.get(pathOf(url))?.at(-1) ?? []);
    // A loader function's URL is unknown, but its file usually has the component's name.
    const named = byKey.get(`name ${name.toLowerCase()}`)?.slice(-1);
    if (named || kind !== 'wire') return named ?? [];
    const during = byKey
      .get('update')
      ?.filter(
        ({ startTime, responseEnd }) => startTime >= loadingAt - 1 && responseEnd <= settledAt,
      );
    return during?.slice(0, 1) ?? [];
  };

  return {
    of: (record: Tracked): Download | undefined => {
      const entries = entriesOf(record);
      return (
        entries[0] && {
          start: Math.min(...entries.map(({ startTime }) => startTime)),
          end: Math.max(...entries.map(({ responseEnd }) => responseEnd)),
          bytes: entries.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
        }
      );
    },
    stop: () => observer.disconnect(),
  };
};
