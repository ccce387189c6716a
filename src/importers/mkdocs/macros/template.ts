// A page is seldom a clean template: it shows braces of other languages, and calls macros that only Python has. So it
// is rewritten for Nunjucks tag by tag. What is no Jinja stays text, and an expression that fails costs only its tag.
import type { JsonObject } from '../../../core/json.js';
import { compileForSandbox, type TemplateSyntax } from '../../../sandbox/templates/compile.js';
import type { Line } from '../../shared/traced-lines.js';
import { opensBlock, readPieces, type Tag } from './pieces.js';

// The delimiters of the rewritten page are noncharacters, so that any braces in it are text.
const [OPEN, CLOSE, OPEN_VALUE, CLOSE_VALUE, OPEN_GAP, CLOSE_GAP] = [
  '\uFDE4',
  '\uFDE5',
  '\uFDE6',
  '\uFDE7',
  '\uFDE8',
  '\uFDE9',
];
export const SYNTAX: TemplateSyntax = {
  tags: {
    blockStart: OPEN,
    blockEnd: CLOSE,
    variableStart: OPEN_VALUE,
    variableEnd: CLOSE_VALUE,
    commentStart: OPEN_GAP,
    commentEnd: CLOSE_GAP,
  },
  tracesLines: true,
  passesUndefined: true,
};

/** Gives the number by which the template names a tag, when it calls a function of `render-page.ts`. */
type Numbering = (tag: Tag) => number;

/** The template for Nunjucks. Each of its lines stands for the same line of `lines`. */
export function rewrite(lines: Line[], settings: JsonObject, numberOf: Numbering): string {
  const gapFor = (text: string): string =>
    text.includes('\n') ? `${OPEN_GAP} ${text.replace(/[^\n]/g, '')} ${CLOSE_GAP}` : '';
  /** While this block is open, all is left out with it. */
  let unread: Tag | undefined;

  return readPieces(lines, settings)
    .map((piece) => {
      if (typeof piece === 'string') return unread ? gapFor(piece) : piece;
      if ('gap' in piece) return gapFor(piece.gap);
      if (unread) {
        if (piece.opener === unread && piece.name.startsWith('end')) unread = undefined;
        return gapFor(piece.written);
      }
      const block = piece.opener ?? piece;
      if (opensBlock(block) && !block.isClosed) return piece.written;
      const rewritten = tagFor(piece, numberOf);
      if (rewritten !== undefined) return rewritten + gapFor(piece.written);
      if (piece.name === '') return piece.written;
      if (piece.isClosed) unread = piece;
      return (
        statement(`set _ = _leaveOut(${numberOf(piece)}, ${Object.hasOwn(STATEMENTS, piece.name)})`) +
        gapFor(piece.written)
      );
    })
    .join('');
}

/** Goes before a template, to fetch the values that it names. So a large data file is sent only where it is used. */
export function preamble(names: string[]): string {
  const fetches = names.map((name) => statement(`if ${name} is undefined`, `set ${name} = _value("${name}")`, 'endif'));
  // A key of the data may be one of Jinja's own words, such as "none".
  return fetches.filter((fetch) => ifValid(fetch, '')).join('');
}

/** Undefined if Nunjucks cannot read the tag. */
function tagFor(tag: Tag, numberOf: Numbering): string | undefined {
  const { name, opener } = tag;
  const number = numberOf(tag);
  const attempt = (code: string): string => `_attempt((${code}), _recover(${number}, _cause))`;
  const code = tag.code.replaceAll('\n', ' ');
  if (name === '') {
    const output = ifValid(value(attempt(code)), '');
    const isChoice = output !== undefined && /\sif\s/.test(code) && !tag.isShell;
    return isChoice ? value(attempt(`(${code}) if ${checksOf(code, number)} true else ""`)) : output;
  }
  if (!opener) {
    const opening = Object.hasOwn(STATEMENTS, name) ? STATEMENTS[name]?.(code, attempt, number) : undefined;
    return opening && ifValid(opening, tag.isClosed ? endOf({ ...tag, hasElse: false }, attempt) : '');
  }
  // Once a condition cannot be worked out, no later branch is shown either.
  const isOpen = `not _isLost(${numberOf(opener)})`;
  if (name === 'else') return opener.name === 'if' ? statement(`elif ${isOpen}`) : statement('else', `if ${isOpen}`);
  if (name !== 'elif') return endOf(opener, attempt);
  const condition = ifValid(value(attempt(code)), '') ? code : '_unreadable()';
  return statement(`elif ${isOpen} and ${attempt(ifKnown(condition, number))}`);
}

