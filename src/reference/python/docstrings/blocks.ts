// Turns the blocks of a docstring into Markdown. What is Markdown already passes through.
import { LIMITS } from '../../../core/limits.js';
import type { Line } from '../statements.js';
import { inlineMarkdown, type InlineContext } from './inline.js';
import {
  dedent,
  endOfFence,
  endOfIndented,
  hanging,
  indentOf,
  isUnderline,
  nextWhere,
  prefixed,
  trimBlank,
} from './lines.js';
import { tableAt } from './tables.js';

export const DIRECTIVE = /^\s*\.\.\s+([\w:-]+?) ?::(?:\s+(.*))?$/;

/** The kind of callout for each word that may name one. */
export const CALLOUTS: Record<string, string> = {
  admonition: 'NOTE',
  attention: 'WARNING',
  caution: 'CAUTION',
  danger: 'CAUTION',
  error: 'CAUTION',
  hint: 'TIP',
  important: 'IMPORTANT',
  info: 'NOTE',
  note: 'NOTE',
  seealso: 'NOTE',
  tip: 'TIP',
  todo: 'NOTE',
  warning: 'WARNING',
};

const VERSION_NOTES: Record<string, string> = {
  versionadded: 'Added in version',
  versionchanged: 'Changed in version',
  versionremoved: 'Removed in version',
  deprecated: 'Deprecated since version',
};

const CODE_DIRECTIVES = /^(?:code|code-block|sourcecode|doctest|testcode|testoutput|ipython|plot|parsed-literal)$/;
/** These tell Sphinx something, and show nothing. */
const SILENT_DIRECTIVES = /^(?:currentmodule|module|highlight|index|contents|testsetup|testcleanup|default-role)$/;
/** In Markdown, `:smile:` is an emoji. So a field's name starts with a capital, or is one that docstrings really use. */
const OTHER_FIELD =
  /^:([A-Z][A-Za-z ]{1,30}|authors?|contact|copyright|date|deprecated|examples?|licen[cs]e|maintainer|module|notes?|platforms?|see(?:also)?|since|status|synopsis|todo|usage|version):(?: +(.*))?$/;
/** Markdown's own blocks, whose indented content is no code. */
const CONTAINER = /^\s*(?:[-*+] |\d+[.)] |!!!|\?\?\?|===|: |\[\^)/;
/** A line of at most this many words is no sentence that had to wrap. */
const TERM_WORDS = 4;

/** A block's Markdown, and the index after its last line. */
export interface Block {
  lines: Line[];
  end: number;
}

export function blockMarkdown(lines: Line[], context: InlineContext, depth = 0): Line[] {
  if (depth > LIMITS.nesting) return lines;
  const nested = (inner: Line[]): Line[] => blockMarkdown(inner, context, depth + 1);
  const output: Line[][] = [];
  let isInContainer = false;
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const opensCode: boolean = indentOf(line) >= 4 && !isInContainer && !lines[index - 1]?.text;
    const block: Block =
      (line.text === '' ? { lines: [line], end: index + 1 } : undefined) ??
      markedBlockAt(lines, index, nested, opensCode) ??
      (opensCode ? indentedBlockAt(lines, index, nested) : definitionAt(lines, index, context, nested)) ??
      paragraphAt(lines, index, context);
    if (line.text && indentOf(line) === 0) isInContainer = false;
    isInContainer ||= !opensCode && lines.slice(index, block.end).some(({ text }) => CONTAINER.test(text));
    output.push(block.lines);
    index = block.end;
  }
  return output.flat();
}

type Nested = (lines: Line[]) => Line[];

