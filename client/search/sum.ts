export function sum<T>(items: T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}
