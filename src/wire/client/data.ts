import type { Memo, Snapshot, Updates } from '../protocol.js';

export type Data = Record<string, unknown>;

const REMOVED = '__rm__';
// A key that cannot be part of a path.
const UNSPEAKABLE = /^(__proto__|constructor|prototype|)$|\./;

const isObject = (value: unknown): value is Data => typeof value === 'object' && value !== null;

export const isSame = (one: unknown, other: unknown) =>
  JSON.stringify(one) === JSON.stringify(other);

export const copyOf = <Value>(value: Value) => JSON.parse(JSON.stringify(value)) as Value;

/** Livewire writes a list or a map as `[value, { s: kind }]`. */
const isTuple = (node: unknown): node is [unknown, unknown] =>
  Array.isArray(node) && node.length === 2 && isObject(node[1]) && typeof node[1].s === 'string';

const unwrap = (node: unknown): unknown => {
  const value = isTuple(node) ? node[0] : node;
  if (Array.isArray(value)) return value.map(unwrap);
  return isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, unwrap(each)]))
    : value;
};

/** A snapshot's data without its tuples. Only CBWIRE writes `isolate: false`, and it has none. */
export const dataOf = ({ data, memo }: Snapshot): Data => {
  const plain = memo.isolate === false ? copyOf(data) : unwrap(data);
  // Spread, since PHP writes an empty map as a list.
  return isObject(plain) ? { ...plain } : {};
};

export const getPath = (data: unknown, path: string) =>
  path.split('.').reduce((parent, key) => (parent as Data | undefined)?.[key], data);

/** Whether one path is the other, or lies within it. */
export const overlaps = (one: string, other: string) =>
  `${one}.`.startsWith(`${other}.`) || `${other}.`.startsWith(`${one}.`);

// A list with a gap has its whole length in JSON.
const LONGEST_GAP = 1000;

const isIndexOf = (list: unknown[], key: string) =>
  /^(0|[1-9]\d*)$/.test(key) && Number(key) <= list.length + LONGEST_GAP;

export const setPath = (data: Data, path: string, value: unknown): void => {
  const [key = '', nextKey] = path.split('.');
  if (UNSPEAKABLE.test(key)) throw new Error(`Bide: cannot set "${path}"`);
  if (!nextKey) {
    data[key] = value;
    return;
  }
  const child = data[key];
  // To PHP, a list is a map that has had no other keys yet.
  const outgrowsList = Array.isArray(child) && !isIndexOf(child, nextKey);
  const restOfPath = path.slice(key.length + 1);
  if (isObject(child) && !outgrowsList) return setPath(child, restOfPath, value);
  const map = outgrowsList ? { ...(child as object) } : {};
  setPath(map, restOfPath, value);
  data[key] = map;
};

type Change = [path: string, value: unknown];

/** A map by numbers, such as ids, may be what a list has become. */
const isSameSort = (old: Data, now: Data) => {
  if (Array.isArray(old) === Array.isArray(now)) return true;
  const keys = Object.keys(now);
  const hasOutgrown = Array.isArray(old) && keys.some((key) => !isIndexOf(old, key));
  return hasOutgrown && keys.every((key) => /^\d+$/.test(key));
};

const changesAt = (path: string, old: unknown, now: unknown): Change[] => {
  if (isSame(old, now)) return [];
  if (!isObject(old) || !isObject(now) || !isSameSort(old, now)) return [[path, now ?? null]];

  const keys = Object.keys({ ...old, ...now });
  // What a path cannot spell is sent with its parent.
  if (keys.some((key) => UNSPEAKABLE.test(key) || now[key] === REMOVED)) return [[path, now]];
  return keys.flatMap((key): Change[] => {
    const innerPath = `${path}.${key}`;
    return key in now ? changesAt(innerPath, old[key], now[key]) : [[innerPath, REMOVED]];
  });
};

/** CBWIRE, known by its bare objects, takes no path deeper than a list's index. */
const takesPath = (path: string, stored: unknown, memo: Memo) => {
  const isCbwire = 'isolate' in memo && !isTuple(stored);
  return !isCbwire || /^[^.]+(\.\d+)?$/.test(path);
};

/** What the server must be told, for its data to become `local`. `set` paths go even if unchanged. */
export const updatesOf = (snapshot: Snapshot, local: Data, set: string[] = []): Updates => {
  const changes = Object.entries(dataOf(snapshot)).flatMap(([property, old]): Change[] => {
    const inner = changesAt(property, old, local[property]);
    for (const path of set.filter((each) => each.split('.')[0] === property)) {
      const isCovered = inner.some(([each]) => overlaps(each, path));
      if (!isCovered) inner.push([path, getPath(local, path) ?? null]);
    }
    const areTaken = inner.every(([path]) =>
      takesPath(path, snapshot.data[property], snapshot.memo),
    );
    return areTaken ? inner : [[property, local[property]]];
  });
  return Object.fromEntries(changes);
};

/** The server's answer to `sent`, with whatever the visitor has changed since. */
export const merge = (sent: unknown, local: unknown, server: unknown): unknown => {
  if (isSame(sent, local)) return server;
  // The server has taken a message and emptied its field, while the visitor has begun the next.
  const isEmptied = server === '' || server === null;
  if (isEmptied && sent && typeof sent === 'string' && typeof local === 'string')
    return local.startsWith(sent) ? local.slice(sent.length) : local;
  const haveParts = isObject(sent) && isObject(local) && isObject(server);
  if (!haveParts || isSame(sent, server)) return local;

  const isRemoved = (key: string) => key in sent && !(key in local && key in server);
  const entries = Object.keys({ ...server, ...local })
    .filter((key) => !isRemoved(key))
    .map((key) => [key, merge(sent[key], local[key], server[key])] as const);
  const isList = Array.isArray(server) && Array.isArray(local);
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
};