const startsMarkedBlock = (lines: Line[], index: number): boolean =>
  [/^\s*(?:>>>(?: |$)|\.\. |```|~~~)/, OTHER_FIELD].some((mark) => mark.test(lines[index]?.text ?? ''));

/** A block that its first line announces. With `atMargin` it loses its indent, which Markdown would take for code. */
function markedBlockAt(lines: Line[], start: number, nested: Nested, atMargin: boolean): Block | undefined {
  const first = lines[start] as Line;
  const placed = (block: Line[], end: number): Block => ({
    lines: prefixed(atMargin ? '' : ' '.repeat(indentOf(first)), block),
    end,
  });
  const fenceEnd = endOfFence(lines, start);
  if (fenceEnd !== undefined) return placed(dedent(lines.slice(start, fenceEnd)), fenceEnd);
  if (/^\s*>>>(?: |$)/.test(first.text)) {
    let end = nextWhere(lines, start, ({ text }) => text === '');
    while (/^\s*>>> /.test(lines[end + 1]?.text ?? '')) end = nextWhere(lines, end + 1, ({ text }) => text === '');
    return placed(fenced('python', dedent(lines.slice(start, end)).map(withoutDoctestMarks)), end);
  }
  if (/^\s*\.\.(?: |$)/.test(first.text)) {
    const end = endOfIndented(lines, start);
    return placed(explicitBlock(first, dedent(lines.slice(start + 1, end)), nested), end);
  }
  const block = titleAt(lines, start) ?? fieldListAt(lines, start) ?? tableAt(lines, start);
  return block && placed(nested(block.lines), block.end);
}

/** A title with a rule under it, and perhaps over it, as a heading. */
function titleAt(lines: Line[], start: number): Block | undefined {
  const hasOverline = isUnderline(lines, start + 2) && lines[start]?.text === lines[start + 2]?.text;
  const at = hasOverline ? start + 1 : start;
  const [title, rule] = [lines[at], lines[at + 1]];
  if (!title || !rule || !isUnderline(lines, at + 1)) return undefined;
  const marks = hasOverline || rule.text.startsWith('=') ? '#' : rule.text.startsWith('-') ? '##' : '###';
  return { lines: [{ text: `${marks} ${title.text.trim()}`, line: title.line }], end: at + 2 };
}

/** A field such as `:license: MIT`, as a paragraph that starts with its name in bold. */
function fieldListAt(lines: Line[], start: number): Block | undefined {
  const { text, line } = lines[start] as Line;
  const [, name, words = ''] = OTHER_FIELD.exec(text) ?? [];
  if (name === undefined) return undefined;
  const end = endOfIndented(lines, start);
  const label = `**${name.charAt(0).toUpperCase()}${name.slice(1)}:**`;
  const body = hanging({ text: `${label} ${words}`.trim(), line }, lines.slice(start + 1, end));
  return { lines: [...body, { text: '', line }], end };
}

function withoutDoctestMarks({ text, line }: Line): Line {
  return { text: text.replace(/# doctest:.*|^<BLANKLINE>$/, '').trimEnd(), line };
}

/** Markdown reads an indented block as code. A list, or text with roles, was indented as reStructuredText allows. */
function indentedBlockAt(lines: Line[], start: number, nested: Nested): Block {
  const end = endOfIndented(lines, start, 3);
  const block = lines.slice(start, end);
  const isProse = /^\s*(?:[-*]|\d+\.) \S/.test(block[0]?.text ?? '') || block.some(({ text }) => /``|:`/.test(text));
  return { lines: isProse ? nested(dedent(block)) : block, end };
}

/** A term with its meaning indented right below it, as an entry of Markdown's definition lists. */
function definitionAt(lines: Line[], start: number, context: InlineContext, nested: Nested): Block | undefined {
  const [term, next] = [lines[start] as Line, lines[start + 1]];
  if (!next || indentOf(next) <= indentOf(term) || startsMarkedBlock(lines, start + 1)) return undefined;
  if (!isTerm(term.text.trim(), next.text.trim())) return undefined;
  const end = endOfIndented(lines, start);
  const below = lines.slice(start + 1, end);
  const [first, ...rest] = trimBlank(nested(dedent(below)));
  if (!first || endOfFence([first], 0) !== undefined) return undefined;
  const entry = [
    { text: inlineMarkdown(term.text.trim(), context), line: term.line },
    { text: `:   ${first.text.trimStart()}`, line: first.line },
    ...prefixed('    ', rest),
    ...(lines[end]?.text ? [{ text: '', line: (below.at(-1) as Line).line }] : []),
  ];
  return { lines: prefixed(' '.repeat(indentOf(term)), entry), end };
}

