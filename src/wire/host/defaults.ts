// The data that a component declares. A deploy may add some that the snapshots in open pages lack.
import type { WireDefinition } from './definition.js';
import { valueAt } from './paths.js';
import { isPlainObject, MAX_DEPTH, type Data } from './values.js';

export const declaredData = (definition: WireDefinition) => (definition.data?.() ?? {}) as Data;

/** The path of each property inside a declared object, parents first. */
export const nestedPathsOf = (declared: Data, above: string[] = []): string[][] =>
  Object.entries(declared).flatMap(([key, value]) => {
    const path = [...above, key];
    const inner = isPlainObject(value) && path.length < MAX_DEPTH ? nestedPathsOf(value, path) : [];
    return above.length > 0 ? [path, ...inner] : inner;
  });

const lacks = (data: Data, path: string[]) => {
  const holder = valueAt(data, path.slice(0, -1));
  return isPlainObject(holder) && !Object.hasOwn(holder, path.at(-1) ?? '');
};

/** The declared paths that have been deleted, which a snapshot notes so that they stay so. */
export const deletedIn = (data: Data, paths: string[][]) =>
  paths.filter((path) => lacks(data, path)).map((path) => path.join('.'));

/** Gives what was declared after a page was served its default. */
export const withDefaults = (
  saved: Data,
  declared: Data,
  paths: string[][],
  deleted?: string[],
) => {
  const data = { ...declared, ...saved };
  // Older snapshots have no such note, so whatever their objects lack may have been deleted.
  if (!deleted) return data;
  for (const path of paths) {
    if (!lacks(data, path) || deleted.includes(path.join('.'))) continue;
    (valueAt(data, path.slice(0, -1)) as Data)[path.at(-1) ?? ''] = valueAt(declared, path);
  }
  return data;
};
