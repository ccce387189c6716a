export function sum<T>(items: T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

/** Rises with `count` towards `most`, ever more slowly: a word's tenth use says less than its first. */
export function saturate(count: number, halfCount: number, most: number): number {
  return count > 0 ? (most * count) / (count + halfCount * most) : 0;
}
