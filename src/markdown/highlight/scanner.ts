import type { Pattern } from './grammar-file.js';
import { END, characterBefore, characters } from './line.js';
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

/** Finds the leftmost match among patterns, and of those that match there, the first. */
export class Scanner {
  readonly #candidates: Candidate[];
  /** For each ASCII character, and then for any other, the candidates that can start at it. */
  readonly #byCharacter = new Array<Candidate[] | undefined>(129).fill(undefined);

  constructor(candidates: Candidate[]) {
    this.#candidates = candidates;
  }

  find(start: number): Match | undefined {
    for (let before = characterBefore(start); ; start++) {
      const character = characters[start] as number;
      const candidates = this.#byCharacter[Math.min(character, 128)] ?? this.#select(Math.min(character, 128));
      for (let index = 0; index < candidates.length; index++) {
        const { pattern, rule } = candidates[index] as Candidate;
        const groups = pattern.grammar.admits(pattern.preceding, before) && matchAt(pattern, start);
        if (groups) return { rule, start, end: groups[1] as number, groups };
      }
      if (character === END) return undefined;
      before = character;
    }
  }

  #select(character: number): Candidate[] {
    const selected = this.#candidates.filter(({ pattern }) => pattern.grammar.admits(pattern.first, character));
    return (this.#byCharacter[character] = selected);
  }
}
