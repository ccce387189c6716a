/** Enough to keep every worker busy, and few enough that their results take little memory. */
const AT_ONCE = 16;

/** Like `Promise.all(items.map(work))`, with only a few under way at a time. */
export async function mapInTurn<Item, Result>(items: Item[], work: (item: Item) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  const remaining = items.entries();
  const takeTurns = async (): Promise<void> => {
    for (const [index, item] of remaining) results[index] = await work(item);
  };
  // After a failure the rest are taken away, so that no work outlives the build.
  await Promise.all(Array.from({ length: AT_ONCE }, takeTurns)).finally(() => Array.from(remaining));
  return results;
}
