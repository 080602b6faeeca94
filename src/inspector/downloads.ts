import type { Island } from '../core/island/island.js';
import { describe } from '../core/describe.js';
import { remember } from '../support/remember.js';
import type { Times } from './tracker.js';

/** In ms from the start of the navigation. */
interface Span {
  start: number;
  end: number;
}

export interface Download extends Span {
  /** As sent. 0 where that is not known. */
  bytes: number;
}

interface File extends Download {
  url: string;
}

// Polls would add to a list for ever.
const MOST_KEPT = 2000;
// Browsers blur their clocks by up to this many ms.
const CLOCK_ERROR = 2;

/** A retry adds to the query, so that is left out. */
const fileKeyOf = (url: string) => {
  try {
    const { origin, pathname } = new URL(url, document.baseURI);
    return origin + pathname;
  } catch {
    return url;
  }
};

const isWithin = (inner: Span, outer: Span) =>
  inner.start >= outer.start - CLOCK_ERROR && inner.end <= outer.end + CLOCK_ERROR;

const totalBytes = (files: File[]) => files.reduce((sum, { bytes }) => sum + bytes, 0);

/** Watches what the page downloads, and tells which of it was an island's. */
export const watchDownloads = (onChange: () => void) => {
  const filesByKey = new Map<string, File[]>();
  const scripts: File[] = [];
  /** The last import for each component's name, as the runtime has timed it. */
  const imports = new Map<string, Span & { loader: string }>();

  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      // Safari tells no size before 16.4.
      const { name: url, startTime: start, responseEnd: end, encodedBodySize: bytes = 0 } = entry;
      const file = { url, start, end, bytes };
      const files = remember(filesByKey, fileKeyOf(url), () => []);
      if (files.length < MOST_KEPT) files.push(file);
      if (entry.initiatorType === 'script' && scripts.length < MOST_KEPT) scripts.push(file);
    }
    onChange();
  });
  observer.observe({ type: 'resource', buffered: true });

  const noteImport = (name: string, source: unknown) => {
    const start = performance.now();
    return () => imports.set(name, { start, end: performance.now(), loader: String(source) });
  };

  /** The last file from each URL that was there by the time that the island had its code. */
  const byUrls = (urls: string[], { downloaded, failed }: Times): Download | undefined => {
    const deadline = (downloaded ?? failed ?? Infinity) + CLOCK_ERROR;
    const files = urls.flatMap((url) => {
      const inTime = filesByKey.get(fileKeyOf(url))?.filter(({ end }) => end <= deadline);
      return inTime?.at(-1) ?? [];
    });
    if (files.length === 0) return undefined;
    const start = Math.min(...files.map((file) => file.start));
    const end = Math.max(...files.map((file) => file.end));
    return { start, end, bytes: totalBytes(files) };
  };

  /**
   * A loader tells no URL. Its size is that of the scripts which came while it ran: the only one,
   * or else those that its code names. Failing that, only its time is known.
   */
  const byImport = (name: string): Download | undefined => {
    const span = imports.get(name);
    if (!span) return undefined;
    const during = scripts.filter((script) => isWithin(script, span));
    const isNamed = ({ url }: File) => span.loader.includes(fileKeyOf(url).replace(/.*\//, ''));
    const own = during.length === 1 ? during : during.filter(isNamed);
    return { start: span.start, end: span.end, bytes: totalBytes(own) };
  };

  const of = (island: Island, times: Times): Download | undefined => {
    const { name, sources } = describe(island);
    // One attribute may list several.
    const urls = sources.flatMap((each) => (typeof each === 'string' ? each.split(/,?\s+/) : []));
    const isComponent = island.adapter.kind === 'Alpine';
    return byUrls(urls, times) ?? (isComponent ? byImport(name) : undefined);
  };

  return { of, noteImport, stop: () => observer.disconnect() };
};
