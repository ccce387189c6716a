/**
 * The matcher's instructions, with their operands. A *guard* is the set of characters at which a path can
 * succeed; it saves trying that path. An inner body follows its instruction and ends with `accept`.
 */
export const OP = {
  /** code point */
  character: 0,
  /** set */
  set: 1,
  /** set, min, max, guard of what follows: as many as possible, giving back on failure */
  run: 2,
  /** set, min, max: as many as possible, giving none back */
  span: 3,
  /** guard of the next instruction, guard of the address, address to try on failure */
  fork: 4,
  /** address */
  jump: 5,
  open: 6,
  /** group */
  close: 7,
  /** set, negate */
  nextIn: 8,
  /** set, negate */
  previousIn: 9,
  /** guard, negate, address after the inner body */
  ahead: 10,
  /** guard of the last character, negate, min length, max length, address after the inner body */
  behind: 11,
  /** address after the inner body */
  atomic: 12,
  accept: 13,
  lineStart: 14,
  lineEnd: 15,
  textStart: 16,
  searchStart: 17,
  wordBoundary: 18,
  notWordBoundary: 19,
  /** address of the loop: notes where this round starts */
  mark: 20,
  /** address of the loop: repeats it unless this round was empty */
  loopIfMoved: 21,
  /** group, whether of the `begin` match, ignore case */
  reference: 22,
  /** address */
  call: 23,
  return: 24,
} as const;

export type Op = typeof OP;

/** The `max` of a repeat with none. */
export const UNBOUNDED = (1 << 21) - 1;
