// Expressions are kept as text, so the same few functions serve an annotation, a quoted one and a docstring's type.
import type { Code } from '../symbol.js';

const STRING = String.raw`[a-zA-Z]{0,2}(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')`;
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const TOKEN = new RegExp(String.raw`${STRING}|${WORD}(?:\.${WORD})*|\d[\w.]*|#.*|(?:\s|\\\n)+|[^]`, 'gu');
const DOTTED_NAME = new RegExp(String.raw`^${WORD}(?:\.${WORD})*$`, 'u');

/** A longer expression, such as a table of data, is cut short. The link to the source has the rest. */
const LONGEST_EXPRESSION = 2000;

const isOpener = (token: string | undefined): boolean => token === '(' || token === '[' || token === '{';
const isCloser = (token: string | undefined): boolean => token === ')' || token === ']' || token === '}';

export function isDottedName(text: string): boolean {
  return DOTTED_NAME.test(text);
}

/** An expression on one line, without its comments and the commas that only its line breaks called for. */
export function oneLine(written: string): string {
  if (written.length <= LONGEST_EXPRESSION && !written.includes('\n')) return written;
  const kept: string[] = [];
  let length = 0;
  let gap = '';
  for (const [token] of written.slice(0, LONGEST_EXPRESSION * 20).matchAll(TOKEN)) {
    if (/^(?:#|\s|\\\n)/.test(token)) {
      gap += token;
      continue;
    }
    if (isCloser(token) && gap.includes('\n') && kept.at(-1) === ',') kept.pop();
    if (gap && kept.length > 0 && !isOpener(kept.at(-1)) && !isCloser(token) && token !== '.') kept.push(' ');
    kept.push(token.replace(/\s*\n\s*/g, ' '));
    gap = '';
    length += token.length;
    if (length > LONGEST_EXPRESSION) return `${kept.join('').slice(0, 80)} …`;
  }
  return kept.join('');
}

/** `Field(1, gt=0)` as `Field(`, its two items and `)`. Undefined unless the text is a name and one bracket. */
export function splitBracket(text: string): { start: string; items: string[]; end: string } | undefined {
  const start = /^[\w.]*[([{]/.exec(text)?.[0];
  if (start === undefined) return undefined;
  const items = [''];
  let depth = 1;
  for (const { 0: token, index } of text.slice(start.length).matchAll(TOKEN)) {
    depth += Number(isOpener(token)) - Number(isCloser(token));
    if (depth === 0) {
      const isWhole = start.length + index === text.length - 1;
      return isWhole ? { start, items: items.map((item) => item.trim()).filter(Boolean), end: token } : undefined;
    }
    items.push(token === ',' && depth === 1 ? '' : `${items.pop() ?? ''}${token}`);
  }
  return undefined;
}

/** The name that an expression calls or subscripts: `Generic` of `Generic[T]`. */
export function headOf(text: string): string {
  return /^["']?([^\s([{"']*)/.exec(text)?.[1] ?? '';
}

export function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** Gives the full name of a name as it is written, if it has one. */
export type NameOf = (written: string) => string | undefined;

/** Marks the names in an expression. In a type, a quoted name is a name too, and loses its quotes. */
export function markNames(text: string, nameOf: NameOf, isType: boolean): Code {
  const tokens = text.match(TOKEN) ?? [];
  const code: Code = [];
  const levels = [{ head: '', holdsTypes: isType }];
  tokens.forEach((token, index) => {
    const level = levels.at(-1) ?? { head: '', holdsTypes: false };
    if (isOpener(token)) {
      const head = lastPartOf(tokens[index - 1] ?? '');
      levels.push({ head, holdsTypes: level.holdsTypes && token === '[' && head !== 'Literal' });
    } else if (isCloser(token) && levels.length > 1) levels.pop();
    else if (token === ',' && level.head === 'Annotated') level.holdsTypes = false;

    const quoted = level.holdsTypes ? /^("""|'''|"|')(.+)\1$/.exec(token)?.[2] : undefined;
    if (quoted !== undefined) return void code.push(...markNames(quoted.trim(), nameOf, true));
    const isKeyword = tokens[index + 1] === '=' && tokens[index + 2] !== '=';
    const name = isDottedName(token) && tokens[index - 1] !== '.' && !isKeyword ? nameOf(token) : undefined;
    code.push(name === undefined ? token : { text: token, name });
  });
  return joinCode(code);
}

/** One piece of code from several, with neighbouring plain parts as one. */
export function joinCode(...pieces: (Code | string)[]): Code {
  const code: Code = [];
  for (const part of pieces.flat()) {
    const last = code.at(-1);
    if (typeof part === 'string' && typeof last === 'string') code[code.length - 1] = last + part;
    else if (part !== '') code.push(part);
  }
  return code;
}
