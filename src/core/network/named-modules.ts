// Modules that the page's bundler has split off, by their names.
import type { Loader } from './types.js';

/** Loader functions by name, or by path, as `import.meta.glob` gives them. */
export type Modules = Readonly<Record<string, Loader>>;

/** Each loader by its key, by its name, and by the spelling that all forms of its name share. */
export type ModuleIndex = Map<string, Loader>;

/** A path's file, with no extension. */
export const nameOf = (key: string) => key.replace(/.*\/|\.\w+$/g, '');

/** `priceTag`, `PriceTag`, `price_tag` and `price-tag` are one name. */
export const spellingKeyOf = (name: string) => `#${name.replace(/[-_]/g, '').toLowerCase()}`;

/** Adds modules to an index. If two of them have one name, loading by that name fails. */
export const addModules = (index: ModuleIndex, modules: Modules) => {
  const keys = new Map<string, string>();
  for (const [key, loader] of Object.entries(modules)) {
    const name = nameOf(key);
    const rival = keys.get(name);
    const clash = () => {
      throw new Error(`Bide: expected one name, not "${rival}" and "${key}"`);
    };
    keys.set(name, key);
    index
      .set(name, rival ? clash : loader)
      .set(spellingKeyOf(name), rival ? clash : loader)
      .set(key, loader);
  }
};

/** Finds a module by its whole key, or by any form of its name. */
export const loaderNamed = <Found>(index: Map<string, Found>, name: string) =>
  index.get(name) ?? index.get(spellingKeyOf(name));
