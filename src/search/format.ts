// The files of an index, as the build writes them and the browser reads them.
//
// A page is cut into passages, numbered through the scope. Term shards say which passages hold a term, text shards
// hold the passages, and spelling shards list the words that a typo may have meant. Every file but `search.json`
// has a hash of its content in its name, so a cached file of an older index is never read with a newer one.
import { phraseOf } from './terms.js';
import { isUnspaced } from './words.js';

/** Goes up when an older `search.js`, still in a reader's cache, could misread the files. */
export const FORMAT = 3;

/** `search.json`. The first scope is the default. */
export interface Catalog {
  format: number;
  scopes: { prefix: string; hash: string }[];
}

/** That of a page which no other links to. */
export const USUAL_STANDING = 10;

export interface Manifest {
  language: string;
  /** How many passages each page has. */
  pages: number[];
  /** Of each page's text, in steps that double. */
  lengths: number[];
  /** What each page's score is multiplied by, against `USUAL_STANDING`. */
  standings: number[];
  text: { hashes: string[]; passages: number[]; usualSize: number };
  terms: {
    hashes: string[];
    /** No term of a shard sorts before its start. */
    starts: string[];
    sizes: number[];
    /** How much its terms figure in titles and headings: a short prefix reads only the most prominent shards. */
    prominence: number[];
    usualSize: number;
  };
  spelling: { hashes: string[]; count: number };
}

/** In order of term: the term, its postings and, if only the best are kept, how many there were. */
export type TermShard = string[];
export const FIELD_SEPARATOR = '~';

export type StoredPassage = [fragment: string, heading: string, text: string];

export interface StoredPage {
  url: string;
  title: string;
  trail?: string[];
  type?: 'post';
  publishedAt?: string;
  updatedAt?: string;
  categories?: string[];
  tags?: string[];
}

/** Each page comes before its passages, and again in the next shard if they go on there. */
export type TextShard = (StoredPage | StoredPassage)[];

export type FileKind = 'index' | 'terms' | 'text' | 'spelling';

/** Neighbouring shards share a hash, which keeps the manifest of a large site small. */
export const SHARDS_A_HASH = 16;

/** From the folder of `search.js`. */
export function shardPath(scope: number, kind: FileKind, number: number, hash: string): string {
  return `search/${scope}/${kind}-${number}-${hash}.json`;
}

/** What the ranking knows of a passage without reading it. An aside is a list of links or a release note. */
export const PASSAGE_KIND = { aside: 0, short: 1, medium: 2, long: 3 };
/** A passage's position is its number from 1, shifted by this, plus its kind. */
export const KIND_BITS = 2;

// Postings are characters that JSON need not escape. Each is the distance from the position before, in digits, then
// one sign for each occurrence of the term, after a mark if it is not in the body.
export const FIRST_SIGN = 35;
const SIGNS = 36;
/** A title's or heading's mark is this plus its number of words, less one. */
export const TITLE_MARK = 71;
export const HEADING_MARK = 81;
export const KEYWORD_MARK = 91;
export const MOST_COUNTED_WORDS = 10;
export const FIRST_DIGIT = 93;
export const DIGIT_BITS = 5;

/** Ends a term that was found inside an identifier. */
export const INNER = '!';

/** An occurrence records the sign of the word after it. That finds phrases for one byte, without positions. */
export function signOf(term: string): number {
  return FIRST_SIGN + (numberOf(term, 0, 3) % SIGNS);
}

/** Is in the terms that are no words: those of whole titles, of names and of operators. */
export const KEY = ' ';

/** The term of a whole title, however it is punctuated, and a sign that tells `C++` from `C#`. */
export function titleKey(title: string): { term: string; sign: number } {
  const phrase = phraseOf(title);
  const letters = phrase.replace(/[ -/:-@[-`{-~‘’“”]/g, '') || phrase;
  return {
    term: `${keyStartOf(phrase)}${numberOf(letters, 0, letters.length).toString(36)}`,
    sign: FIRST_SIGN + (numberOf(phrase, 0, phrase.length) % SIGNS),
  };
}

/** The term of a section's name with its punctuation: `--watch` is not "watch". */
export function nameKey(name: string): string {
  const phrase = phraseOf(name);
  return `${keyStartOf(phrase)}:${numberOf(phrase, 0, phrase.length).toString(36)}`;
}

/** A key sorts beside its longest word, in a shard that the query reads anyway. */
function keyStartOf(phrase: string): string {
  const words: string[] = phrase.replace(/['’]/g, '').match(/\p{L}+/gu) ?? [];
  const longest = words.reduce((most, word) => (word.length > most.length ? word : most), '');
  return [...longest.slice(0, 24)].slice(0, isUnspaced(longest) ? 2 : 8).join('') + KEY;
}

/** The term of an operator, such as `|>`. Its own characters would be taken for separators. */
export function operatorKey(operator: string): string {
  return `${KEY}=${numberOf(operator, 0, operator.length).toString(36)}`;
}

export const SHORTEST_CORRECTED = 4;

/** One typo leaves a word's start or its end whole, so a word is listed in a shard for each. */
export function spellingShardsOf(term: string, shards: number): [number, number] {
  return [numberOf(term, 0, 2) % shards, (numberOf(term, term.length - 2, term.length) >> 8) % shards];
}

/** FNV-1a, cut to a small integer. */
function numberOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end && at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 1;
}
