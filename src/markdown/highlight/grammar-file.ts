import { readFileSync } from 'node:fs';
import { packagePath } from '../../repository/package-files.js';
import { type GrammarData, type PatternData, SET_BYTES } from './grammar-format.js';
import { END } from './line.js';

/** One compiled grammar. */
export class GrammarFile {
  readonly data: GrammarData;
  readonly #sets: Uint8Array;
  readonly #programs: Uint8Array;
  readonly #patterns = new Map<number, Pattern>();
  readonly #beyondAscii = new Map<number, RegExp | undefined>();

  constructor(name: string) {
    const bytes = readFileSync(packagePath(`dist/grammars/${name}.bin`));
    const start = bytes.indexOf('\n') + 1;
    this.data = JSON.parse(bytes.toString('utf8', 0, start)) as GrammarData;
    this.#sets = bytes.subarray(start, start + this.data.setBytes);
    this.#programs = bytes.subarray(start + this.data.setBytes);
  }

  pattern(number: number): Pattern {
    let pattern = this.#patterns.get(number);
    if (!pattern) this.#patterns.set(number, (pattern = new Pattern(this, this.data.patterns[number] as PatternData)));
    return pattern;
  }

  program(offset: number, length: number): Int32Array {
    // The matcher reads an operand ahead, even of an instruction that has none.
    const program = new Int32Array(length + 1);
    for (let index = 0, shift = 0, value = 0; index < length; offset++) {
      const byte = this.#programs[offset] as number;
      value |= (byte & 127) << shift;
      shift += 7;
      if (byte < 128) {
        program[index++] = value;
        value = shift = 0;
      }
    }
    return program;
  }

  has(set: number, character: number): boolean {
    return character < 128 ? this.#hasAscii(set, character) : this.#hasBeyondAscii(set, character);
  }

  /** A guard rules out ASCII characters only. */
  admits(guard: number, character: number): boolean {
    return character >= 128 || this.#hasAscii(guard, character);
  }

  #hasAscii(set: number, character: number): boolean {
    return ((this.#sets[set * SET_BYTES + (character >> 3)] as number) & (1 << (character & 7))) !== 0;
  }

  #hasBeyondAscii(set: number, character: number): boolean {
    if (character === END) return false;
    if (!this.#beyondAscii.has(set)) {
      const pattern = this.data.beyondAscii[set];
      this.#beyondAscii.set(set, pattern && new RegExp(...pattern));
    }
    return this.#beyondAscii.get(set)?.test(String.fromCodePoint(character)) ?? false;
  }
}

export class Pattern {
  readonly grammar: GrammarFile;
  readonly first: number;
  readonly preceding: number;
  readonly #data: PatternData;
  #program: Int32Array | undefined;

  constructor(grammar: GrammarFile, data: PatternData) {
    this.grammar = grammar;
    this.first = data[2];
    this.preceding = data[3];
    this.#data = data;
  }

  /** Decoded on first use: most patterns of a grammar never meet a character that they can start at. */
  get program(): Int32Array {
    return (this.#program ??= this.grammar.program(this.#data[0], this.#data[1]));
  }
}

const files = new Map<string, GrammarFile>();

export function grammarFile(name: string): GrammarFile {
  const file = files.get(name) ?? new GrammarFile(name);
  files.set(name, file);
  return file;
}
