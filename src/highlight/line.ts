import { LIMITS } from '../core/limits.js';
import { BEYOND_ASCII, OUTSIDE_LINE } from './grammar-format.js';

/** The position of a line's first character. Positions count code points, and 0 is outside the line. */
export const START = 1;
const NO_CHARACTER = -1;

/** The line in hand, with its line feed. Probes read a little past its end. */
export const characters = new Int32Array(LIMITS.highlightLineLength + 8).fill(NO_CHARACTER);
export const kinds = new Uint8Array(characters.length).fill(OUTSIDE_LINE);

/** A line being tokenized. There is one at a time, since all share `characters`. */
export class Line {
  /** The position after the line feed. */
  readonly end: number;
  readonly #text: string;
  /** Where each code point starts in the text, if any takes two code units. */
  readonly #offsets: number[] | undefined;

  constructor(text: string) {
    let position = START;
    for (let offset = 0; offset < text.length; offset++) {
      const character = text.codePointAt(offset) as number;
      put(position++, character);
      if (character > 0xffff) offset++;
    }
    if (position - START < text.length) {
      let offset = 0;
      this.#offsets = [0, ...Array.from(text, (character) => (offset += character.length))];
    }
    put(position++, 10);
    cutAt(position);
    this.end = position;
    this.#text = text;
  }

  /** Never includes the line feed. */
  slice(start: number, end: number): string {
    if (!this.#offsets) return this.#text.slice(start - START, end - START);
    return this.#text.slice(this.#offsets[start - START] ?? this.#text.length, this.#offsets[end - START]);
  }
}

export function put(position: number, character: number): void {
  characters[position] = character;
  kinds[position] = character < 0 ? OUTSIDE_LINE : character < BEYOND_ASCII ? character : BEYOND_ASCII;
}

/** Makes the line end at `position`. Returns what to `put` back there. */
export function cutAt(position: number): number {
  const hidden = characters[position] as number;
  put(position, NO_CHARACTER);
  return hidden;
}

function kindsOf(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, kind) => Number(pattern.test(String.fromCharCode(kind))));
}

const BLANK = kindsOf(/[ \t\n]/);
const WORDS = kindsOf(/[\w$ \t\n]/);
const ASCII_WORD = kindsOf(/\w/);
let word: RegExp | undefined;

export function skipBlanks(position: number): number {
  while (BLANK[kinds[position] as number] === 1) position++;
  return position;
}

export function skipWords(position: number): number {
  while (WORDS[kinds[position] as number] === 1) position++;
  return position;
}

export function isWord(position: number): boolean {
  const kind = kinds[position] as number;
  if (kind !== BEYOND_ASCII) return ASCII_WORD[kind] === 1;
  return (word ??= /[\p{Alpha}\p{M}\p{Nd}\p{Pc}]/u).test(String.fromCodePoint(characters[position] as number));
}

/** The position after `wanted` if the line has it at `position`, else -1. */
export function skipText(wanted: Int32Array, position: number, ignoreCase: boolean): number {
  const fold = (code: number): string => String.fromCodePoint(code).toLowerCase();
  for (const character of wanted) {
    const found = characters[position++] as number;
    if (found !== character && !(ignoreCase && found >= 0 && fold(found) === fold(character))) return -1;
  }
  return position;
}
