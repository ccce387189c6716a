import type { OutputFile } from '../core/output-file.js';
import { INNER, KEY, SHORTEST_CORRECTED, spellingShardsOf, type Manifest } from './format.js';
import type { InvertedIndex } from './indexer.js';
import { ShardWriter } from './shard-writer.js';
import { isUnspaced } from './words.js';

const USUAL_WORDS = 1_800;
const MOST_WORDS = 2_500;
const MOST_SHARDS = 256;
/** Longer terms are identifiers run together. A typo in one is still found unless it is near the start. */
const LISTED = new RegExp(
  `^(?:[^${KEY}#+\\d${INNER}]{${SHORTEST_CORRECTED},24}|[^${KEY}#+\\d]{${SHORTEST_CORRECTED},11}${INNER})$`,
);

/** Lists the words without their postings, for queries with a typo. */
export function* spellingShards(scope: number, index: InvertedIndex): Generator<OutputFile, Manifest['spelling']> {
  const { terms, starts, numbers, prominence } = index;
  const words = terms
    .filter((term) => LISTED.test(term) && !isUnspaced(term))
    .map((term) => term.replace(INNER, ''))
    .filter((word, at, all) => word !== all[at - 1]);

  const count = Math.min(MOST_SHARDS, Math.ceil((2 * words.length + 1) / USUAL_WORDS));
  const shards = Array.from({ length: count }, (): string[] => []);
  for (const word of words) {
    const homes = spellingShardsOf(word, count);
    shards[homes[0]]?.push(word);
    if (homes[1] !== homes[0]) shards[homes[1]]?.push(word);
  }

  const importance = (word: string): number => {
    const number = numbers.get(word) ?? numbers.get(word + INNER) ?? 0;
    return (starts[number + 1] ?? 0) - (starts[number] ?? 0) + 10 * (prominence.get(number) ?? 0);
  };
  const writer = new ShardWriter(scope, 'spelling');
  for (const shard of shards) {
    const kept = shard.length > MOST_WORDS ? mostImportant(shard, importance) : shard;
    yield* writer.add(JSON.stringify(kept.join(' ')));
  }
  yield* writer.finish();
  return { hashes: writer.hashes, count };
}

function mostImportant(words: string[], importance: (word: string) => number): string[] {
  return words
    .map((word) => ({ word, weight: importance(word) }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_WORDS)
    .map(({ word }) => word);
}
