import { SET_BYTES } from '../../../src/highlight/grammar-format.js';
import { OP } from '../../../src/highlight/instructions.js';
import {
  END_BRANCH,
  FIRST_PRINTABLE,
  LAND,
  NumberReader,
  OPERANDS,
  unpackProgram,
} from '../../../src/highlight/packed-program.js';

/** A number in seven-bit groups, the lowest first. */
export function packNumber(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...packNumber(value >> 7)];
}

/** The bytes that `unpackProgram` turns back into these instructions. */
export function packProgram(program: number[]): Uint8Array {
  const bytes = packNumber(program.length);
  const open: number[] = [];
  for (let at = 0; at < program.length;) {
    for (; open.at(-1) === at; open.pop()) bytes.push(LAND);
    const [code = 0, first = 0] = program.slice(at, at + 2);
    const operands = OPERANDS[code] ?? [];
    if (code === OP.character && first >= FIRST_PRINTABLE && first < 128) {
      bytes.push(first);
    } else if (code === OP.jump && first > at) {
      bytes.push(END_BRANCH);
      open.splice(-1, 1, first);
    } else {
      bytes.push(code);
      for (const [index, operand] of operands.entries()) {
        const value = program[at + 1 + index] ?? 0;
        if (operand === 'forward') open.push(value);
        else bytes.push(...packNumber({ number: value, set: value / SET_BYTES, back: at - value }[operand]));
      }
    }
    at += 1 + operands.length;
  }

  const packed = Uint8Array.from(bytes);
  const unpacked = unpackProgram(new NumberReader(packed, 0));
  if (program.some((value, at) => value !== unpacked[at])) throw new Error('A program has addresses that do not nest.');
  return packed;
}
