// The browser runs this file too, so that an index and a query agree on what a word is filed under.
import { isUnspaced } from './words.js';

const LONGEST_TERM = 48;
/** A word of more parts is a hash or Base64, not an identifier. */
const MOST_PARTS = 8;
/** That one word is filed under: itself, its parts and its endings. */
export const MOST_TERMS = 2 * MOST_PARTS - 1;

/** Letters that readers type for one another, and that Unicode does not decompose. */
// prettier-ignore
const VARIANTS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', ł: 'l', ı: 'i', ς: 'σ',
  ي: 'ی', ى: 'ی', ك: 'ک', ة: 'ه', ە: 'ه', ٱ: 'ا',
};
const VARIANT = new RegExp(`[${Object.keys(VARIANTS).join('')}]`, 'g');
/** Accents, Hebrew and Arabic vowel marks and variation selectors. The marks of other scripts spell words. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|[\ufe00-\ufe0f]/g;
const JOINERS = /_|\u00ad|\u0640|\u200c|\u200d/g;
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
/** Most words: its term is its lower case, and it has no parts. */
export const PLAIN_WORD = /^(?:[A-Za-z][a-z]{0,47}|[A-Z]{2,48}|\d{1,48})$/;
const NOT_ASCII = /[^ -~]/;

/** Without case, accents and letter variants. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().replaceAll('_', '');
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(MARKS, '')
    .replace(JOINERS, '')
    .replace(VARIANT, (letter) => VARIANTS[letter] ?? letter)
    .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .normalize('NFC');
}

/** What a word is filed under. Empty for a word of joiners and marks alone. */
export function termOf(word: string): string {
  return fold(word).slice(0, LONGEST_TERM);
}

/** The terms inside `setRetryLimit`, `max_idle_time`, `http2` or a Persian compound. None for a plain word. */
export function partsOf(word: string): string[] {
  if (PLAIN_WORD.test(word) || word.length > 2 * LONGEST_TERM || isUnspaced(word)) return [];
  // The Arabic article is written as part of its noun.
  if (/^ال[^\u200c]{3,}$/.test(word)) return [termOf(word.slice(2))].filter(Boolean);
  const boundary = NOT_ASCII.test(word)
    ? /[_\u200c]|(?<=\p{Ll})(?=\p{Lu})/u
    : /_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=[A-Za-z]{2}|^[vV])(?=\d{1,3}$)/;
  const parts = word.split(boundary).map(termOf).filter(Boolean);
  return parts.length > 1 && parts.length <= MOST_PARTS ? parts : [];
}

/** The parts, and each run of parts that ends the word: `retrylimit` finds `setRetryLimit`. */
export function innerTerms(parts: string[]): string[] {
  const inner = [...parts];
  for (let from = 1; from < parts.length - 1; from++) inner.push(termOf(parts.slice(from).join('')));
  return inner;
}

/** A text as it is compared whole, punctuation included. */
export function phraseOf(text: string): string {
  return fold(text).replace(/\s+/g, ' ').trim();
}
