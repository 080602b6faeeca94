import type { Updates } from '../protocol.js';
import { refuseUnless } from './errors.js';
import { isIndex, overlaps } from './paths.js';
import { isPlainObject, MAX_DEPTH, type Data } from './values.js';

const REMOVED = '__rm__';
const FORBIDDEN = /^(__proto__|constructor|prototype)$/;

const depthOf = (value: unknown): number =>
  value && typeof value === 'object'
    ? 1 + Object.values(value).reduce((most: number, each) => Math.max(most, depthOf(each)), 0)
    : 0;

/** Refuses a path that does not begin in the declared data, or could reach a prototype. */
export const checkPath = (path: unknown, declared: Data, value?: unknown) => {
  const keys = typeof path === 'string' ? path.split('.') : [''];
  const shown = String(keys.join('.')).slice(0, 100);
  refuseUnless(
    Object.hasOwn(declared, keys[0] as string) && !keys.some((key) => FORBIDDEN.test(key)),
    400,
    `"${shown}" is not in the component's data`,
  );
  refuseUnless(
    keys.length + depthOf(value) <= MAX_DEPTH,
    400,
    `"${shown}" is over ${MAX_DEPTH} levels deep`,
  );
};

/** Refuses a write to a locked path, to what is in it, or to what it is in. */
export const checkUnlocked = (path: string, locked: readonly string[] = [], value?: unknown) => {
  const keys = path.split('.');
  // Taking an item out of a list moves the others.
  if (value === REMOVED && isIndex(keys.at(-1))) keys[keys.length - 1] = '*';
  const lock = locked.find((each) => overlaps(each.split('.'), keys));
  refuseUnless(lock === undefined, 400, `"${lock}" is locked`);
};

/** Whatever has the data: a component's `this`. */
interface Owner {
  data: Data;
}

/**
 * The list or object that holds a path's last key, and that key. The data may hold the server's own
 * objects, or one object twice, so each on the path is replaced by a copy. `copies` has those made so far.
 */
export const placeOf = (owner: Owner, path: string, copies = new Set<unknown>()) => {
  let holder = owner as unknown as Data;
  let key = 'data';
  for (const next of path.split('.')) {
    const value = Object.hasOwn(holder, key) ? holder[key] : undefined;
    refuseUnless(
      // An index far past the end would make a huge list.
      Array.isArray(value)
        ? /^(0|[1-9]\d*)$/.test(next) && +next <= value.length
        : isPlainObject(value),
      400,
      `"${path.slice(0, 100)}" leads nowhere in the component's data`,
    );
    if (!copies.has(value)) {
      holder[key] = Array.isArray(value) ? value.slice() : { ...(value as Data) };
      copies.add(holder[key]);
    }
    [holder, key] = [holder[key] as Data, next];
  }
  return [holder, key] as const;
};

/** Applies checked updates. Indexes are those before any removal, so lists close up last. */
export const applyUpdates = (owner: Owner, updates: Updates) => {
  const copies = new Set<unknown>();
  const holed = new Set<unknown[]>();
  for (const [path, value] of Object.entries(updates)) {
    const [parent, key] = placeOf(owner, path, copies);
    // A declared property cannot go, so there the word is only text.
    if (value !== REMOVED || parent === owner.data) parent[key] = value;
    else if (delete parent[key] && Array.isArray(parent)) holed.add(parent);
  }
  for (const list of holed) {
    const kept = list.filter(() => true);
    list.length = kept.length;
    kept.forEach((each, index) => (list[index] = each));
  }
};
