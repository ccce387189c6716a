import { KEY, SHORTEST_CORRECTED, spellingShardsOf } from '../../src/search/format.js';
import { isUnspaced } from '../../src/search/words.js';
import { editDistance } from './edit-distance.js';
import type { Lexicon } from './lexicon.js';
import type { QueryWord } from './query-word.js';
import type { SearchIndex } from './search-index.js';

const MOST_CORRECTIONS = 4;
/** The length from which a word may have one, two and three typos. */
const LENGTH_FOR_TYPOS = [SHORTEST_CORRECTED, 8, 13];
/** An unfinished word must be this long for a typo in it to be told from another word. */
const SHORTEST_CORRECTED_PREFIX = 6;

/** A number that is one digit off is another number. */
export function mayBeTypo({ term, isMinor }: QueryWord): boolean {
  return (
    !isMinor && !term.includes(KEY) && term.length >= SHORTEST_CORRECTED && !isUnspaced(term) && /\D{3}/.test(term)
  );
}

/** The site's words that are fewest typos away, or failing that, whose start is one typo away. */
export async function correctionsOf(word: QueryWord, lexicon: Lexicon): Promise<string[]> {
  const { term } = word;
  // Most typos are late in a word, which then is in the shard at hand.
  const nearby = lexicon.entriesNear(term).map((entry) => entry.term);
  let found = closest(term, nearby, 1);
  if (found.length === 0) {
    const known = [...nearby, ...(await spelledAlike(term, lexicon.index))];
    found = closest(term, known, LENGTH_FOR_TYPOS.filter((length) => term.length >= length).length);
    if (found.length === 0 && word.isLast) found = startingAlike(term, known);
  }
  const cost = (other: string): number => Math.abs(other.length - term.length) + (other[0] === term[0] ? 0 : 2);
  return [...new Set(found)].sort((a, b) => cost(a) - cost(b)).slice(0, MOST_CORRECTIONS);
}

/** The words that may have the same start or the same end. */
async function spelledAlike(term: string, index: SearchIndex): Promise<string[]> {
  const { count } = index.manifest.spelling;
  const shards = new Set(spellingShardsOf(term, count));
  // Swapping the middle of four letters changes both the start and the end.
  if (term.length === 4) shards.add(spellingShardsOf(term.charAt(0) + term.charAt(2), count)[0]);
  return (await Promise.all([...shards].map((shard) => index.spellings(shard)))).flat();
}

function closest(term: string, known: string[], mostTypos: number): string[] {
  const candidates = known.filter((other) => isComparable(term, other));
  const distances = candidates.map((other) => editDistance(term, other, mostTypos));
  const fewest = Math.min(mostTypos, ...distances);
  return candidates.filter((_, at) => distances[at] === fewest);
}

function startingAlike(term: string, known: string[]): string[] {
  if (term.length < SHORTEST_CORRECTED_PREFIX) return [];
  const startsAlike = (other: string): boolean =>
    [-1, 0, 1].some((more) => editDistance(term, other.slice(0, term.length + more), 1) <= 1);
  return known.filter((other) => isComparable(term, other) && startsAlike(other));
}

function isComparable(term: string, other: string): boolean {
  return !other.includes(KEY) && other.replace(/\D/g, '') === term.replace(/\D/g, '');
}
