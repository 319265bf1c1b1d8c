/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value that `known` has for `key`. If there is none yet, it is computed and stored. */
export function remember<Key, Value>(known: Store<Key, Value>, key: Key, compute: () => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) {
    value = compute();
    known.set(key, value);
  }
  return value as Value;
}
