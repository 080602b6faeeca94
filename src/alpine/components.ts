import { download, type Downloads } from '../network/download.js';
import { importFunction, isFetchFailure, type ModuleSource } from '../network/module.js';
import { resolveUrl } from '../network/url.js';
import { Alpine } from './instance.js';
import type { AsyncOptions } from './types.js';

export const options: AsyncOptions = {};

const sources = new Map<string, ModuleSource | null>();
const downloads: Downloads<void> = new Map();
let alias: ModuleSource | undefined;

export const setSource = (name: string, source: ModuleSource | null) => sources.set(name, source);

/** Gives a component a source, unless it has one. */
export const offerSource = (name: string, source: ModuleSource | null) =>
  sources.set(name, sources.get(name) || source);

export const setAlias = (source: ModuleSource) => (alias = source);

/** Downloads a component and hands it to `Alpine.data`, unless Alpine has it already. */
export const downloadComponent = (name: string) => {
  const source =
    sources.get(name) || (typeof alias === 'function' ? alias : alias?.replace(/\[name]/g, name));

  const attempt = async () => {
    let isRegistered;
    // Alpine shows its components only to the expression of an `x-data`.
    Alpine.bind(document.createElement('form'), {
      [Alpine.prefixed('data')]() {
        isRegistered = name in this;
      },
    });
    if (isRegistered) return;
    Alpine.data(
      name,
      await importFunction(
        typeof source === 'function' || options.keepRelativeURLs
          ? (source as ModuleSource)
          : resolveUrl(source as string),
        name,
        (exports) =>
          typeof exports === 'function'
            ? exports
            : (exports[name] ?? exports.default ?? exports[Object.keys(exports)[0] as string]),
      ),
    );
  };

  return name && source && download(downloads, name, attempt, isFetchFailure);
};
