import { type GrammarData, type NameNumber, type RuleData, SET_BYTES } from '../../../src/highlight/grammar-format.js';
import { assemble } from './assemble.js';
import { firstCharacters, precedingCharacters } from './edges.js';
import { packNumber, packProgram } from './pack-program.js';
import { parsePattern } from './parse-pattern.js';
import { probedCharacters } from './probes.js';
import { SetTable } from './set-table.js';

/** Collects the rules and patterns of one grammar, and lays them out as `grammar-format.ts` describes. */
export class GrammarWriter {
  readonly rules: RuleData[] = [];
  readonly #patterns: Buffer[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #sets = new SetTable();
  readonly #names = new Map([['', 0]]);

  /** Some grammars give a scope's name as something other than text, which is no name. */
  addName(name: unknown): NameNumber {
    if (typeof name !== 'string') return 0;
    if (!this.#names.has(name)) this.#names.set(name, this.#names.size);
    return this.#names.get(name) ?? 0;
  }

  addPattern(source: string, closes = false): number {
    const key = `${closes && /\\\d/.test(source)} ${source}`;
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;

    const tree = parsePattern(source, closes);
    const code = assemble(tree, this.#sets);
    const guards = [firstCharacters(tree), precedingCharacters(tree), ...probedCharacters(tree)];
    this.#numbers.set(key, this.#patterns.length);
    const packedGuards = guards.flatMap((guard) => packNumber(this.#sets.guard(guard) / SET_BYTES));
    this.#patterns.push(Buffer.concat([Buffer.from(packedGuards), packProgram(code)]));
    return this.#patterns.length - 1;
  }

  toBytes(language: Pick<GrammarData, 'root' | 'injections'>): Buffer {
    const { bytes, beyondAscii } = this.#sets;
    const data: GrammarData = {
      ...language,
      rules: this.rules,
      names: [...this.#names.keys()],
      patternSizes: this.#patterns.map(({ length }) => length),
      setBytes: bytes.length,
      beyondAscii,
    };
    return Buffer.concat([Buffer.from(`${JSON.stringify(data)}\n`), Buffer.from(bytes), ...this.#patterns]);
  }
}
