import { Parser, type Expression, type Options, type Program } from 'acorn';
import jsx from 'acorn-jsx';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { LIMITS } from '../../core/limits.js';

class TooDeep extends Error {}

type Step = (this: { brackets?: number; elements?: number }, ...args: unknown[]) => unknown;

/** Every bracket and every element is read by one of these two steps, which here count how deep they are. */
function limitDepth(Base: typeof Parser): typeof Parser {
  class Limited extends Base {}
  const steps = Limited.prototype as unknown as Record<string, Step>;
  for (const [name, counter] of [
    ['parseExprAtom', 'brackets'],
    ['jsx_parseElementAt', 'elements'],
  ] as const) {
    const step = steps[name] as Step;
    steps[name] = function (...args) {
      this[counter] = (this[counter] ?? 0) + 1;
      if (this[counter] > LIMITS.nesting + 1) throw new TooDeep();
      const node = step.apply(this, args);
      this[counter]--;
      return node;
    };
  }
  return Limited;
}

const JsxParser = Parser.extend(jsx(), limitDepth);
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
  preserveParens: true,
};
const SPACE_AND_COMMENTS = /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y;

/** Characters read on one page. What is never closed is read again from each later start, which would take hours. */
const MAX_READ = 200_000_000;
const readOf = stateOf(() => ({ characters: 0 }));

export interface Braces {
  /** Absent if the braces hold only comments. */
  expression?: Expression;
  /** With both braces. */
  length: number;
}

/** Reads `{…}` at the start of `text`, or with `opener`, `{...…}`. Nothing is run. */
export function readBraces(text: string, page: PageState, opener = '{'): Braces | undefined {
  let end = skipSpace(text, opener.length);
  let expression: Expression | undefined;
  if (text[end] !== '}') {
    expression = readExpression(text.slice(opener.length), page);
    if (!expression) return undefined;
    end = skipSpace(text, opener.length + expression.end);
  }
  countRead(end, page);
  return text[end] === '}' ? { expression, length: end + 1 } : undefined;
}

/** The expression that `text` starts with. Anything may follow it. */
export function readExpression(text: string, page: PageState): Expression | undefined {
  try {
    return JsxParser.parseExpressionAt(text, 0, OPTIONS);
  } catch (thrown) {
    refuseTooDeep(thrown, page);
    countRead(endsTooSoon(thrown, text) ? text.length : reachOf(thrown, text), page);
    return undefined;
  }
}

/** `unfinished` if more lines might complete it. */
export function readProgram(text: string, page: PageState): Program | 'unfinished' | 'invalid' {
  countRead(text.length, page);
  try {
    return JsxParser.parse(text, OPTIONS);
  } catch (thrown) {
    refuseTooDeep(thrown, page);
    return endsTooSoon(thrown, text) ? 'unfinished' : 'invalid';
  }
}

export function countRead(characters: number, page: PageState): void {
  readOf(page).characters += characters;
  if (readOf(page).characters <= MAX_READ) return;
  const message = 'This page has too many tags or braces that never close. Close them, or write \\{ and \\< for text.';
  throw new DiagnosticError(error('page-too-complex', message, { file: page.start.file }));
}

function refuseTooDeep(thrown: unknown, { start }: PageState): void {
  if (!(thrown instanceof TooDeep)) return;
  const message = `Tags or brackets in an expression nest more than ${LIMITS.nesting} levels deep on this page. Flatten them.`;
  throw new DiagnosticError(error('markdown-too-deep', message, { file: start.file }));
}

function skipSpace(text: string, from: number): number {
  SPACE_AND_COMMENTS.lastIndex = from;
  return from + (SPACE_AND_COMMENTS.exec(text)?.[0].length ?? 0);
}

function endsTooSoon(thrown: unknown, text: string): boolean {
  return reachOf(thrown, text) >= text.length || String(thrown).includes('Unterminated comment');
}

/** How far the parser came. */
function reachOf(thrown: unknown, text: string): number {
  return (thrown as { raisedAt?: number }).raisedAt ?? text.length;
}
