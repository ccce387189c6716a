import { partsOf, termOf } from '../../src/search/terms.js';
import { isUnspaced, scanWords } from '../../src/search/words.js';
import { isStopWord, stemOf } from './word-forms.js';

const MOST_WORDS = 24;
/** Any word but the last must be this long to stand for the words that it starts. */
const SHORTEST_INNER_PREFIX = 3;

export interface QueryWord {
  term: string;
  /** To search for instead, if the site does not have the identifier whole. */
  parts: string[];
  stem: string;
  /** The reader may still be typing it. */
  isLast: boolean;
  /** Says little about which page is meant. */
  isMinor: boolean;
  /** A pair of ideographs inside a run. It may only straddle two words, as the middle of `搜索配置` does. */
  isBridge: boolean;
  /** What it may be a typo of. */
  corrections: string[];
}

export function queryWord(term: string, isLast: boolean, parts: string[] = []): QueryWord {
  return { term, parts, stem: stemOf(term), isLast, isMinor: isStopWord(term), isBridge: false, corrections: [] };
}

export function parseQuery(query: string): QueryWord[] {
  const written: { word: string; overlaps: boolean }[] = [];
  let reached = 0;
  scanWords(query, (start, end) => {
    const word = query.slice(start, end);
    // The last character of an unspaced run is already in the pair before it.
    if (end > reached && termOf(word) !== '') written.push({ word, overlaps: start < reached });
    reached = end;
  });
  return written.slice(0, MOST_WORDS).map(({ word, overlaps }, index) => ({
    ...queryWord(termOf(word), index === written.length - 1, partsOf(word)),
    isBridge: overlaps && written[index + 1]?.overlaps === true,
  }));
}

export function takesPrefix(word: QueryWord): boolean {
  return word.isLast || isUnspaced(word.term) || (word.term.length >= SHORTEST_INNER_PREFIX && !word.isMinor);
}

/** How well a term of the site answers a word of the query: 1 for the word itself, 0 for not at all. */
export function likeness(word: QueryWord, term: string): number {
  if (term === word.term) return 1;
  if (word.corrections.includes(term)) return 0.8;
  if (term.startsWith(word.stem) && stemOf(term) === word.stem) {
    return Math.abs(term.length - word.term.length) === 1 ? 0.85 : 0.7;
  }
  if (!term.startsWith(word.term) || !takesPrefix(word)) return 0;
  if (isUnspaced(term)) return 0.9;
  return (word.isLast ? 0.45 : 0.3) + (0.3 * word.term.length) / term.length;
}
