// Every word of a site passes through here. The loops are small functions over typed arrays, which V8 compiles early
// and once, and a word that was seen before costs one look-up and no string.
import { endianness } from 'node:os';
import { NO_RECIPE, type Vocabulary } from './vocabulary.js';
import { findWords } from './words.js';

/** In characters: more than any passage or heading has. */
const LONGEST_TEXT = 8192;
/** Two independent hashes of a spelling, and its recipe. */
const SLOT = 3;
const IS_BIG_ENDIAN = endianness() === 'BE';

/** Turns a text into the recipes of its words. */
export class WordReader {
  /** The recipes of the text read last. */
  readonly words = new Int32Array(LONGEST_TEXT);
  private readonly codes = new Uint16Array(LONGEST_TEXT + 1);
  private readonly codeBytes = Buffer.from(this.codes.buffer, 0, 2 * LONGEST_TEXT);
  private readonly bounds = new Int32Array(2 * LONGEST_TEXT);
  private readonly hashes = new Int32Array(2 * LONGEST_TEXT);
  private readonly unknown = new Int32Array(LONGEST_TEXT);
  /** Open addressing. */
  private slots = new Int32Array(SLOT << 15);
  private filled = 0;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** Returns the number of words. */
  read(text: string): number {
    const { codes, bounds, hashes, words, unknown } = this;
    const length = this.codeBytes.write(text, 'utf16le') / 2;
    if (IS_BIG_ENDIAN) this.codeBytes.subarray(0, 2 * length).swap16();
    codes[length] = 0;
    const count = findWords(codes, length + 1, bounds);
    hashWords(codes, bounds, count, hashes);
    const unknownCount = lookUp(this.slots, hashes, count, words, unknown);
    let isWhole = true;
    for (let index = 0; index < unknownCount; index++) isWhole = this.learn(text, unknown[index] ?? 0) && isWhole;
    return isWhole ? count : this.dropEmptyWords(count);
  }

  private learn(text: string, word: number): boolean {
    const { slots, hashes, bounds } = this;
    const first = hashes[2 * word] ?? 0;
    const second = hashes[2 * word + 1] ?? 0;
    const slot = slotOf(slots, first, second);
    let recipe = slots[slot + 2] ?? NO_RECIPE;
    if (recipe === NO_RECIPE) {
      recipe = this.vocabulary.learn(text.slice(bounds[2 * word], bounds[2 * word + 1]));
      if (recipe === NO_RECIPE) return false;
      fill(slots, slot, first, second, recipe);
      if (2 * SLOT * ++this.filled > slots.length) this.slots = doubled(slots);
    }
    this.words[word] = recipe;
    return true;
  }

  private dropEmptyWords(count: number): number {
    const kept = this.words.subarray(0, count).filter((recipe) => recipe !== NO_RECIPE);
    this.words.set(kept);
    return kept.length;
  }
}

function hashWords(codes: Uint16Array, bounds: Int32Array, count: number, hashes: Int32Array): void {
  for (let pair = 0; pair < 2 * count; pair += 2) {
    let first = 0x811c9dc5 | 0;
    let second = 1;
    for (let at = bounds[pair] ?? 0, end = bounds[pair + 1] ?? 0; at < end; at++) {
      const code = codes[at] ?? 0;
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul(((second << 13) | (second >>> 19)) ^ code, 0x5bd1e995);
    }
    hashes[pair] = first;
    hashes[pair + 1] = second;
  }
}

/** Fills `words`, lists those that have no recipe yet in `unknown`, and returns how many they are. */
function lookUp(slots: Int32Array, hashes: Int32Array, count: number, words: Int32Array, unknown: Int32Array): number {
  let unknownCount = 0;
  for (let word = 0; word < count; word++) {
    words[word] = slots[slotOf(slots, hashes[2 * word] ?? 0, hashes[2 * word + 1] ?? 0) + 2] ?? NO_RECIPE;
    if (words[word] === NO_RECIPE) unknown[unknownCount++] = word;
  }
  return unknownCount;
}

function slotOf(slots: Int32Array, first: number, second: number): number {
  const mask = slots.length / SLOT - 1;
  for (let index = first ^ (second >> 11); ; index = (index + 1) | 0) {
    const slot = SLOT * (index & mask);
    if (slots[slot + 2] === NO_RECIPE || (slots[slot] === first && slots[slot + 1] === second)) return slot;
  }
}

function fill(slots: Int32Array, slot: number, first: number, second: number, recipe: number): void {
  slots[slot] = first;
  slots[slot + 1] = second;
  slots[slot + 2] = recipe;
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(2 * old.length);
  for (let slot = 0; slot < old.length; slot += SLOT) {
    const first = old[slot] ?? 0;
    const second = old[slot + 1] ?? 0;
    const recipe = old[slot + 2] ?? NO_RECIPE;
    if (recipe !== NO_RECIPE) fill(slots, slotOf(slots, first, second), first, second, recipe);
  }
  return slots;
}
