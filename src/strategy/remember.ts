/** The value stored under `key`, created on first use. */
export const remember = <Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value) =>
  (map.get(key) ?? map.set(key, create()).get(key)) as Value;
