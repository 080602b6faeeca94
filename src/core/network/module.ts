import { remember } from '../../support/remember.js';
import type { Stop } from '../../support/stop.js';
import { explain, through } from '../points.js';
import { download, type Downloads } from './download.js';
import { importUrl, neverArrived } from './import-url.js';
import type { Exports, ModuleRequest, Source } from './types.js';

const bySource = new Map<Source, Downloads<unknown>>();

const importOnce = async (source: Source, name: string) =>
  typeof source === 'string' ? importUrl(source) : source(name);

export const urlIn = (source?: Source) => (typeof source === 'string' ? source : undefined);

/** Imports a module, with retries, and gives `use` its exports: at once, if it has arrived before. */
export const withModule = <Result>(
  request: ModuleRequest,
  stops: Stop[],
  use: (exports: unknown) => Result,
) => {
  const { source, name } = request;
  const url = urlIn(source);
  const downloads = remember(bySource, source, (): Downloads<unknown> => new Map());
  // All who want one URL share its retries, since under two URLs it would run twice.
  const exports = download(downloads, url ?? name, {
    url,
    label: urlIn(request.written) ?? name,
    stops,
    mayPass: neverArrived,
    attempt: () => through('importModule', importOnce, source, name),
  });
  const onFailure = (thrown: unknown) => {
    const error = explain(thrown, request);
    if (url && error instanceof Error) Reflect.set(error, 'url', url);
    throw error;
  };
  return exports instanceof Promise ? exports.then(use, onFailure) : use(exports);
};

/** The function that a module exports under this name. A loader may give the function itself. */
export const functionIn = <Wanted>(exports: unknown, wanted: string, request: ModuleRequest) => {
  const found = typeof exports === 'function' ? exports : (exports as Exports | null)?.[wanted];
  if (typeof found === 'function') return found as Wanted;
  const place = urlIn(request.written) ?? request.name;
  const error = new Error(`Bide: expected a function as the export "${wanted}" in ${place}`);
  throw explain(error, { ...request, exports, wanted });
};
