import { BEYOND_ASCII, SET_BYTES } from '../../../src/highlight/grammar-format.js';
import type { CharacterSet, Mask } from './character-set.js';

/** The character sets of one grammar, each stored once. */
export class SetTable {
  readonly #starts = new Map<CharacterSet | bigint, number>();
  readonly bytes: number[] = [];
  readonly beyondAscii: Record<number, [source: string, flags: string]> = {};

  add(set: CharacterSet): number {
    if (!set.beyondAscii) return this.#store(set.ascii, set.ascii);
    const start = this.#store(set, set.ascii | (1n << BigInt(BEYOND_ASCII)));
    this.beyondAscii[start] = [set.beyondAscii.source, set.beyondAscii.flags];
    return start;
  }

  /** A guard rules out no character beyond ASCII. */
  guard(mask: Mask): number {
    const kinds = mask | (1n << BigInt(BEYOND_ASCII));
    return this.#store(kinds, kinds);
  }

  #store(key: CharacterSet | bigint, kinds: bigint): number {
    let start = this.#starts.get(key);
    if (start === undefined) {
      this.#starts.set(key, (start = this.bytes.length));
      for (let byte = 0; byte < SET_BYTES; byte++) this.bytes.push(Number((kinds >> BigInt(byte * 8)) & 0xffn));
    }
    return start;
  }
}
