import { readFileSync } from 'node:fs';
import { packagePath } from '../repository/package-files.js';
import type { GrammarData, PatternData } from './grammar-format.js';

/** 1 if the set has this kind of character, else 0. */
export function bitOf(sets: Uint8Array, set: number, kind: number): number {
  return ((sets[set + (kind >> 3)] as number) >> (kind & 7)) & 1;
}

/** One compiled grammar. */
export class GrammarFile {
  readonly data: GrammarData;
  readonly sets: Uint8Array;
  readonly #programs: Uint8Array;
  readonly #patterns = new Map<number, Pattern>();
  readonly #beyondAscii = new Map<number, RegExp | undefined>();

  constructor(name: string) {
    const bytes = readFileSync(packagePath(`dist/grammars/${name}.bin`));
    const start = bytes.indexOf('\n') + 1;
    this.data = JSON.parse(bytes.toString('utf8', 0, start)) as GrammarData;
    this.sets = new Uint8Array(bytes.subarray(start, start + this.data.setBytes));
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

  hasBeyondAscii(set: number, character: number): boolean {
    if (!this.#beyondAscii.has(set)) {
      const pattern = this.data.beyondAscii[set];
      this.#beyondAscii.set(set, pattern && new RegExp(...pattern));
    }
    return this.#beyondAscii.get(set)?.test(String.fromCodePoint(character)) ?? false;
  }
}

export class Pattern {
  readonly grammar: GrammarFile;
  readonly #data: PatternData;
  #program: Int32Array | undefined;

  constructor(grammar: GrammarFile, data: PatternData) {
    this.grammar = grammar;
    this.#data = data;
  }

  /** 1 if the pattern may match where a `PROBE` finds a character of this kind, else 0. */
  admits(probe: number, kind: number): number {
    return bitOf(this.grammar.sets, this.#data[probe + 2] as number, kind);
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
