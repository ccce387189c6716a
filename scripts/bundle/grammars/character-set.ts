import type { CharacterClassElementNode, CharacterSetNode } from 'oniguruma-parser/parser';
import { OUTSIDE_LINE } from '../../../src/highlight/grammar-format.js';

/** A bit for each ASCII character, and one for the places before and after the line. */
export type Mask = bigint;
export const OUTSIDE: Mask = 1n << BigInt(OUTSIDE_LINE);
export const LINE_FEED: Mask = 1n << 10n;
export const ALL: Mask = ((1n << 128n) - 1n) | OUTSIDE;

export interface CharacterSet {
  ascii: Mask;
  /** Decides for the characters outside ASCII. Absent where there are none. */
  beyondAscii?: RegExp;
}

const NAMED_SETS: Record<string, string> = {
  alnum: String.raw`[\p{Alpha}\p{Nd}]`,
  alpha: String.raw`\p{Alpha}`,
  any: '[^]',
  ascii: String.raw`\p{ASCII}`,
  blank: String.raw`[\p{Zs}\t]`,
  cntrl: String.raw`\p{Cc}`,
  digit: String.raw`\p{Nd}`,
  dot: String.raw`[^\n]`,
  graph: String.raw`[^\p{space}\p{Cc}\p{Cn}\p{Cs}]`,
  hex: String.raw`\p{AHex}`,
  lower: String.raw`\p{Lower}`,
  newline: String.raw`[\n-\r\x85\u2028\u2029]`,
  print: String.raw`[^\p{Cc}\p{Cn}\p{Cs}]`,
  punct: String.raw`\p{P}`,
  space: String.raw`\p{space}`,
  upper: String.raw`\p{Upper}`,
  word: String.raw`[\p{Alpha}\p{M}\p{Nd}\p{Pc}]`,
  xdigit: String.raw`\p{AHex}`,
};

const sets = new Map<string, CharacterSet>();

/** Equal sets are the same object. */
export function characterSet(node: CharacterClassElementNode, ignoreCase = false): CharacterSet {
  const source = sourceOf(node);
  const flags = ignoreCase ? 'iu' : 'u';
  let set = sets.get(flags + source);
  if (!set) {
    const regExp = new RegExp(source, flags);
    const ascii = maskOf(regExp);
    set = isAscii(node) ? { ascii } : { ascii, beyondAscii: regExp };
    sets.set(flags + source, set);
  }
  return set;
}

export function maskOf(pattern: RegExp): Mask {
  let mask = 0n;
  for (let code = 0; code < 128; code++) if (pattern.test(String.fromCharCode(code))) mask |= 1n << BigInt(code);
  return mask;
}

function isAscii(node: CharacterClassElementNode): boolean {
  if (node.type === 'Character') return node.value < 128;
  if (node.type === 'CharacterClassRange') return node.max.value < 128;
  return node.type === 'CharacterClass' && !node.negate && node.body.every(isAscii);
}

/** A JavaScript pattern for one character of the set. */
function sourceOf(node: CharacterClassElementNode): string {
  if (node.type === 'Character') return `[${escape(node.value)}]`;
  if (node.type === 'CharacterClassRange') return `[${escape(node.min.value)}-${escape(node.max.value)}]`;
  const source = node.type === 'CharacterSet' ? namedSet(node) : combine(node.kind, node.body.map(sourceOf));
  return node.negate ? `(?:(?!${source})[^])` : source;
}

function combine(kind: 'union' | 'intersection', parts: string[]): string {
  if (kind === 'intersection') return `(?:${parts.map((part) => `(?=${part})`).join('')}[^])`;
  const simple = parts.filter((part) => /^\[(?!\^)/.test(part));
  const merged = `[${simple.map((part) => part.slice(1, -1)).join('')}]`;
  const rest = parts.filter((part) => !simple.includes(part));
  return rest.length === 0 ? merged : `(?:${[merged, ...rest].join('|')})`;
}

function namedSet(node: CharacterSetNode): string {
  const name = node.value ?? node.kind;
  const source = [NAMED_SETS[name.toLowerCase()], `\\p{${name}}`, `\\p{${name.toUpperCase()}}`, `\\p{sc=${name}}`].find(
    (candidate) => candidate !== undefined && isValid(candidate),
  );
  if (!source) throw new Error(`The character set "${name}" is not supported.`);
  return source;
}

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

function escape(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}
