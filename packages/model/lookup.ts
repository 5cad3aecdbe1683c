/** An entry that the model check has already shown to exist. */
export function lookUp<Key, Value>(entries: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = entries.get(key);
  if (value === undefined) throw new RangeError(`There is no entry "${String(key)}".`);
  return value;
}