/** A sentence that wraps with an indent, or that leads to a list, has the same shape as a term. */
function isTerm(text: string, below: string): boolean {
  if (CONTAINER.test(text) || /^(?:[#>|<$\\@]|\/{3}|:(?![\w:]+:`))|(?:::|[,;([{\\])$/.test(text)) return false;
  // An address, or a link or code that is still open, goes on in the next line.
  if (/:\/\/|`|\[[^\]]*$|\([^)]*$/.test(text.replace(/(`+)[^`]+\1/g, ''))) return false;
  if (CONTAINER.test(below) && (text.endsWith(':') || below.startsWith(': '))) return false;
  const words = text.replace(/`+[^`]*`+| : .*/g, '').split(' ').length;
  return words <= TERM_WORDS || (/^\p{Lu}/u.test(below) && words <= 2 * TERM_WORDS && !/[.:]$/.test(text));
}

/** A paragraph, with the literal block that its closing `::` announces. */
function paragraphAt(lines: Line[], start: number, context: InlineContext): Block {
  const endsBefore = ({ text }: Line, index: number): boolean =>
    text === '' || startsMarkedBlock(lines, index) || /::$/.test(lines[index - 1]?.text ?? '');
  const end = nextWhere(lines, start + 1, endsBefore);
  const paragraph = lines.slice(start, end);
  const last = paragraph.at(-1) as Line;
  const indent = /^\s*(?:(?:[-*+]|\d+[.)]) +)?/.exec(last.text)?.[0].length ?? 0;
  const literalEnd = /(?<!:)::$/.test(last.text) ? endOfIndented(lines, end - 1, indent) : end;

  let text = paragraph.map((line) => line.text).join('\n');
  const announcesDoctest = /\w::$/.test(last.text) && /^\s*>>> /.test(lines[end]?.text || lines[end + 1]?.text || '');
  if (literalEnd > end || announcesDoctest) text = text.replace(/(?:^|\s)::$|:$/, '');
  const converted = inlineMarkdown(text, context).split('\n');
  const code = trimBlank(dedent(lines.slice(end, literalEnd)));
  return {
    lines: [
      ...converted.map((part, index) => ({ text: part, line: (paragraph[index] ?? last).line })),
      ...prefixed(' '.repeat(indent), fenced('python', code)),
    ],
    end: literalEnd,
  };
}

function fenced(language: string, code: Line[]): Line[] {
  const [first, last] = [code[0], code.at(-1)];
  if (!first || !last) return [];
  const longest = code.reduce((most, { text }) => Math.max(most, /^\s*(`*)/.exec(text)?.[1]?.length ?? 0), 2);
  const marks = '`'.repeat(longest + 1);
  return [{ text: marks + language, line: first.line - 1 }, ...code, { text: marks, line: last.line + 1 }];
}

export function callout(word: string, title: string | undefined, body: Line[], line: number): Line[] {
  const marker = { text: `[!${CALLOUTS[word]}] ${title ?? ''}`, line: (body[0]?.line ?? line + 1) - 1 };
  return prefixed('> ', [marker, ...body]);
}

/** A line that starts with two dots: a directive, a footnote, a link's target or a comment. */
function explicitBlock({ text, line }: Line, below: Line[], nested: Nested): Line[] {
  const [, label, note] = /^\s*\.\. \[([\w#*-]+)\] ?(.*)/.exec(text) ?? [];
  if (label !== undefined)
    return [{ text: '', line }, ...nested(hanging({ text: `\\[${label}\\] ${note}`, line }, below))];
  const [, written, argument = ''] = DIRECTIVE.exec(text) ?? [];
  const name = written?.toLowerCase();
  if (name === undefined || SILENT_DIRECTIVES.test(name)) return [];

  const optionsEnd = nextWhere(below, 0, (option) => !/^:[\w-]+:(?: |$)/.test(option.text));
  const body = below.slice(optionsEnd);
  const startingWith = (start: string): Line[] => nested(trimBlank([{ text: start.trim(), line }, ...body]));
  if (CODE_DIRECTIVES.test(name)) return fenced(/^[\w+-]+$/.test(argument) ? argument : 'python', trimBlank(body));
  if (name === 'math' || name === 'mermaid') return fenced(name, trimBlank([{ text: argument, line }, ...body]));
  if (name === 'admonition') return callout(name, argument, nested(trimBlank(body)), line);
  if (Object.hasOwn(CALLOUTS, name))
    return callout(name, name === 'seealso' ? 'See also' : undefined, startingWith(argument), line);
  if (Object.hasOwn(VERSION_NOTES, name))
    return startingWith(argument.replace(/^\S*/, (version) => `*${VERSION_NOTES[name]} ${version}.*`));
  if (name === 'rubric') return startingWith(`**${argument}**`);
  if (/^(?:image|figure)$/.test(name) && /^https?:/.test(argument)) return startingWith(`![](<${argument}>)`);
  // What another directive does is unknown, so none of its words is dropped.
  return fenced('text', trimBlank([{ text: argument, line }, ...body]));
}

/** Joins lines of Markdown so that each is as far from the first as it was in the file, where blank lines allow. */
export function joinInPlace(lines: Line[]): string {
  const output: string[] = [];
  const first = lines[0]?.line ?? 0;
  let fenceEnd = 0;
  lines.forEach(({ text, line }, index) => {
    if (index < fenceEnd) return void output.push(text);
    const followsFence = index > 0 && index === fenceEnd;
    fenceEnd = endOfFence(lines, index) ?? fenceEnd;
    if (text === '' && (output.at(-1) === '' || (followsFence && first + output.length > line))) return;
    const opensFence = index < fenceEnd;
    // A fence or a callout needs no blank line before it, unless it would then join a quote, a table or HTML.
    const interrupts = (opensFence || text.startsWith('> [!')) && !/^\s*[><|]/.test(output.at(-2) ?? '');
    if (output.at(-1) === '' && interrupts && first + output.length > line) output.pop();
    if (output.at(-1) === '' || opensFence) while (first + output.length < line) output.push('');
    output.push(text);
  });
  return output.join('\n');
}
