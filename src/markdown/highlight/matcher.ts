// Runs a compiled pattern at one position, with Oniguruma's semantics. A RegExp would first have to be translated
// and compiled, in every thread, which costs more than all the matching of a usual site; nor could it be stopped.
import { LIMITS } from '../../core/limits.js';
import type { GrammarFile, Pattern } from './grammar-file.js';
import type { Op } from './instructions.js';
import { END, characterBefore, characters, isWordBoundary, skipText } from './line.js';
import { CALLED, OPENED, RETURNED, groupsOnTrail, lastOnTrail, loopTag, returnAddress, trail } from './trail.js';
import type { Groups } from './trail.js';

export class RunawayError extends Error {}

/** What the anchors and references of a pattern mean in the search under way. */
export const search = {
  /** Where `\G` matches, or -1. */
  anchor: -1,
  /** Whether `\A` matches at the start of the line. */
  atTextStart: false,
  /** The text of each group of the `begin` match. */
  begin: [] as Int32Array[],
  stepsLeft: LIMITS.highlightLineSteps as number,
};

/** The paths still to try, in fours: address, position, the lowest position to give back to, length of the trail. */
const choices: number[] = [];
let trailLength = 0;

/** The groups of a match of `pattern` that starts at `position`. */
export function matchAt(pattern: Pattern, position: number): Groups | undefined {
  const end = run(pattern.grammar, pattern.program, 0, position, -1, 0, 0);
  if (end < 0) return undefined;
  const groups = groupsOnTrail(trailLength);
  groups[0] = position;
  groups[1] = end;
  return groups;
}

export function spend(steps: number): void {
  if ((search.stepsLeft -= steps) < 0) throw new RunawayError();
}

/**
 * Returns where the match ends, or -1. It must end at `stop`, unless that is -1.
 * This is the hot loop: V8 makes a jump table only of literal cases, hence `satisfies`.
 */
