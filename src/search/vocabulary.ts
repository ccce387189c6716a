import { INNER, signOf } from './format.js';
import { innerTerms, MOST_TERMS, partsOf, PLAIN_WORD, termOf } from './terms.js';

/** Stands for the sign of whichever word comes next. */
export const NEXT_SIGN = 0;
export const NO_RECIPE = 0;
/** Past this many terms, a new word is not indexed: it bounds the memory that generated noise can take. */
const MOST_TERMS_IN_SCOPE = 4_000_000;

/** Numbers the terms, and keeps a recipe for each spelling of a word: what to record where it occurs. */
export class Vocabulary {
  readonly numbers = new Map<string, number>();
  /** For each word: its sign, its number of terms, then each term with the sign that follows it. */
  recipes = new Int32Array(1 << 16);
  private length = NO_RECIPE + 1;

  numberOf(term: string): number {
    let number = this.numbers.get(term);
    if (number === undefined) {
      number = this.numbers.size;
      // V8 keeps the whole of a text alive for as long as a long slice of it lives.
      this.numbers.set(term.length > 12 ? ` ${term}`.slice(1) : term, number);
    }
    return number;
  }

  /** The number of a recipe's whole word. */
  termIn(recipe: number): number {
    return this.recipes[recipe + 2] ?? 0;
  }

  /** Returns where the word's recipe starts. */
  learn(word: string): number {
    const isPlain = PLAIN_WORD.test(word);
    const term = isPlain ? word.toLowerCase() : termOf(word);
    if (term === '' || this.numbers.size >= MOST_TERMS_IN_SCOPE) return NO_RECIPE;
    if (this.length + 2 + 2 * MOST_TERMS > this.recipes.length) this.grow();
    const recipe = this.length;
    this.addPair(signOf(term), 1);
    this.addPair(this.numberOf(term), NEXT_SIGN);
    if (!isPlain) this.addParts(recipe, partsOf(word));
    return recipe;
  }

  private addParts(recipe: number, parts: string[]): void {
    innerTerms(parts).forEach((inner, index) => {
      const next = parts[index + 1];
      this.addPair(this.numberOf(inner + INNER), next === undefined ? NEXT_SIGN : signOf(next));
      this.recipes[recipe + 1] = index + 2;
    });
  }

  private addPair(first: number, second: number): void {
    this.recipes[this.length++] = first;
    this.recipes[this.length++] = second;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.recipes.length);
    larger.set(this.recipes);
    this.recipes = larger;
  }
}
