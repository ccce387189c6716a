/** The number of letters that are wrong, missing, extra or swapped with a neighbour. Past `most`, it is not exact. */
export function editDistance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const costs = [row];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      costs[column] = Math.min(
        (above[column] ?? 0) + 1,
        (costs[column - 1] ?? 0) + 1,
        (above[column - 1] ?? 0) + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? (twoAbove[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    if (Math.min(...costs) > most) return most + 1;
    [twoAbove, above] = [above, costs];
  }
  return above[b.length] ?? 0;
}
