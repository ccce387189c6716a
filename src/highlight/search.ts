import { LIMITS } from '../core/limits.js';
import { characters, skipText } from './line.js';
import { groupsOnTrail } from './trail.js';

/** The code asks too much of the grammar. */
export class RunawayError extends Error {}

const MAX_DEPTH = 5 * LIMITS.nesting;

/** What the anchors and references of a pattern mean in the search under way. */
export const search = {
  /** Where `\G` matches, or -1. */
  anchor: -1,
  /** Whether `\A` matches at the start of the line. */
  atTextStart: false,
  /** The text of each group of the `begin` match. */
  begin: [] as Int32Array[],
  stepsLeft: LIMITS.highlightLineSteps as number,
  /** How deeply patterns and captures now nest. */
  depth: 0,
};

export function spend(steps: number): void {
  if ((search.stepsLeft -= steps) < 0) throw new RunawayError();
}

/** A count, since threads differ in how much stack they have. Whoever descends lowers `search.depth` again. */
export function descend(): void {
  if (++search.depth > MAX_DEPTH) throw new RunawayError();
}

/** Runs the `reference` instruction at `pc`. Returns the position after the text, or -1. */
export function skipReference(code: Int32Array, pc: number, at: number, used: number): number {
  const group = code[pc + 1] as number;
  const ignoreCase = code[pc + 3] === 1;
  if (code[pc + 2] === 1) return skipText(search.begin[group] ?? new Int32Array(), at, ignoreCase);
  spend(used);
  const [start, end] = groupsOnTrail(used).slice(group * 2);
  return start === undefined ? -1 : skipText(characters.subarray(start, end), at, ignoreCase);
}
