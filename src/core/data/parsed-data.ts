import type { JsonObject, JsonValue } from '../json.js';
import { LIMITS } from '../limits.js';

/** YAML, JSON or TOML as plain values, with where each stands. Lines count from the start of the parsed text. */
export interface ParsedData {
  value: JsonValue;
  /** The line of each key and list item, by JSON pointer. */
  lines: Record<string, number>;
  /** How a number or boolean was typed, where that differs from its value. */
  spellings: Record<string, string>;
  /** Keys written again in the same object. The last value counts. */
  duplicates: { key: string; line: number }[];
}

/** Why a text cannot be read. The message names the cause and then the fix. */
export class DataError extends Error {
  readonly line: number;
  readonly isLimit: boolean;

  constructor(message: string, line: number, isLimit = false) {
    super(message);
    this.line = line;
    this.isLimit = isLimit;
  }
}

export function tooDeep(line: number): DataError {
  return new DataError(`Values are nested more than ${LIMITS.dataDepth} levels deep. Flatten them.`, line, true);
}

export function emptyData(): ParsedData {
  return { value: null, lines: {}, spellings: {}, duplicates: [] };
}

/** Every pointer repeats its parents' keys, so keeping long ones would cost the square of the input. */
const LONGEST_POINTER = 400;

/** Stands for a pointer while a YAML key is read: nothing inside a key has a place of its own. */
export const NOWHERE = '?';

function isKept(pointer: string): boolean {
  return pointer.length <= LONGEST_POINTER && !pointer.startsWith(NOWHERE);
}

export function recordLine(data: ParsedData, pointer: string, line: number): void {
  if (isKept(pointer)) data.lines[pointer] = line;
}

export function recordSpelling(data: ParsedData, pointer: string, value: JsonValue, typed: string): void {
  if (typeof value !== 'number' && typeof value !== 'boolean') return;
  if (isKept(pointer) && String(value) !== typed) data.spellings[pointer] = typed;
}

/** Assigns so that a key named `__proto__` is a key like any other. */
export function setOwn(object: JsonObject, key: string, value: JsonValue): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
