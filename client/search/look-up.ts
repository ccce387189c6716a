import { nameKey, titleKey } from '../../src/search/format.js';
import { splitCompound } from './compounds.js';
import type { Lexicon } from './lexicon.js';
import { queryWord, type QueryWord } from './query-word.js';
import { parseQuery } from './query.js';
import { correctionsOf, mayBeTypo } from './typos.js';

/** What a query may have spent after each step, in shards of the usual size. */
const ALLOWANCE = { minorWords: 3, words: 7, parts: 8, corrections: 9 };
const MOST_TYPOS = 2;

/** Reads the shards that a query needs, and returns its words as the site has them: whole, in parts or corrected. */
export async function lookUp(query: string, lexicon: Lexicon): Promise<QueryWord[]> {
  const { index } = lexicon;
  const written = parseQuery(query, index.language);
  const wholeShards = [titleKey(query).term, nameKey(query)].map((key) => index.termShardOf(key));
  await readWords(written, wholeShards, ALLOWANCE.words, lexicon);

  const readings = written.map((word) => ({ word, parts: lexicon.has(word) ? [] : partsOf(word, lexicon) }));
  await readWords(
    readings.flatMap(({ parts }) => parts),
    [],
    ALLOWANCE.parts,
    lexicon,
  );

  const isAbsent = (word: QueryWord): boolean => lexicon.knowsAll(word) && !lexicon.has(word);
  const words = readings.flatMap(({ word, parts }) => {
    // "workspce" only seemed to be two words, and is a typo.
    const isFalseCompound = word.parts.length === 0 && parts.some(isAbsent);
    return parts.length === 0 || isFalseCompound ? word : parts;
  });
  const typos = words.filter((word) => mayBeTypo(word) && isAbsent(word)).slice(0, MOST_TYPOS);
  await Promise.all(typos.map(async (word) => (word.corrections = await correctionsOf(word, lexicon))));
  const corrections = inTurns(typos.map((word) => word.corrections));
  await lexicon.read(
    corrections.flatMap((term) => lexicon.ownShards(term)),
    ALLOWANCE.corrections,
  );
  return words;
}

/** The parts of an identifier or of a compound, each as a word. None if it is neither. */
function partsOf(word: QueryWord, lexicon: Lexicon): QueryWord[] {
  const parts = word.parts.length > 0 ? word.parts : splitCompound(word, lexicon);
  const { language } = lexicon.index;
  return parts.map((part, at) => queryWord(part, language, { isLast: word.isLast && at === parts.length - 1 }));
}

/** Most useful first: a long query may not afford them all. */
async function readWords(words: QueryWord[], first: number[], allowance: number, lexicon: Lexicon): Promise<void> {
  const own = (some: QueryWord[]): number[] => some.flatMap((word) => lexicon.ownShards(word.term));
  const major = words
    .filter((word) => !word.isMinor)
    .sort((a, b) => b.share - a.share || b.term.length - a.term.length);
  const nearby = inTurns(major.map((word) => lexicon.nearbyShards(word)));
  await Promise.all([
    lexicon.read([...first, ...own(major), ...nearby], allowance),
    lexicon.read(own(words), ALLOWANCE.minorWords),
  ]);
}

/** The first of each list, then the second of each, and so on. */
function inTurns<T>(lists: T[][]): T[] {
  return lists
    .flatMap((list) => list.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}
