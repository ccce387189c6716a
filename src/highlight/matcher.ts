// Runs a compiled pattern at one position, with Oniguruma's semantics. A RegExp would first have to be translated
// and compiled, in every thread, which costs more than all the matching of a usual site; nor could it be stopped.
import { type GrammarFile, type Pattern, bitOf } from './grammar-file.js';
import { BEYOND_ASCII, OUTSIDE_LINE } from './grammar-format.js';
import type { Op } from './instructions.js';
import { START, characters, isWord, kinds } from './line.js';
import { RunawayError, descend, search, skipReference, spend } from './search.js';
import {
  CALLED,
  type Groups,
  OPENED,
  RETURNED,
  ROOM,
  extendTrail,
  groupsOnTrail,
  lastOnTrail,
  loopTag,
  returnAddress,
} from './trail.js';

/** The paths still to try, in fours: address, position, the lowest position to give back to, length of the trail. */
const choices = new Int32Array(ROOM);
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

/**
 * Returns where the match ends, or -1. It must end at `stop`, unless that is -1.
 * This is the hot loop: V8 makes a jump table only of literal cases, hence `satisfies`.
 */
function run(
  grammar: GrammarFile,
  code: Int32Array,
  pc: number,
  at: number,
  stop: number,
  base: number,
  used: number,
): number {
  const { sets } = grammar;
  let top = base;
  descend();
  for (;;) {
    const kind = kinds[at] as number;
    const operand = code[pc + 1] as number;
    switch (code[pc]) {
      case 0 satisfies Op['character']:
        if (characters[at] !== operand) break;
        at++;
        pc += 2;
        continue;
      case 1 satisfies Op['set']:
        if (!has(grammar, operand, at)) break;
        at++;
        pc += 2;
        continue;
      case 2 satisfies Op['run']:
      case 3 satisfies Op['span']: {
        const start = at;
        const lowest = at + (code[pc + 2] as number);
        const highest = at + (code[pc + 3] as number);
        while (at < highest && has(grammar, operand, at)) at++;
        spend(at - start);
        if (at < lowest) break;
        if (code[pc] === (3 satisfies Op['span'])) {
          pc += 4;
          continue;
        }
        pc += 5;
        if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
        if (bitOf(sets, code[pc - 1] as number, kinds[at] as number) === 0) break;
        continue;
      }
      case 4 satisfies Op['fork']: {
        spend(1);
        if (top + used > ROOM / 2) throw new RunawayError();
        const other = code[pc + 3] as number;
        const otherFits = bitOf(sets, code[pc + 2] as number, kind) === 1;
        if (bitOf(sets, operand, kind) === 1) {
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
        if (has(grammar, operand, at) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 9 satisfies Op['previousIn']:
        if (has(grammar, operand, at - 1) === (code[pc + 2] === 1)) break;
        pc += 3;
        continue;
      case 10 satisfies Op['ahead']: {
        const found = bitOf(sets, operand, kind) === 1 && run(grammar, code, pc + 4, at, -1, top, used) >= 0;
        if (found === (code[pc + 2] === 1)) break;
        if (found) used = trailLength;
        pc = code[pc + 3] as number;
        continue;
      }
      case 11 satisfies Op['behind']: {
        const longest =
          bitOf(sets, operand, kinds[at - 1] as number) === 1 ? Math.min(at - START, code[pc + 4] as number) : -1;
        let length = code[pc + 3] as number;
        while (length <= longest && run(grammar, code, pc + 6, at - length, at, top, used) < 0) length++;
        spend(length);
        if (length <= longest === (code[pc + 2] === 1)) break;
        if (length <= longest) used = trailLength;
        pc = code[pc + 5] as number;
        continue;
      }
      case 12 satisfies Op['atomic']:
        at = run(grammar, code, pc + 2, at, -1, top, used);
        if (at < 0) break;
        used = trailLength;
        pc = operand;
        continue;
      case 13 satisfies Op['accept']:
        if (stop >= 0 && at !== stop) break;
        trailLength = used;
        search.depth--;
        return at;
      case 14 satisfies Op['lineStart']:
        if (at !== START) break;
        pc += 1;
        continue;
      case 15 satisfies Op['lineEnd']:
        if (kind !== 10 && kind !== OUTSIDE_LINE) break;
        pc += 1;
        continue;
      case 16 satisfies Op['textStart']:
        if (at !== START || !search.atTextStart) break;
        pc += 1;
        continue;
      case 17 satisfies Op['searchStart']:
        if (at !== search.anchor) break;
        pc += 1;
        continue;
      case 18 satisfies Op['wordBoundary']:
      case 19 satisfies Op['notWordBoundary']:
        if ((isWord(at - 1) !== isWord(at)) !== (code[pc] === (18 satisfies Op['wordBoundary']))) break;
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
      if (top === base) {
        search.depth--;
        return -1;
      }
      top -= 4;
      pc = choices[top] as number;
      at = choices[top + 1] as number;
      used = choices[top + 3] as number;
      const lowest = choices[top + 2] as number;
      if (lowest < 0) break;
      while (at >= lowest && bitOf(sets, code[pc - 1] as number, kinds[at] as number) === 0) at--;
      if (at > lowest) top = pushChoice(top, pc, at - 1, lowest, used);
      if (at >= lowest) break;
    }
  }
}

function has(grammar: GrammarFile, set: number, at: number): boolean {
  const kind = kinds[at] as number;
  if (kind === BEYOND_ASCII) return grammar.hasBeyondAscii(set, characters[at] as number);
  return bitOf(grammar.sets, set, kind) === 1;
}

function pushChoice(top: number, address: number, position: number, lowest: number, used: number): number {
  choices[top] = address;
  choices[top + 1] = position;
  choices[top + 2] = lowest;
  choices[top + 3] = used;
  return top + 4;
}
