import { KEY } from '../../src/search/format.js';
import { isUnspaced } from '../../src/search/words.js';
import { rootOf, shareRoot, stemOf } from './word-forms.js';

/** Any word but the last must be this long to stand for the words that it starts. */
const SHORTEST_INNER_PREFIX = 3;

/** How well each kind of match answers a word, where the word itself is 1. A prefix gains with its length. */
export const LIKENESS = {
  stem: 0.8,
  correction: 0.8,
  joined: 0.9,
  root: 0.7,
  englishRoot: 0.25,
  prefix: 0.3,
  typing: 0.35,
};

export interface QueryWord {
  term: string;
  /** The word as the reader typed it. */
  written: string;
  /** To search for instead, if the site does not have the identifier whole. */
  parts: string[];
  stem: string;
  root: string;
  /** How alike a word with the same root is. It is low where the stem tells forms apart better. */
  rootLikeness: number;
  /** The reader may still be typing it. */
  isLast: boolean;
  /** Says little about which page is meant. */
  isMinor: boolean;
  /** From 0 to 1: how much of a word it is. A pair of ideographs may be a piece of one, or straddle two. */
  share: number;
  /** It and its neighbour as one word: `sourcemap` for "source map". */
  joined: string[];
  /** What it may be a typo of. */
  corrections: string[];
}

/** What reading a query needs to know of the site's language. */
export interface Language {
  isEnglish: boolean;
  minorTerms: Set<string>;
}

export function queryWord(term: string, language: Language, more: Partial<QueryWord> = {}): QueryWord {
  return {
    term,
    written: term,
    parts: [],
    stem: stemOf(term),
    root: rootOf(term),
    rootLikeness: language.isEnglish && /^[a-z]+$/.test(term) ? LIKENESS.englishRoot : LIKENESS.root,
    isLast: false,
    isMinor: language.minorTerms.has(term),
    share: 1,
    joined: [],
    corrections: [],
    ...more,
  };
}

export function takesPrefix({ term, isLast, isMinor }: QueryWord): boolean {
  if (term.includes(KEY) || /^\d$/.test(term)) return false;
  return isLast || isUnspaced(term) || (term.length >= SHORTEST_INNER_PREFIX && !isMinor);
}

/** How well a term of the site answers a word of the query: 1 for the word itself, 0 for not at all. */
export function likeness(word: QueryWord, term: string): number {
  if (term === word.term) return 1;
  if (term.includes(KEY)) return 0;
  if (word.corrections.includes(term)) return LIKENESS.correction;
  if (word.joined.some((stem) => term.startsWith(stem) && stemOf(term) === stem)) return LIKENESS.joined;
  if (term.startsWith(word.stem) && stemOf(term) === word.stem) {
    return LIKENESS.stem + (Math.abs(term.length - word.term.length) === 1 ? 0.1 : 0);
  }
  const byRoot = !word.isMinor && term.startsWith(word.root) && shareRoot(term, word.term) ? word.rootLikeness : 0;
  // `C` is not the start of `C++`.
  if (!term.startsWith(word.term) || !takesPrefix(word) || /[#+]$/.test(term)) return byRoot;
  if (isUnspaced(term)) return 0.9;
  return Math.max(byRoot, (word.isLast ? LIKENESS.typing : LIKENESS.prefix) + (0.3 * word.term.length) / term.length);
}
