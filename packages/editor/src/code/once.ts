/**
 * What `compute` gives for `key`, which it is asked once. While it runs, the answer is `meanwhile`,
 * so that code such as `const a = b, b = a` comes to an end.
 */
export function once<Key, Value>(known: Map<Key, Value>, key: Key, meanwhile: Value, compute: () => Value): Value {
  if (!known.has(key)) {
    known.set(key, meanwhile);
    known.set(key, compute());
  }
  return known.get(key) as Value;
}
