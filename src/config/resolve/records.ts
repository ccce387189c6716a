/**
 * Maps a record whose keys a user chose, dropping entries for which `map` gives undefined.
 * The result has no prototype, so looking up `constructor` in it finds nothing.
 */
export function mapRecord<T, U>(
  record: Record<string, T | undefined> | undefined,
  map: (value: T, key: string) => U | undefined,
): Record<string, U> {
  const result = Object.create(null) as Record<string, U>;
  for (const [key, value] of Object.entries(record ?? {})) {
    const mapped = value === undefined ? undefined : map(value, key);
    if (mapped !== undefined) result[key] = mapped;
  }
  return result;
}
