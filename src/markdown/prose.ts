// Tells prose from code in Markdown that has not been parsed yet, for the steps that rewrite a page's text.
import { memoize } from '../core/memoize.js';

/** Fenced or indented code. All positions are offsets into the text. */
export interface CodeBlock {
  start: number;
  end: number;
  /** What follows the opening marks. Indented code has none. */
  info?: string;
  /** Where the closing marks' line starts. */
  bodyEnd: number;
}

export interface ProseVisitor {
  /** Where `visit` is called. */
  pattern: RegExp;
  /** Returns the end of what it read, so that scanning goes on from there. */
  visit(at: number): number | undefined;
  visitBlock?(block: CodeBlock): void;
}

/** The indentation and the marks of quotes and lists at the start of a line. */
export const MARGIN = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t]){0,200}/;

const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/;
/** After these lines, indentation marks content and not code: a callout, a tab, a footnote, a definition, a tag. */
const INDENTS_CONTENT = /^(?:!!!|\?\?\?|===|\[\^[^\]]*\]:|:|\/\/\/|<[a-zA-Z]|\{[{%])/;
const CODE_OPENER = /\\[^\w\s]|`+|<!--|<(?:code|pre|script|style|textarea)(?=[\s>])|\{%-? ?raw ?-?%\}/;
const PARAGRAPH_END = /\n[ \t>]{0,200}(?:\n|[-*+] |\d+[.)] |#{1,6} |\||:::|<\/?[A-Z]|\{\{[<%])|$/g;
const CODE_INDENT = 4;

const withCodeOpeners = memoize(({ source }: RegExp) => new RegExp(`(${source})|${CODE_OPENER.source}`, 'gm'));

/** Visits each match of a pattern that is outside code, comments and `{% raw %}`, and has no backslash before it. */
export function scanProse(text: string, hasIndentedCode: boolean, visitor: ProseVisitor): void {
  const blocks = codeBlocksOf(text, hasIndentedCode).reverse();
  const next = new RegExp(withCodeOpeners(visitor.pattern));
  const closers = new Closers(text);
  for (;;) {
    const from = next.lastIndex;
    const match = next.exec(text);
    const at = match?.index ?? Infinity;
    let passed = 0;
    for (let block = blocks.at(-1); block && block.start <= at; block = blocks.at(-1)) {
      if (block.start >= from) visitor.visitBlock?.(block);
      passed = block.start >= from ? block.end : passed;
      blocks.pop();
    }
    if (!match) return;
    const read = passed > at ? passed : match[1] === undefined ? undefined : visitor.visit(at);
    next.lastIndex = read ?? closers.after(match[0], at, blocks.at(-1)?.start ?? text.length);
  }
}

/** Finds where code or a comment ends, and never searches twice for an end that is missing. */
class Closers {
  private readonly missing = new Set<string>();
  private paragraphEnd = -1;

  constructor(private readonly text: string) {}

  after(opener: string, at: number, nextBlock: number): number {
    const from = at + Math.max(opener.length, 1);
    if (opener.startsWith('`')) return this.afterSpan(opener, from, nextBlock);
    const tag = /^<(code|pre|script|style|textarea)$/.exec(opener)?.[1];
    const closer = tag ? `</${tag}>` : opener === '<!--' ? '-->' : /^\{%.*raw/.test(opener) ? 'endraw' : undefined;
    if (closer === undefined || this.missing.has(closer)) return from;
    const end = this.text.indexOf(closer, from);
    if (end === -1) this.missing.add(closer);
    return end === -1 ? from : end + closer.length;
  }

  private afterSpan(ticks: string, from: number, nextBlock: number): number {
    if (this.paragraphEnd < from) {
      PARAGRAPH_END.lastIndex = from;
      this.paragraphEnd = PARAGRAPH_END.exec(this.text)?.index ?? from;
    }
    for (const run of this.text.slice(from, Math.min(this.paragraphEnd, nextBlock)).matchAll(/`+/g)) {
      if (run[0] === ticks) return from + run.index + ticks.length;
    }
    return from;
  }
}

function codeBlocksOf(text: string, hasIndentedCode: boolean): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  /** For each open list item or container, its own column and the one from which a line is code. */
  const containers: { column: number; codeColumn: number }[] = [];
  let fence: { block: CodeBlock; marks: string; column: number; isQuoted: boolean } | undefined;
  let mayStartCode = true;
  let seeThrough: string | undefined;
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end === -1) end = text.length;
    const line = text.slice(start, end);
    const space = /^[ \t>]*/.exec(line)?.[0] ?? '';
    const column = widthOf(space);

    if (fence && (!fence.isQuoted || space.includes('>'))) {
      const rest = line.slice(space.length).trimEnd();
      const closes = rest.startsWith(fence.marks) && /^(?:`+|~+)$/.test(rest);
      const isAligned = column < fence.column + CODE_INDENT || !hasIndentedCode;
      Object.assign(fence.block, { end, bodyEnd: closes ? start : end });
      if (closes && isAligned && fence.isQuoted === space.includes('>')) fence = undefined;
      continue;
    }
    fence = undefined;
    if (space === line) {
      mayStartCode = true;
      continue;
    }

    while ((containers.at(-1)?.column ?? -1) > column) containers.pop();
    const codeColumn = containers.findLast((open) => open.column < column)?.codeColumn ?? CODE_INDENT;
    if (hasIndentedCode && mayStartCode && column >= codeColumn) {
      blocks.push({ start, end, bodyEnd: end });
      continue;
    }
    const margin = MARGIN.exec(line)?.[0] ?? '';
    const rest = line.slice(margin.length);
    const outer = containers.at(-1)?.column === column ? containers.pop() : undefined;
    if (INDENTS_CONTENT.test(rest)) containers.push({ column, codeColumn: widthOf(margin) + 2 * CODE_INDENT });
    else if (margin !== space) containers.push({ column, codeColumn: widthOf(margin) + CODE_INDENT + 1 });
    else if (outer && !mayStartCode) containers.push(outer);

    const [, marks, info = ''] = FENCE.exec(rest) ?? [];
    mayStartCode = marks !== undefined || rest.startsWith('#');
    if (marks === undefined) continue;
    const block = { start: start + margin.length, end, info: info.trim(), bodyEnd: end };
    blocks.push(block);
    // This fence only hides MDX from tools that cannot read it, so its content is prose.
    if (block.info === 'mdx-code-block') seeThrough = marks;
    else if (marks === seeThrough && block.info === '') seeThrough = undefined;
    else fence = { block, marks, column: widthOf(margin), isQuoted: margin.includes('>') };
  }
  return blocks;
}

/** The width of a margin in columns, from the last mark of a quote. */
function widthOf(margin: string): number {
  const own = margin.includes('>') ? margin.replace(/^.*> ?/, '') : margin;
  return own.includes('\t') ? own.replaceAll('\t', '    ').length : own.length;
}

/** The end of the start tag at `at`, whose attributes may hold `>` between quotes or braces. */
export function endOfTag(text: string, at: number, limit = text.length): number | undefined {
  let depth = 0;
  let quote = '';
  for (let index = at + 1; index < limit; index++) {
    const character = text.charAt(index);
    if (quote) {
      if (character === quote) quote = '';
      else if (character === '\\' && depth > 0) index++;
    } else if ('"\'`'.includes(character) && /[=\s([{,:?+]/.test(text.charAt(index - 1))) quote = character;
    else if (character === '{') depth++;
    else if (character === '}') depth--;
    else if (depth <= 0 && character === '<') return undefined;
    else if (depth <= 0 && character === '>') return index + 1;
  }
  return undefined;
}
