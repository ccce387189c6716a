import type { GrammarData, PatternData, RuleData } from '../../../src/highlight/grammar-format.js';
import { assemble } from './assemble.js';
import { firstCharacters, precedingCharacters } from './edges.js';
import { parsePattern } from './parse-pattern.js';
import { probedCharacters } from './probes.js';
import { SetTable } from './set-table.js';

/** Collects the rules and patterns of one grammar, and lays them out as `grammar-format.ts` describes. */
export class GrammarWriter {
  readonly rules: RuleData[] = [];
  readonly #patterns: PatternData[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #sets = new SetTable();
  readonly #programs: number[] = [];

  addPattern(source: string, closes = false): number {
    const key = `${closes && /\\\d/.test(source)} ${source}`;
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;

    const tree = parsePattern(source, closes);
    const code = assemble(tree, this.#sets);
    const guards = [firstCharacters(tree), precedingCharacters(tree), ...probedCharacters(tree)];
    this.#numbers.set(key, this.#patterns.length);
    this.#patterns.push([this.#programs.length, code.length, ...guards.map((guard) => this.#sets.guard(guard))]);
    for (let value of code) {
      for (; value >= 128; value >>= 7) this.#programs.push((value & 127) | 128);
      this.#programs.push(value);
    }
    return this.#patterns.length - 1;
  }

  toBytes(language: Pick<GrammarData, 'root' | 'injections'>): Buffer {
    const { bytes, beyondAscii } = this.#sets;
    const data: GrammarData = {
      ...language,
      rules: this.rules,
      patterns: this.#patterns,
      setBytes: bytes.length,
      beyondAscii,
    };
    return Buffer.concat([Buffer.from(`${JSON.stringify(data)}\n`), Buffer.from(bytes), Buffer.from(this.#programs)]);
  }
}
