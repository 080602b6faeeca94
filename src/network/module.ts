import type { DownloadError } from './download.js';

/** A module's URL, or a function that imports it. */
export type ModuleSource = string | ((name: string) => unknown);
export type Exports = Record<string, unknown>;

/** How browsers and webpack say that a module never arrived, as opposed to having run and thrown. */
export const isFetchFailure = (error: unknown) =>
  /ed module|module script|ChunkLoad/.test(`${error}`);

// Firefox, and Chromium before 156, never fetch a failed URL again, so it gets a new query.
const freshUrls = new Map<string, string>();

/** Makes one attempt to import a module, and gives the function that `pick` chooses from it. */
export const importFunction = async <Found>(
  source: ModuleSource,
  name: string,
  pick: (exports: Exports) => unknown,
): Promise<Found> => {
  const key = `"${name}" in ${source}`;
  const target = freshUrls.get(key) ?? source;
  try {
    const found = pick(
      (await (typeof target === 'function'
        ? target(name)
        : import(/* @vite-ignore */ /* webpackIgnore: true */ target))) as Exports,
    );
    if (typeof found === 'function') return found as Found;
    throw Error(`Bide: expected export ${key}`);
  } catch (error) {
    const [, url, stem] = /module: ([^?]*\/([^.?]*).*)/.exec(`${error}`) ?? [];
    // Firefox may name a dependency, which must not be imported in the module's place.
    if (url && key.includes(stem as string)) {
      freshUrls.set(key, url.replace(/\?|$/, '?bide&'));
    }
    throw Object.assign(error as DownloadError, {
      url: typeof source === 'function' ? url : source,
    });
  }
};
