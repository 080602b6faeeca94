import { andThen } from '../../support/and-then.js';
import { remember } from '../../support/remember.js';
import type { Stop } from '../../support/stop.js';
import { through, type Points } from '../points.js';
import { download, type Download } from './download.js';
import { importUrl, neverArrived } from './import-url.js';
import type { Exports, Source } from './types.js';

const bySource = new Map<Source, Map<string, Download<unknown>>>();

const downloadsOf = (source: Source) =>
  remember(bySource, source, () => new Map<string, Download<unknown>>());

const importOnce: Points['importModule'] = async (source, name, { attempt }) =>
  typeof source === 'string' ? importUrl(source, attempt) : source(name);

export const urlIn = (source?: unknown) => (typeof source === 'string' ? source : undefined);

/**
 * Imports a module, with retries, and gives `use` its exports: at once, if it has arrived before.
 * @param name What a loader is called with, or the URL as the page wrote it.
 * @param stops Gets the way to stop waiting.
 */
export const withModule = <Result>(
  source: Source,
  name: string,
  stops: Stop[],
  use: (exports: unknown) => Result,
) => {
  const url = urlIn(source);
  const exports = download(
    // All who want one URL share its retries, since under two URLs it would run twice.
    remember(downloadsOf(source), url ?? name, () => ({})),
    (state) => through('importModule', importOnce, source, name, state),
    neverArrived,
    { name, url, stops },
  );
  return andThen(exports, use);
};

/** The function that a module exports under this name. A loader may give the function itself. */
export const functionIn = <Wanted>(exports: unknown, wanted: string, place: string) => {
  const found = typeof exports === 'function' ? exports : (Object(exports) as Exports)[wanted];
  if (typeof found === 'function') return found as Wanted;
  throw new Error(`Bide: expected a function as the export "${wanted}" in ${place}`, {
    cause: exports,
  });
};
