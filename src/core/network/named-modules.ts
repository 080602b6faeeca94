// Modules that the page's bundler has split off, by their names.
import type { Loader } from './types.js';

/** Loader functions by name, or by path, as `import.meta.glob` gives them. */
export type Modules = Readonly<Record<string, Loader>>;

const fileNameOf = (key: string) => key.replace(/.*\/|\.\w+$/g, '');

/** A path's file with no extension, or the folder of an `index` file. */
export const nameOf = (key: string) => fileNameOf(key.replace('/index.', '.'));

/** `priceTag`, `PriceTag`, `price_tag` and `price-tag` are one name. */
const plainSpellingOf = (name: string) => name.replace(/[-_]/g, '').toLowerCase();

/**
 * Finds a module by its whole key, or by any form of its name. The closest form wins, and then the
 * first map. If two modules in a map have that name, the loader fails.
 */
export const loaderNamed = <Found>(maps: Readonly<Record<string, Found>>[], name: string) => {
  for (const spell of [String, plainSpellingOf]) {
    for (const naming of [String, fileNameOf, nameOf]) {
      for (const map of maps) {
        const [key, rival] = Object.keys(map).filter((each) => spell(naming(each)) === spell(name));
        const clash = () => {
          throw new Error(`Bide: expected one name, not "${key}" and "${rival}"`);
        };
        if (key) return rival ? clash : map[key];
      }
    }
  }
};
