import type { Memo, Snapshot, Updates } from '../protocol.js';

export type Data = Record<string, unknown>;

const REMOVED = '__rm__';
// A key that cannot be part of a path.
const UNSPEAKABLE = /^(__proto__|constructor|prototype|)$|\./;

const isObject = (value: unknown): value is Data => !!value && typeof value === 'object';

export const isSame = (one: unknown, other: unknown) =>
  JSON.stringify(one) === JSON.stringify(other);

export const copyOf = <Value>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

const isTuple = (node: unknown): node is [unknown, unknown] =>
  Array.isArray(node) && node.length === 2 && typeof getPath(node, '1.s') === 'string';

const unwrap = (node: unknown): unknown => {
  const value = isTuple(node) ? node[0] : node;
  if (Array.isArray(value)) return value.map(unwrap);
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, unwrap(each)]))
    : value;
};

/** A snapshot's data without its tuples. Only CBWIRE writes `isolate: false`, and it has none. */
export const dataOf = ({ data, memo }: Snapshot) => ({
  ...((memo.isolate === false ? copyOf(data) : unwrap(data)) as Data),
});

export const getPath = (data: unknown, path: string) =>
  path.split('.').reduce((parent, key) => (parent as Data | undefined)?.[key], data);

export const setPath = (data: Data, path: string, value: unknown) => {
  const [key = '', ...rest] = path.split('.');
  if (UNSPEAKABLE.test(key)) throw Error(`Bide: cannot set "${path}"`);
  if (!rest[0]) return void (data[key] = value);
  // PHP writes an empty map as a list.
  if (!isObject(data[key]) || (isSame(data[key], []) && isNaN(+rest[0]))) data[key] = {};
  setPath(data[key] as Data, rest.join('.'), value);
};

const changesAt = (path: string, old: unknown, now: unknown): [string, unknown][] => {
  if (isSame(old, now)) return [];
  if (!isObject(old) || !isObject(now) || Array.isArray(old) !== Array.isArray(now)) {
    return [[path, now ?? null]];
  }
  const keys = Object.keys({ ...old, ...now });
  // What a path cannot spell is sent with its parent.
  return keys.some((key) => UNSPEAKABLE.test(key) || now[key] === REMOVED)
    ? [[path, now]]
    : keys.flatMap((key) =>
        key in now
          ? changesAt(`${path}.${key}`, old[key], now[key])
          : [[`${path}.${key}`, REMOVED]],
      );
};

// CBWIRE, known by its bare objects, takes no path deeper than a list's index.
const takesPath = (path: string, stored: unknown, memo: Memo) =>
  !('isolate' in memo) || isTuple(stored) || /^[^.]+(\.\d+)?$/.test(path);

/** What the server must be told, for its data to become `local`. */
export const updatesOf = (snapshot: Snapshot, local: Data): Updates =>
  Object.fromEntries(
    Object.entries(dataOf(snapshot)).flatMap(([root, old]) => {
      const changes = changesAt(root, old, local[root]);
      return changes.every(([path]) => takesPath(path, snapshot.data[root], snapshot.memo))
        ? changes
        : [[root, local[root]]];
    }),
  );

/** The server's answer to `sent`, with whatever the visitor has changed since. */
export const merge = (sent: unknown, local: unknown, server: unknown): unknown => {
  if (isSame(sent, local)) return server;
  if (!isObject(sent) || !isObject(local) || !isObject(server) || isSame(sent, server))
    return local;
  const entries = Object.keys({ ...server, ...local })
    // What either side has removed stays removed.
    .filter((key) => !(key in sent) || (key in local && key in server))
    .map((key) => [key, merge(sent[key], local[key], server[key])] as const);
  return Array.isArray(server) && Array.isArray(local)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
};
