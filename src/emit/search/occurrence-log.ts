import { DIGIT_BITS, FIRST_DIGIT } from './format.js';

const CHUNK_LENGTH = 1 << 16;
const CHARACTER_BITS = 7;
const NEXT_PASSAGE = 0;

/** The postings of every term, end to end. Those of term `n` run from `starts[n]` to `starts[n + 1]`. */
export interface Postings {
  bytes: Buffer;
  starts: Uint32Array;
}

/** The signs and marks of a scope in reading order, four bytes each, until they are sorted by term. */
export class OccurrenceLog {
  private readonly full: Uint32Array[] = [];
  private chunk = new Uint32Array(CHUNK_LENGTH);
  private length = 0;

  startPassage(): void {
    this.add(0, NEXT_PASSAGE);
  }

  add(term: number, character: number): void {
    if (this.length === CHUNK_LENGTH) {
      this.full.push(this.chunk);
      this.chunk = new Uint32Array(CHUNK_LENGTH);
      this.length = 0;
    }
    this.chunk[this.length++] = (term << CHARACTER_BITS) | character;
  }

  /** A counting sort: the first pass measures each term's postings, and the second writes them. */
  invert(termCount: number): Postings {
    const chunks = [...this.full.splice(0), this.chunk.subarray(0, this.length)];
    const replay = (cursors: Uint32Array, bytes: Buffer): Uint32Array => {
      const lastPassages = new Uint32Array(termCount);
      chunks.reduce((passage, chunk) => write(chunk, passage, lastPassages, cursors, bytes), 0);
      return cursors;
    };
    const sizes = replay(new Uint32Array(termCount), Buffer.alloc(0));
    const starts = new Uint32Array(termCount + 1);
    for (let term = 0; term < termCount; term++) starts[term + 1] = (starts[term] ?? 0) + (sizes[term] ?? 0);
    const bytes = Buffer.alloc(starts[termCount] ?? 0);
    replay(starts.slice(), bytes);
    return { bytes, starts };
  }
}

/** Moves each term's cursor on, and writes too unless `bytes` is empty. Here passages count from 1. */
function write(chunk: Uint32Array, passage: number, last: Uint32Array, cursors: Uint32Array, bytes: Buffer): number {
  const writes = bytes.length > 0;
  for (let index = 0; index < chunk.length; index++) {
    const entry = chunk[index] ?? 0;
    if (entry === NEXT_PASSAGE) {
      passage++;
      continue;
    }
    const term = entry >>> CHARACTER_BITS;
    let at = cursors[term] ?? 0;
    for (let distance = passage - (last[term] ?? 0); distance > 0; distance >>>= DIGIT_BITS, at++) {
      if (writes) bytes[at] = FIRST_DIGIT + (distance & ((1 << DIGIT_BITS) - 1));
    }
    if (writes) bytes[at] = entry & ((1 << CHARACTER_BITS) - 1);
    cursors[term] = at + 1;
    last[term] = passage;
  }
  return passage;
}
