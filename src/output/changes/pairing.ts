// Decides which block of the earlier page became which block of today's.
import { diffArrays } from 'diff';
import { textOf, type ShownElement } from './shown-nodes.js';

/** Past this many edits, two lists count as wholly different. The work grows with the square of this. */
const MOST_EDITS = 2000;
/** Past this many comparisons in one run of edits, blocks are paired only with their neighbours. */
const MOST_COMPARISONS = 10_000;
const NEIGHBOURS = 3;
/** The share of their words that two blocks must have in common to be one block that was edited. */
const LEAST_LIKENESS = 0.35;

/**
 * An item before and after a change. One with both sides is the same or was edited, and any other was removed or added.
 */
export interface Pair<Item> {
  before?: Item;
  now?: Item;
}

export interface Run<Item> {
  before: Item[];
  now: Item[];
  isSame: boolean;
}

/** The two lists as alternating runs of equal items and of items that differ. */
export function runsOf<Item>(before: Item[], now: Item[], keyOf: (item: Item) => string): Run<Item>[] {
  const changes = diffArrays(before.map(keyOf), now.map(keyOf), { maxEditLength: MOST_EDITS });
  if (!changes) return [{ before, now, isSame: false }];
  const runs: Run<Item>[] = [];
  let [beforeAt, nowAt] = [0, 0];
  for (const { added, removed, count } of changes) {
    const isSame = !added && !removed;
    let run = runs.at(-1);
    if (run?.isSame !== isSame) runs.push((run = { before: [], now: [], isSame }));
    if (!added) run.before = run.before.concat(before.slice(beforeAt, (beforeAt += count)));
    if (!removed) run.now = run.now.concat(now.slice(nowAt, (nowAt += count)));
  }
  return runs;
}

export function pairBlocks(before: ShownElement[], now: ShownElement[]): Pair<ShownElement>[] {
  return runsOf(before, now, ({ key }) => key).flatMap((run) =>
    run.isSame ? run.now.map((block, index) => ({ before: run.before[index], now: block })) : pairEdited(run),
  );
}

export function isSame(pair: Pair<ShownElement> | undefined): boolean {
  return pair?.before?.key === pair?.now?.key;
}

/** The pairs in order, split wherever they go from being the same to differing, or back. */
export function stretchesOf(pairs: Pair<ShownElement>[]): Pair<ShownElement>[][] {
  const stretches: Pair<ShownElement>[][] = [];
  for (const pair of pairs) {
    const last = stretches.at(-1);
    if (last && isSame(last[0]) === isSame(pair)) last.push(pair);
    else stretches.push([pair]);
  }
  return stretches;
}

/** Keeps the order of both sides. Each earlier block takes the most similar of today's that is still ahead. */
function pairEdited({ before, now }: Run<ShownElement>): Pair<ShownElement>[] {
  const reach = before.length * now.length > MOST_COMPARISONS ? NEIGHBOURS : now.length;
  const words = new Map([...before, ...now].map((block) => [block, wordsOf(block)]));
  const likeness = (a: ShownElement, b: ShownElement): number => {
    if (kindOf(a) !== kindOf(b)) return 0;
    const isOnlyPair = before.length === 1 && now.length === 1 && a.tag !== 'section';
    const isNamesake =
      a.attributes['data-name'] !== undefined && a.attributes['data-name'] === b.attributes['data-name'];
    return isOnlyPair || isNamesake ? 1 : shareInCommon(words.get(a) ?? new Set(), words.get(b) ?? new Set());
  };

  const pairs: Pair<ShownElement>[] = [];
  let next = 0;
  before.forEach((block, index) => {
    const ahead = now.slice(next, next + reach);
    const scores = ahead.map((candidate) => likeness(block, candidate));
    const best = Math.max(0, ...scores);
    const match = best >= LEAST_LIKENESS ? ahead[scores.indexOf(best)] : undefined;
    const hasRival = match && before.slice(index + 1, index + 1 + reach).some((other) => likeness(other, match) > best);
    if (!match || hasRival) return void pairs.push({ before: block });
    for (const added of ahead.slice(0, ahead.indexOf(match))) pairs.push({ now: added });
    pairs.push({ before: block, now: match });
    next += ahead.indexOf(match) + 1;
  });
  return pairs.concat(now.slice(next).map((block) => ({ now: block })));
}

/** A note that became a warning, or a heading that changed its level, is shown whole on both sides. */
function kindOf({ tag, attributes }: ShownElement): string {
  return tag === 'section' ? tag : `${tag} ${attributes.class ?? ''}`;
}

function wordsOf(block: ShownElement): Set<string> {
  return new Set(
    textOf(block)
      .toLowerCase()
      .match(/\p{Ideographic}|[\p{L}\p{N}]+/gu),
  );
}

function shareInCommon(a: Set<string>, b: Set<string>): number {
  let common = 0;
  for (const word of a) if (b.has(word)) common++;
  return a.size + b.size === 0 ? 1 : (2 * common) / (a.size + b.size);
}
