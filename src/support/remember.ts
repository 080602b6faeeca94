/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): this;
}

/** The value stored under `key`, created on first use. */
export const remember = <Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  create: () => Value,
): Value => {
  if (!store.has(key)) store.set(key, create());
  return store.get(key) as Value;
};
