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
/** Where the row with no candidate starts. */
const EMPTY_ROW = 1;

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
  readonly #rows: number[] = [];

  constructor(candidates: Candidate[]) {
    this.#candidates = candidates;
    this.#width = Math.ceil(candidates.length / BITS);
    while (this.#rows.length < EMPTY_ROW + this.#width) this.#rows.push(0);
  }

  find(start: number): Match | undefined {
    for (let text = -1, wordsEnd = -1; ; start++) {
      const kind = kinds[start] as number;
      const here = this.#row(PROBE.here, kind);
      if (here !== EMPTY_ROW) {
        if (text < start) text = skipBlanks(start);
        if (wordsEnd < start) wordsEnd = skipWords(text);
        const match = this.#matchAt(start, here, text, wordsEnd);
        if (match) return match;
      }
      if (kind === OUTSIDE_LINE) return undefined;
    }
  }

  #matchAt(start: number, here: number, text: number, wordsEnd: number): Match | undefined {
    const first = this.#row(PROBE.first, kinds[text] as number);
    if (first === EMPTY_ROW) return undefined;
    const second = this.#row(PROBE.second, kinds[text + 1] as number);
    const third = this.#row(PROBE.third, kinds[text + 2] as number);
    const before = this.#row(PROBE.before, kinds[start - 1] as number);
    const afterWords = this.#row(PROBE.afterWords, kinds[wordsEnd] as number);

    const rows = this.#rows;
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
    return undefined;
  }

  #row(probe: number, kind: number): number {
    return (this.#rowStarts[probe * KINDS + kind] ||= this.#addRow(probe, kind));
  }

  #addRow(probe: number, kind: number): number {
    const rows = this.#rows;
    const start = rows.length;
    let any = 0;
    for (let first = 0; first < this.#candidates.length; first += BITS) {
      let bits = 0;
      for (let index = Math.min(first + BITS, this.#candidates.length) - 1; index >= first; index--) {
        bits = (bits << 1) | (this.#candidates[index] as Candidate).pattern.admits(probe, kind);
      }
      rows.push(bits);
      any |= bits;
    }
    return any === 0 ? EMPTY_ROW : start;
  }
}
