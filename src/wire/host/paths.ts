// Dotted paths into a component's data. In a definition, `*` stands for any one key.
import { isPlainObject, type Data } from './values.js';

export const isIndex = (key = '') => /^\d+$/.test(key);

/** Whether one of two paths is the other, or leads to it. */
export const overlaps = (one: string[], other: string[]) =>
  one.every((key, index) => [undefined, '*', key].includes(other[index]) || key === '*');

/**
 * Whether declared data can have a path. What a list or `null` will hold is unknown.
 * With `mayGrow`, so is what an object in the data will hold besides its declared keys.
 */
export const mayHave = (holder: unknown, [key, ...rest]: string[], mayGrow = false): boolean => {
  if (key === undefined || holder == null) return true;
  if (Array.isArray(holder)) return key === '*' || isIndex(key);
  if (!isPlainObject(holder)) return false;
  if (key === '*') return true;
  return Object.hasOwn(holder, key) ? mayHave(holder[key], rest, mayGrow) : mayGrow;
};

/** Whether a page can write to a path: it may add keys to any object in the data, but not at the top. */
export const mayGet = (data: Data, keys: string[]) =>
  mayHave(data, keys.slice(0, 1)) && mayHave(data, keys, true);

export const valueAt = (data: Data, keys: string[]) =>
  keys.reduce(
    (holder: unknown, key) =>
      holder && Object.hasOwn(holder, key) ? (holder as Data)[key] : undefined,
    data,
  );
