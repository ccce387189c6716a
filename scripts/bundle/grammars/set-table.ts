import { SET_BYTES } from '../../../src/markdown/highlight/grammar-format.js';
import type { CharacterSet, Mask } from './character-set.js';

/** The character sets of one grammar, each stored once. */
export class SetTable {
  readonly #numbers = new Map<CharacterSet | Mask, number>();
  readonly bytes: number[] = [];
  readonly beyondAscii: Record<number, [source: string, flags: string]> = {};

  add(set: CharacterSet | Mask): number {
    if (typeof set !== 'bigint' && !set.beyondAscii) return this.add(set.ascii);
    let number = this.#numbers.get(set);
    if (number === undefined) {
      this.#numbers.set(set, (number = this.#numbers.size));
      const { ascii, beyondAscii }: CharacterSet = typeof set === 'bigint' ? { ascii: set } : set;
      for (let byte = 0; byte < SET_BYTES; byte++) this.bytes.push(Number((ascii >> BigInt(byte * 8)) & 0xffn));
      if (beyondAscii) this.beyondAscii[number] = [beyondAscii.source, beyondAscii.flags];
    }
    return number;
  }
}
