import { INNER, signOf } from './format.js';
import { innerTerms, partsOf, termOf } from './terms.js';

/** Stands for the sign of whichever word comes next. */
export const NEXT_SIGN = 0;
/** Past this many spellings, a new word is not indexed: it bounds the memory that generated noise can take. */
const MOST_WORDS = 4_000_000;

/**
 * Numbers the terms, and remembers how each spelling of a word is filed, so that a word seen before costs one
 * look-up and no string.
 */
export class Vocabulary {
  readonly terms: string[] = [];
  /** For each word: its sign, its number of terms, then each term with the sign that follows it. */
  readonly recipes: number[] = [0, 0];
  readonly numbers = new Map<string, number>();
  /** Open addressing, three numbers a slot: two independent hashes of a spelling, and where its recipe starts. */
  private slots = new Int32Array(3 << 14);
  private mask = (1 << 14) - 1;
  private words = 0;

  numberOf(term: string): number {
    let number = this.numbers.get(term);
    if (number === undefined) {
      // V8 keeps the whole of a text alive for as long as a long slice of it lives.
      const copy = term.length > 12 ? (JSON.parse(JSON.stringify(term)) as string) : term;
      number = this.terms.push(copy) - 1;
      this.numbers.set(copy, number);
    }
    return number;
  }

  /** Where the recipe of a word of this text starts. */
  recipeOf(text: string, start: number, end: number): number {
    let first = 0x811c9dc5 | 0;
    let second = end - start;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul(((second << 13) | (second >>> 19)) + code, 0x5bd1e995);
    }
    const slot = this.slotOf(first, second);
    return this.slots[slot + 2] || this.learn(text.slice(start, end), slot, first, second);
  }

  private slotOf(first: number, second: number): number {
    const { slots, mask } = this;
    let index = (first ^ (second >>> 11)) & mask;
    while (slots[3 * index + 2] !== 0 && (slots[3 * index] !== first || slots[3 * index + 1] !== second)) {
      index = (index + 1) & mask;
    }
    return 3 * index;
  }

  private learn(word: string, slot: number, first: number, second: number): number {
    const term = termOf(word);
    if (term === '' || this.words >= MOST_WORDS) return 0;
    const recipe = this.recipes.length;
    const parts = partsOf(word);
    const inner = parts.length > 0 ? innerTerms(parts) : parts;
    this.recipes.push(signOf(term), 1 + inner.length, this.numberOf(term), NEXT_SIGN);
    for (let index = 0; index < inner.length; index++) {
      const next = parts[index + 1];
      this.recipes.push(this.numberOf(`${inner[index]}${INNER}`), next === undefined ? NEXT_SIGN : signOf(next));
    }
    this.fill(slot, first, second, recipe);
    if (++this.words > this.mask * 0.6) this.grow();
    return recipe;
  }

  private fill(slot: number, first: number, second: number, recipe: number): void {
    this.slots[slot] = first;
    this.slots[slot + 1] = second;
    this.slots[slot + 2] = recipe;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let slot = 0; slot < old.length; slot += 3) {
      const first = old[slot] ?? 0;
      const second = old[slot + 1] ?? 0;
      const recipe = old[slot + 2] ?? 0;
      if (recipe !== 0) this.fill(this.slotOf(first, second), first, second, recipe);
    }
  }
}
