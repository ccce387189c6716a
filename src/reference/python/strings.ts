import type { Node } from 'web-tree-sitter';
import { dedent, indentOf, trimBlank } from './docstrings/lines.js';
import type { Line } from './statements.js';

const ESCAPES: Record<string, string> = { '\\': '\\', "'": "'", '"': '"', n: '\n', t: '\t' };
const TAB_WIDTH = 8;
const QUOTE_REACH = 80;

/** The text of a string literal, tidied as Python tidies a docstring. Undefined for any other expression. */
export function stringLines(node: Node | null | undefined): Line[] | undefined {
  const lines = node ? literalLines(node) : undefined;
  if (!lines) return undefined;
  const [first, ...rest] = lines.map(({ text, line }) => ({ text: expandTabs(text).trimEnd(), line }));
  return trimBlank(first ? [{ ...first, text: first.text.trimStart() }, ...dedent(rest)] : []);
}

function literalLines(node: Node): Line[] | undefined {
  if (node.type === 'string') return decode(node.text, node.startPosition.row + 1);
  if (node.type !== 'concatenated_string' && node.type !== 'parenthesized_expression') return undefined;
  const lines: Line[] = [];
  for (const child of node.namedChildren.filter(({ type }) => type !== 'comment')) {
    const [first, ...rest] = literalLines(child) ?? [];
    if (!first) return undefined;
    const last = lines.pop();
    lines.push(last ? { text: last.text + first.text, line: last.line } : first);
    for (const line of rest) lines.push(line);
  }
  return lines;
}

function decode(literal: string, firstLine: number): Line[] | undefined {
  const [opening, prefix = '', quote = ''] = /^([ru]?)("""|'''|"|')/i.exec(literal) ?? [];
  if (opening === undefined) return undefined;
  const written = literal.slice(opening.length, -quote.length).split('\n');
  if (/r/i.test(prefix)) return written.map((text, index) => ({ text, line: firstLine + index }));

  const margin = marginOf(written);
  const lines: Line[] = [];
  let continued: Line | undefined;
  written.forEach((text, index) => {
    let continues = false;
    const plain = text.replace(
      /\\(x[\da-f]{2}|u[\da-f]{4}|U000[\da-f]{5}|.|$)/gi,
      (whole, escape: string, at: number) => {
        if (escape.length > 1) return String.fromCodePoint(parseInt(escape.slice(1), 16) || 0xfffd);
        continues = escape === '';
        if (written.length > 1 && /[nt]/.test(escape) && isInQuotes(text, at)) return whole;
        // Click marks a paragraph of help with a lone \b or \f. Elsewhere, as in \beta, the backslash was meant.
        return continues || /^\\[bf]$/.test(text.trim()) ? '' : (ESCAPES[escape] ?? whole);
      },
    );
    const line = continued?.text ? continued.line : firstLine + index;
    const joined = (continued?.text ?? '') + plain;
    continued = continues ? { text: joined, line } : undefined;
    if (continues) return;
    // What follows a `\n` would stand left of all other lines, which would then keep their indent and be read as code.
    const parts = joined
      .split('\n')
      .map((part, count) => (count === 0 || part.startsWith(margin) ? part : margin + part));
    for (const part of parts) lines.push({ text: part, line });
  });
  // After `"""\`, the first line is indented like the others.
  return written[0] === '\\' ? [{ text: '', line: firstLine }, ...lines] : lines;
}

/** The indent that all lines after the first share. */
function marginOf(written: string[]): string {
  const indents = written.slice(1).flatMap((text) => (text.trim() ? text.slice(0, indentOf({ text, line: 0 })) : []));
  return indents.reduce((least, indent) => (indent.length < least.length ? indent : least), indents[0] ?? '');
}

/** An author who writes `"\n"` in a docstring of several lines speaks of that character, and wants no line break. */
function isInQuotes(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - QUOTE_REACH), at), text.slice(at, at + QUOTE_REACH)];
  return ['"', "'", '`'].some((quote) => before.includes(quote) && after.includes(quote));
}

function expandTabs(text: string): string {
  if (!text.includes('\t')) return text;
  return text.split('\t').reduce((done, part) => done + ' '.repeat(TAB_WIDTH - (done.length % TAB_WIDTH)) + part);
}
