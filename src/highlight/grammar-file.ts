import { readFileSync } from 'node:fs';
import { packagePath } from '../repository/package-files.js';
import { type GrammarData, PROBE, SET_BYTES } from './grammar-format.js';
import { NumberReader, unpackProgram } from './packed-program.js';

const PROBES = Object.keys(PROBE).length;

/** 1 if the set has this kind of character, else 0. */
export function bitOf(sets: Uint8Array, set: number, kind: number): number {
  return ((sets[set + (kind >> 3)] as number) >> (kind & 7)) & 1;
}

/** One compiled grammar. */
export class GrammarFile {
  readonly data: GrammarData;
  readonly sets: Uint8Array;
  readonly #bytes: Uint8Array;
  readonly #patternStarts: number[] = [];
  readonly #patterns = new Map<number, Pattern>();
  readonly #beyondAscii = new Map<number, RegExp | undefined>();

  constructor(name: string) {
    const bytes = readFileSync(packagePath(`dist/grammars/${name}.bin`));
    const start = bytes.indexOf('\n') + 1;
    this.data = JSON.parse(bytes.toString('utf8', 0, start)) as GrammarData;
    this.sets = new Uint8Array(bytes.subarray(start, start + this.data.setBytes));
    this.#bytes = bytes;
    let offset = start + this.data.setBytes;
    this.data.patternSizes.forEach((size) => {
      this.#patternStarts.push(offset);
      offset += size;
    });
  }

  pattern(number: number): Pattern {
    let pattern = this.#patterns.get(number);
    if (pattern) return pattern;
    pattern = new Pattern(this, new NumberReader(this.#bytes, this.#patternStarts[number] as number));
    this.#patterns.set(number, pattern);
    return pattern;
  }

  scopeName(number = 0): string | undefined {
    return this.data.names[number] || undefined;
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
  readonly #guards: number[] = [];
  readonly #reader: NumberReader;
  #program: Int32Array | undefined;

  constructor(grammar: GrammarFile, reader: NumberReader) {
    this.grammar = grammar;
    for (let probe = 0; probe < PROBES; probe++) this.#guards.push(reader.next() * SET_BYTES);
    this.#reader = reader;
  }

  /** 1 if the pattern may match where a `PROBE` finds a character of this kind, else 0. */
  admits(probe: number, kind: number): number {
    return bitOf(this.grammar.sets, this.#guards[probe] as number, kind);
  }

  /** Decoded on first use: most patterns of a grammar never meet a character that they can start at. */
  get program(): Int32Array {
    return (this.#program ??= unpackProgram(this.#reader));
  }
}

const files = new Map<string, GrammarFile>();

export function grammarFile(name: string): GrammarFile {
  const file = files.get(name) ?? new GrammarFile(name);
  files.set(name, file);
  return file;
}
