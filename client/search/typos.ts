import { SHORTEST_CORRECTED, spellingShardsOf } from '../../src/search/format.js';
import { isUnspaced } from '../../src/search/words.js';
import type { Lexicon } from './lexicon.js';
import type { QueryWord } from './query.js';

const MOST_CORRECTIONS = 4;
/** An unfinished word must be this long for a typo in it to be told from another word. */
const SHORTEST_CORRECTED_PREFIX = 6;

/** A number that is one digit off is another number. */
export function mayBeTypo({ term }: QueryWord): boolean {
  return term.length >= SHORTEST_CORRECTED && !isUnspaced(term) && /\D{3}/.test(term);
}

/** The site's words that are one typo away, or failing that, whose start is. */
export async function correctionsOf(word: QueryWord, lexicon: Lexicon): Promise<string[]> {
  const { term } = word;
  const { index } = lexicon;
  const { count } = index.manifest.spelling;
  const shards = new Set(spellingShardsOf(term, count));
  // Swapping the middle of four letters changes both the start and the end.
  if (term.length === 4) shards.add(spellingShardsOf(term.charAt(0) + term.charAt(2), count)[0]);
  const listed = await Promise.all([...shards].map((shard) => index.spellings(shard)));
  const known = [...new Set([...listed.flat(), ...lexicon.entriesNear(term).map((entry) => entry.term)])].filter(
    (other) => digitsOf(other) === digitsOf(term),
  );

  let found = known.filter((other) => isOneTypoApart(term, other));
  if (found.length === 0 && word.isLast && term.length >= SHORTEST_CORRECTED_PREFIX) {
    found = known.filter((other) =>
      [-1, 0, 1].some((more) => isOneTypoApart(term, other.slice(0, term.length + more))),
    );
  }
  const cost = (other: string): number => Math.abs(other.length - term.length) + (other[0] === term[0] ? 0 : 2);
  return found.sort((a, b) => cost(a) - cost(b)).slice(0, MOST_CORRECTIONS);
}

function digitsOf(term: string): string {
  return term.replace(/\D/g, '');
}

/** One letter wrong, missing or extra, or two neighbours swapped. */
function isOneTypoApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || isSwap;
}
