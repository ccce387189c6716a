import type { Pattern } from './grammar-file.js';
import { OUTSIDE_LINE, PROBE } from './grammar-format.js';
import { kinds, skipBlanks, skipWords } from './line.js';
import { matchAt } from './matcher.js';
import type { Rule } from './rule.js';
import type { Groups } from './trail.js';

export interface Candidate {
  pattern: Pattern;
  /** Absent for the pattern that ends the region. */
  rule: Rule | undefined;
}

export interface Match {
  rule: Rule | undefined;
  start: number;
  end: number;
  groups: Groups;
}

const PROBE_COUNT = Object.keys(PROBE).length;
const KINDS = OUTSIDE_LINE + 1;
/** As many as a small integer holds in V8. */
const BITS = 30;

/**
 * Finds the leftmost match among patterns, and of those that match there, the first. Each probe rules out some of
 * the patterns at a position, and only those that all of them leave are run.
 */
export class Scanner {
  readonly #candidates: Candidate[];
  /** The length of a row, which has a bit for each candidate. */
  readonly #width: number;
  /** For each probe and kind of character, where its row starts, or 0 until it is needed. */
  readonly #rowStarts = new Int32Array(PROBE_COUNT * KINDS);
  readonly #rows: number[] = [0];

  constructor(candidates: Candidate[]) {
    this.#candidates = candidates;
    this.#width = Math.ceil(candidates.length / BITS);
  }

  find(start: number): Match | undefined {
    const rows = this.#rows;
    for (let text = -1, wordsEnd = -1; ; start++) {
      if (text < start) text = skipBlanks(start);
      if (wordsEnd < start) wordsEnd = skipWords(text);
      const kind = kinds[start] as number;
      const here = this.#row(PROBE.here, kind);
      const before = this.#row(PROBE.before, kinds[start - 1] as number);
      const first = this.#row(PROBE.first, kinds[text] as number);
      const second = this.#row(PROBE.second, kinds[text + 1] as number);
      const third = this.#row(PROBE.third, kinds[text + 2] as number);
      const afterWords = this.#row(PROBE.afterWords, kinds[wordsEnd] as number);

      for (let word = 0; word < this.#width; word++) {
        let left = (rows[here + word] as number) & (rows[before + word] as number) & (rows[first + word] as number);
        left &= (rows[second + word] as number) & (rows[third + word] as number) & (rows[afterWords + word] as number);
        for (; left !== 0; left &= left - 1) {
          const lowestBit = 31 - Math.clz32(left & -left);
          const { pattern, rule } = this.#candidates[word * BITS + lowestBit] as Candidate;
          const groups = matchAt(pattern, start);
          if (groups) return { rule, start, end: groups[1] as number, groups };
        }
      }
      if (kind === OUTSIDE_LINE) return undefined;
    }
  }

  #row(probe: number, kind: number): number {
    const key = probe * KINDS + kind;
    return (this.#rowStarts[key] ||= this.#addRow(probe, kind));
  }

  #addRow(probe: number, kind: number): number {
    const start = this.#rows.length;
    for (let word = 0; word < this.#width; word++) {
      let bits = 0;
      for (let bit = 0; bit < BITS; bit++) {
        const candidate = this.#candidates[word * BITS + bit];
        if (candidate?.pattern.admits(probe, kind)) bits |= 1 << bit;
      }
      this.#rows.push(bits);
    }
    return start;
  }
}