function run(
  sets: GrammarFile,
  code: Int32Array,
  pc: number,
  at: number,
  stop: number,
  base: number,
  used: number,
): number {
  let top = base;
  for (;;) {
    const character = characters[at] as number;
    const operand = code[pc + 1] as number;
    switch (code[pc]) {
      case 0 satisfies Op['character']:
        if (character !== operand) break;
        at++;
        pc += 2;
        continue;
      case 1 satisfies Op['set']:
        if (!sets.has(operand, character)) break;
        at++;
        pc += 2;
        continue;
      case 2 satisfies Op['run']:
      case 3 satisfies Op['span']: {
        const start = at;
        const lowest = at + (code[pc + 2] as number);
        const highest = at + (code[pc + 3] as number);
        while (at < highest && sets.has(operand, characters[at] as number)) at++;
        spend(at - start);
        if (at < lowest) break;
        if (code[pc] === (3 satisfies Op['span'])) {
          pc += 4;
          continue;
        }
        pc += 5;
        if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
        if (!sets.admits(code[pc - 1] as number, characters[at] as number)) break;
        continue;
      }
      case 4 satisfies Op['fork']: {
        spend(1);
        const other = code[pc + 3] as number;
        const otherFits = sets.admits(code[pc + 2] as number, character);
        if (sets.admits(operand, character)) {
          if (otherFits) top = pushChoice(top, other, at, -1, used);
          pc += 4;
        } else if (otherFits) pc = other;
        else break;
        continue;
      }
      case 5 satisfies Op['jump']:
        pc = operand;
        continue;
      case 6 satisfies Op['open']:
        used = extendTrail(used, OPENED, at);
        pc += 1;
        continue;
      case 7 satisfies Op['close']:
        used = extendTrail(used, operand, at);
        pc += 2;
        continue;
      case 8 satisfies Op['nextIn']:
        if (sets.has(operand, character) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 9 satisfies Op['previousIn']:
        if (sets.has(operand, characterBefore(at)) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 10 satisfies Op['ahead']: {
        const found = sets.admits(operand, character) && run(sets, code, pc + 4, at, -1, top, used) >= 0;
        if (found === (code[pc + 2] === 1)) break;
        if (found) used = trailLength;
        pc = code[pc + 3] as number;
        continue;
      }
      case 11 satisfies Op['behind']: {
        const longest = sets.admits(operand, characterBefore(at)) ? Math.min(at, code[pc + 4] as number) : -1;
        let length = code[pc + 3] as number;
        while (length <= longest && run(sets, code, pc + 6, at - length, at, top, used) < 0) length++;
        spend(length);
        if (length <= longest === (code[pc + 2] === 1)) break;
        if (length <= longest) used = trailLength;
        pc = code[pc + 5] as number;
        continue;
      }
      case 12 satisfies Op['atomic']:
        at = run(sets, code, pc + 2, at, -1, top, used);
        if (at < 0) break;
        used = trailLength;
        pc = operand;
        continue;
      case 13 satisfies Op['accept']:
        if (stop >= 0 && at !== stop) break;
        trailLength = used;
        return at;
      case 14 satisfies Op['lineStart']:
        if (at !== 0) break;
        pc += 1;
        continue;
      case 15 satisfies Op['lineEnd']:
        if (character !== 10 && character !== END) break;
        pc += 1;
        continue;
      case 16 satisfies Op['textStart']:
        if (at !== 0 || !search.atTextStart) break;
        pc += 1;
        continue;
      case 17 satisfies Op['searchStart']:
        if (at !== search.anchor) break;
        pc += 1;
        continue;
      case 18 satisfies Op['wordBoundary']:
      case 19 satisfies Op['notWordBoundary']:
        if (isWordBoundary(at) !== (code[pc] === (18 satisfies Op['wordBoundary']))) break;
        pc += 1;
        continue;
      case 20 satisfies Op['mark']:
        used = extendTrail(used, loopTag(operand), at);
        pc += 2;
        continue;
      case 21 satisfies Op['loopIfMoved']:
        pc = lastOnTrail(loopTag(operand), used) === at ? pc + 2 : operand;
        continue;
      case 22 satisfies Op['reference']:
        at = skipReference(code, pc, at, used);
        if (at < 0) break;
        pc += 4;
        continue;
      case 23 satisfies Op['call']:
        used = extendTrail(used, CALLED, pc + 2);
        pc = operand;
        continue;
      case 24 satisfies Op['return']:
        spend(used);
        pc = returnAddress(used);
        used = extendTrail(used, RETURNED, 0);
        continue;
    }

    // This path failed. Take up the latest choice that is left.
    for (;;) {
      if (top === base) return -1;
      top -= 4;
      pc = choices[top] as number;
      at = choices[top + 1] as number;
      used = choices[top + 3] as number;
      const lowest = choices[top + 2] as number;
      if (lowest < 0) break;
      while (at >= lowest && !sets.admits(code[pc - 1] as number, characters[at] as number)) at--;
      if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
      if (at >= lowest) break;
    }
  }
}

function pushChoice(top: number, address: number, position: number, lowest: number, used: number): number {
  choices[top] = address;
  choices[top + 1] = position;
  choices[top + 2] = lowest;
  choices[top + 3] = used;
  return top + 4;
}

function extendTrail(used: number, tag: number, value: number): number {
  trail[used] = tag;
  trail[used + 1] = value;
  return used + 2;
}

function skipReference(code: Int32Array, pc: number, at: number, used: number): number {
  const group = code[pc + 1] as number;
  const ignoreCase = code[pc + 3] === 1;
  if (code[pc + 2] === 1) return skipText(search.begin[group] ?? new Int32Array(), at, ignoreCase);
  spend(used);
  const [start, end] = groupsOnTrail(used).slice(group * 2);
  return start === undefined ? -1 : skipText(characters.subarray(start, end), at, ignoreCase);
}
