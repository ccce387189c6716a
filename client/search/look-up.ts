import { titleKey } from '../../src/search/format.js';
import type { Lexicon } from './lexicon.js';
import { parseQuery, queryWord, type QueryWord } from './query.js';
import { correctionsOf, mayBeTypo } from './typos.js';

/** What a query may have spent after each step, in shards of the usual size. */
const ALLOWANCE = { words: 9, parts: 11, corrections: 13 };
const MOST_TYPOS = 2;

/** Reads the shards that a query needs, and returns its words as the site has them: whole, in parts or corrected. */
export async function lookUp(query: string, lexicon: Lexicon): Promise<QueryWord[]> {
  const isAbsent = (word: QueryWord): boolean => lexicon.knowsAll(word) && lexicon.matches(word).length === 0;

  const written = parseQuery(query);
  await lexicon.read(
    [lexicon.index.termShardOf(titleKey(query).term), ...shardsFor(written, lexicon)],
    ALLOWANCE.words,
  );

  const words = written.flatMap((word) => {
    if (word.parts.length === 0 || lexicon.matches(word).length > 0) return word;
    return word.parts.map((part, index) => queryWord(part, word.isLast && index === word.parts.length - 1));
  });
  const parts = words.filter((word) => !written.includes(word));
  await lexicon.read(shardsFor(parts, lexicon), ALLOWANCE.parts);

  const typos = words.filter((word) => mayBeTypo(word) && isAbsent(word)).slice(0, MOST_TYPOS);
  await Promise.all(typos.map(async (word) => (word.corrections = await correctionsOf(word, lexicon))));
  const corrections = inTurns(typos.map((word) => word.corrections));
  await lexicon.read(
    corrections.flatMap((term) => lexicon.ownShards(term)),
    ALLOWANCE.corrections,
  );
  return words;
}

/** Most useful first: a long query may not afford them all. */
function shardsFor(words: QueryWord[], lexicon: Lexicon): number[] {
  const own = (some: QueryWord[]): number[] => some.flatMap((word) => lexicon.ownShards(word.term));
  const byLength = [...words].sort((a, b) => b.term.length - a.term.length);
  const major = byLength.filter((word) => !word.isMinor);
  const nearby = (major.length > 0 ? major : words).map((word) => lexicon.nearbyShards(word));
  return [...own(major), ...nearby.flatMap((shards) => shards.slice(0, 1)), ...own(byLength), ...inTurns(nearby)];
}

/** The first of each list, then the second of each, and so on. */
function inTurns<T>(lists: T[][]): T[] {
  return lists
    .flatMap((list) => list.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}
