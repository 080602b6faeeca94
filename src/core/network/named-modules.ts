// Modules that the page's bundler has split off, by their names.
import type { Loader } from './types.js';

/** Loader functions by name, or by path, as `import.meta.glob` gives them. */
export type Modules = Readonly<Record<string, Loader>>;

/** Each module's key and loader, by the spelling that all forms of its name share. */
export type ModuleIndex = Map<string, { key: string; loader: Loader }>;

const PATH = /\/|\.([cm]?[jt]sx?|vue|svelte)$/;

export const nameOf = (key: string) => (PATH.test(key) ? key.replace(/^.*\/|\.[^./]*$/g, '') : key);

/** `priceTag`, `PriceTag` and `price_tag` are all `price-tag`. */
const spellingOf = (key: string) =>
  nameOf(key)
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])|_/g, '$1$2-')
    .toLowerCase();

/** Adds modules to an index. Throws if a value is no loader, or if two keys give one name. */
export const addModules = (index: ModuleIndex, modules: Modules) => {
  const added: ModuleIndex = new Map();
  for (const [key, loader] of Object.entries(modules)) {
    if (typeof loader !== 'function') {
      throw new Error(`Bide: expected a function that imports "${key}". An eager glob gives none`);
    }
    const rival = added.get(spellingOf(key));
    if (rival) throw new Error(`Bide: "${rival.key}" and "${key}" are both named "${nameOf(key)}"`);
    added.set(spellingOf(key), { key, loader });
  }
  added.forEach((module, spelling) => index.set(spelling, module));
};

/** Finds a module by any form of its name, or by its whole key. Any other path is a URL. */
export const loaderNamed = (index: ModuleIndex, name: string) => {
  const found = index.get(spellingOf(name));
  return found?.key === name || !PATH.test(name) ? found?.loader : undefined;
};
