import { LIMITS } from '../../core/limits.js';

/** Stands before and after the text. No set has it. */
export const END = 0x110000;

/** The code points of the line in hand, with its line feed and `END`. Positions in a line count code points. */
export const characters = new Int32Array(LIMITS.highlightLineLength + 2);

/** A line being tokenized. There is one at a time, since all share `characters`. */
export class Line {
  /** With the line feed. */
  readonly length: number;
  readonly #text: string;
  /** Where each code point starts in the text, if that is not its position. */
  readonly #offsets: number[] | undefined;

  constructor(text: string) {
    let length = 0;
    for (let offset = 0; offset < text.length; offset++) {
      const character = text.codePointAt(offset) as number;
      characters[length++] = character;
      if (character > 0xffff) offset++;
    }
    if (length < text.length) {
      let offset = 0;
      this.#offsets = [0, ...Array.from(text, (character) => (offset += character.length))];
    }
    characters[length++] = 10;
    characters[length] = END;
    this.length = length;
    this.#text = text;
  }

  /** Never includes the line feed. */
  slice(start: number, end: number): string {
    if (!this.#offsets) return this.#text.slice(start, end);
    return this.#text.slice(this.#offsets[start] ?? this.#text.length, this.#offsets[end]);
  }
}

export function characterBefore(position: number): number {
  return position > 0 ? (characters[position - 1] as number) : END;
}

const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
const WORD = /[\p{Alpha}\p{M}\p{Nd}\p{Pc}]/u;

export function isWordBoundary(position: number): boolean {
  return isWord(characterBefore(position)) !== isWord(characters[position] as number);
}

function isWord(character: number): boolean {
  if (character < 128) return ASCII_WORD[character] === 1;
  return character !== END && WORD.test(String.fromCodePoint(character));
}

/** The position after `wanted` if the line has it at `position`, else -1. */
export function skipText(wanted: Int32Array, position: number, ignoreCase: boolean): number {
  const fold = (code: number): string => String.fromCodePoint(code).toLowerCase();
  for (const character of wanted) {
    const found = characters[position++] as number;
    if (found !== character && !(ignoreCase && found !== END && fold(found) === fold(character))) return -1;
  }
  return position;
}
