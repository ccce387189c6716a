// A pattern's program as a grammar's file holds it. scripts/bundle/grammars/pack-program.ts writes this form.
//
// A printable ASCII byte is the instruction to match that character. Any other instruction is its code, then its
// operands. Addresses that point forward are not stored, since they nest: each stays open until a `LAND` closes it.
import { SET_BYTES } from './grammar-format.js';
import { OP } from './instructions.js';

export const FIRST_PRINTABLE = 32;
/** The newest open address points here. */
export const LAND = 30;
/** A jump forward. It ends a branch, so the newest open address points after it, and its own address opens. */
export const END_BRANCH = 31;

/** `back` is an address, stored as its distance from the instruction. A set is stored as its place in the table. */
export type Operand = 'number' | 'set' | 'back' | 'forward';

const OPERANDS_BY_NAME: Partial<Record<keyof typeof OP, Operand[]>> = {
  character: ['number'],
  set: ['set'],
  run: ['set', 'number', 'number', 'set'],
  span: ['set', 'number', 'number'],
  fork: ['set', 'set', 'forward'],
  jump: ['back'],
  close: ['number'],
  nextIn: ['set', 'number'],
  previousIn: ['set', 'number'],
  ahead: ['set', 'number', 'forward'],
  behind: ['set', 'number', 'number', 'number', 'forward'],
  atomic: ['forward'],
  mark: ['back'],
  loopIfMoved: ['back'],
  reference: ['number', 'number', 'number'],
  call: ['number'],
};

/** The operands of each instruction, by its code. */
export const OPERANDS: Operand[][] = [];
for (const [name, code] of Object.entries(OP)) OPERANDS[code] = OPERANDS_BY_NAME[name as keyof typeof OP] ?? [];

/** Reads numbers that are stored in seven-bit groups, the lowest first. */
export class NumberReader {
  constructor(
    readonly bytes: Uint8Array,
    public offset: number,
  ) {}

  next(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++] as number;
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }
}

export function unpackProgram(reader: NumberReader): Int32Array {
  const length = reader.next();
  // The matcher reads an operand ahead, even of an instruction that has none.
  const program = new Int32Array(length + 1);
  const open: number[] = [];
  const { bytes } = reader;
  for (let at = 0; at < length;) {
    const code = bytes[reader.offset++] as number;
    if (code >= FIRST_PRINTABLE) {
      program[at++] = OP.character;
      program[at++] = code;
    } else if (code === LAND) {
      program[open.pop() as number] = at;
    } else if (code === END_BRANCH) {
      program[at++] = OP.jump;
      program[open.pop() as number] = at + 1;
      open.push(at++);
    } else {
      const start = at;
      program[at++] = code;
      // This code runs cold, where an iterator costs more than the decoding.
      const operands = OPERANDS[code] as Operand[];
      for (let index = 0; index < operands.length; index++, at++) {
        const operand = operands[index];
        if (operand === 'forward') open.push(at);
        else if (operand === 'set') program[at] = reader.next() * SET_BYTES;
        else program[at] = operand === 'back' ? start - reader.next() : reader.next();
      }
    }
  }
  return program;
}
