import { DIGIT_BITS, FIRST_DIGIT, FIRST_SIGN, KIND_BITS } from './format.js';
import { MOST_TERMS } from './terms.js';
import { NEXT_SIGN } from './vocabulary.js';

const CHUNK_LENGTH = 1 << 18;
const CHARACTER_BITS = 7;
/** An entry up to this starts a passage, and is its kind. */
const LAST_KIND = (1 << KIND_BITS) - 1;
export const NO_MARK = 0;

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

  startPassage(kind: number): void {
    this.add(0, kind);
  }

  add(term: number, character: number): void {
    this.reserve(1);
    this.chunk[this.length++] = (term << CHARACTER_BITS) | character;
  }

  /** Adds the terms of these words, each after `mark` if there is one. */
  addWords(words: Int32Array, count: number, recipes: Int32Array, mark: number): void {
    this.reserve(2 * MOST_TERMS * count);
    this.length = append(this.chunk, this.length, words, count, recipes, mark);
  }

  private reserve(room: number): void {
    if (this.length + room <= this.chunk.length) return;
    this.full.push(this.chunk.slice(0, this.length));
    if (room > this.chunk.length) this.chunk = new Uint32Array(room);
    this.length = 0;
  }

  /** A counting sort: the first pass measures each term's postings, and the second writes them. */
  invert(termCount: number): Postings {
    const chunks = [...this.full.splice(0), this.chunk.subarray(0, this.length)];
    const replay = (cursors: Uint32Array, bytes: Buffer): Uint32Array => {
      const lastPositions = new Uint32Array(termCount);
      chunks.reduce((position, chunk) => write(chunk, position, lastPositions, cursors, bytes), 0);
      return cursors;
    };
    const sizes = replay(new Uint32Array(termCount), Buffer.alloc(1));
    const starts = new Uint32Array(termCount + 1);
    for (let term = 0; term < termCount; term++) starts[term + 1] = (starts[term] ?? 0) + (sizes[term] ?? 0);
    const bytes = Buffer.alloc(starts[termCount] ?? 0);
    replay(starts.slice(), bytes);
    return { bytes, starts };
  }
}

function append(
  chunk: Uint32Array,
  length: number,
  words: Int32Array,
  count: number,
  recipes: Int32Array,
  mark: number,
): number {
  for (let index = 0; index < count; index++) {
    const recipe = words[index] ?? 0;
    const nextSign = index + 1 < count ? (recipes[words[index + 1] ?? 0] ?? 0) : FIRST_SIGN;
    const end = recipe + 2 + 2 * (recipes[recipe + 1] ?? 0);
    for (let at = recipe + 2; at < end; at += 2) {
      const term = (recipes[at] ?? 0) << CHARACTER_BITS;
      const sign = recipes[at + 1] ?? 0;
      if (mark !== NO_MARK) chunk[length++] = term | mark;
      chunk[length++] = term | (sign === NEXT_SIGN ? nextSign : sign);
    }
  }
  return length;
}

/** Moves each term's cursor on, and writes there unless `bytes` is a single scratch byte. */
function write(chunk: Uint32Array, position: number, last: Uint32Array, cursors: Uint32Array, bytes: Buffer): number {
  // A mask rather than a branch, so that V8 compiles the loop once for both passes.
  const mask = -Math.min(1, bytes.length - 1);
  for (let index = 0; index < chunk.length; index++) {
    const entry = chunk[index] ?? 0;
    if (entry <= LAST_KIND) {
      position = (position | LAST_KIND) + 1 + entry;
      continue;
    }
    const term = entry >>> CHARACTER_BITS;
    let at = cursors[term] ?? 0;
    for (let distance = position - (last[term] ?? 0); distance > 0; distance >>>= DIGIT_BITS, at++) {
      bytes[at & mask] = FIRST_DIGIT + (distance & ((1 << DIGIT_BITS) - 1));
    }
    bytes[at & mask] = entry & ((1 << CHARACTER_BITS) - 1);
    cursors[term] = at + 1;
    last[term] = position;
  }
  return position;
}