const statement = (...codes: string[]): string => codes.map((code) => `${OPEN} ${code} ${CLOSE}`).join('');
const value = (code: string): string => `${OPEN_VALUE} ${code} ${CLOSE_VALUE}`;

/** A condition fails if it names a value that we do not know. A guess could show what `{% if not public %}` hid. */
function ifKnown(condition: string, number: number): string {
  return `${checksOf(condition, number)}(${condition})`;
}

function checksOf(code: string, number: number): string {
  return namesIn(code)
    .map((name) => `_isKnown(${number}, "${name}", ${name} is defined) and `)
    .join('');
}

/** The values that an expression names, each with its dotted members. */
export function namesIn(code: string): string[] {
  const bare = code.replace(/"[^"]*"|'[^']*'|(?:\||\bis(?:\s+not)?\s)\s*\w+/g, ' ');
  const paths = [...new Set(bare.match(/(?<![\w.])[a-z_]\w*(?:\.\w+)*\b(?![\w.]|\s*(?:\(|=[^=]))/gi))];
  return paths.filter((path) => !/^(?:and|or|not|in|if|else|true|false|none)$/i.test(path));
}

function ifValid(opening: string, end: string): string | undefined {
  return 'code' in compileForSandbox(opening + end, SYNTAX) ? opening : undefined;
}

type Rewriter = (code: string, attempt: (code: string) => string, number: number) => string | undefined;

const CONTEXT = /\s(?:with|without) context\s*$/;

/** Jinja's statements in Nunjucks' words. Nunjucks has no `with`, and cannot set a member of an object. */
const STATEMENTS: Record<string, Rewriter> = {
  if: (code, attempt, number) => statement(`if ${attempt(ifKnown(code, number))}`),
  for(code, attempt) {
    const [, targets, source = '', test] = /^([\w\s,()]{1,200}?) in\s(.*?)(?:\sif\s(.*))?$/.exec(code) ?? [];
    return (
      targets &&
      statement(`for ${targets.replace(/[()]/g, '')} in ${attempt(source)}${test ? ` if ${attempt(test)}` : ''}`)
    );
  },
  set(code, attempt) {
    const [, name, key, written] = /^(\w+)(?:\.(\w+))?\s*(?:=(.*))?$/.exec(code) ?? [];
    if (name === undefined || written === undefined) return name && statement(`set ${code}`);
    return statement(
      key ? `set _ = ${attempt(`${name}.update({"${key}": ${written}})`)}` : `set ${name} = ${attempt(written)}`,
    );
  },
  with(code, attempt) {
    const names = [...code.replace(/"[^"]*"|'[^']*'|\([^()]*\)/g, '').matchAll(/(\w+)\s*=(?!=)/g)].map(
      ([, name]) => name,
    );
    return statement(`for ${[...names, '_'].join(', ')} in ${attempt(`[dict(${code}).values()]`)}`);
  },
  macro: (code) => statement(`macro ${code}`),
  block: () => statement('if true'),
  filter: () => statement('set _body'),
  include(code, attempt, number) {
    const [name = '', ...options] = code.replace(CONTEXT, '').split(/\signore missing/);
    return statement(`include _file(${number}, ${attempt(name)}, ${options.length > 0})`);
  },
  import(code, attempt, number) {
    const [, file = '', name] = /^(.*)\sas\s+(\w+)$/.exec(code.replace(CONTEXT, '')) ?? [];
    return name && statement(`import _file(${number}, ${attempt(file)}) as ${name}`);
  },
  from(code, attempt, number) {
    const [, file = '', names] = /^(.*)\simport\s(.*)$/.exec(code.replace(CONTEXT, '')) ?? [];
    const sets = [...(names ?? '').matchAll(/(\w+)(?:\s+as\s+(\w+))?/g)].map(
      ([, name, alias]) => `set ${alias ?? name} = _module.${name}`,
    );
    return names && statement(`import _file(${number}, ${attempt(file)}) as _module`, ...sets);
  },
};

function endOf({ name, code, hasElse }: Tag, attempt: (code: string) => string): string {
  if (name === 'filter')
    return statement('endset') + value(`${attempt(`_body | ${code.replaceAll('\n', ' ')}`)} or ""`);
  if (name === 'for' && hasElse) return statement('endif', 'endfor');
  return statement(name === 'with' ? 'endfor' : name === 'block' ? 'endif' : `end${name}`);
}
