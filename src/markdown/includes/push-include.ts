import type { StateBlock, Token } from 'markdown-it';
import { extensionOf, nameOf } from '../../core/paths.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import type { FenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import { LineCounter, below, lineText, placeOfLine } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { parseBlocks, pushToken } from '../tokens.js';
import { withInclude, type Included, type IncludeRequest } from './read-include.js';
import { isRegionMarker } from './regions.js';
import { fenced, recordExpansion, type Expansion } from './whole-markdown.js';

/** Puts another file's Markdown in place of a line. Its links and problems keep their own file and line. */
export function pushMarkdown(state: StateBlock, line: number, request: IncludeRequest): void {
  const token = pushToken(state, 'include', line);
  token.children = includeMarkdown(request, token.place, pageOf(state), directiveAt(state, line));
}

/** `directive` is what the Markdown copy replaces with the included text. */
export function includeMarkdown(
  request: IncludeRequest,
  place: SourceLine,
  page: PageState,
  directive?: Omit<Expansion, 'passages'>,
): Token[] {
  const tokens = withInclude(request, place, page, ({ file, parts, isWhole }) => {
    const passages = parts.map(({ text, line }) => {
      const { markdown = text, lineOffset = 0 } = isWhole ? splitFrontMatter(text, file, page.report) : {};
      return { text: markdown, start: { file, line: line + lineOffset } };
    });
    if (directive) recordExpansion(place, { ...directive, passages }, page);
    return passages.flatMap(({ text, start }) => parseBlocks(`${text}\n`, start, page));
  });
  return tokens ?? [];
}

/** Puts another file in place of a line, as a code block. Its name gives the language, unless `info` does. */
export function pushCode(state: StateBlock, line: number, request: IncludeRequest, info: FenceInfo): void {
  const [place, page] = [placeOfLine(state, line), pageOf(state)];
  withInclude(request, place, page, (included) => {
    const language = info.language || extensionOf(included.file) || nameOf(included.file).toLowerCase();
    const code = included.isWhole ? textOf(included) : dedent(textOf(included));
    pushToken(state, 'included_code', line, code).meta = { info: { ...info, language } };
    const title = info.title ? ` title="${info.title.replace(/["`]/g, "'")}"` : '';
    recordExpansion(place, { ...directiveAt(state, line), passages: [{ text: fenced(code, language + title) }] }, page);
  });
}

/** A rule that moves `state.line` before it includes says how many lines its directive takes. */
function directiveAt(state: StateBlock, line: number): Omit<Expansion, 'passages'> {
  return { written: lineText(state, line), moreLines: Math.max(0, state.line - line - 1) };
}

/** An include that is plain substitution, and so also works in a fence. */
export interface Directive {
  /** With the `g` flag. */
  pattern: RegExp;
  /** What a match includes, or the text to put in its place. */
  read(match: RegExpExecArray, place: SourceLine, page: PageState): IncludeRequest[] | string;
  /** By default, a part of a file loses the markers of its regions. */
  textOf?(included: Included): string;
}

export function expandFences(tokens: Token[], directive: Directive, page: PageState): void {
  for (const token of tokens) {
    if (token.type === 'fence') token.content = expand(token.content, below(token.place, 1), directive, page);
  }
}

/** Replaces each directive in `text`, and those in what it includes. */
export function expand(text: string, start: SourceLine, directive: Directive, page: PageState): string {
  const lines = new LineCounter(text, start);
  let result = '';
  let end = 0;
  for (const match of text.matchAll(directive.pattern)) {
    const place = lines.at(match.index);
    const found = directive.read(match, place, page);
    if (found === match[0]) continue;
    const use = (included: Included): string => {
      const first = { file: included.file, line: included.parts[0]?.line ?? 1 };
      return expand(directive.textOf?.(included) ?? textOf(included), first, directive, page);
    };
    const replacement =
      typeof found === 'string' ? found : found.map((request) => withInclude(request, place, page, use)).join('\n');
    const [written = '', ...more] = match[0].trim().split('\n');
    recordExpansion(place, { written, moreLines: more.length, passages: [{ text: replacement }] }, page);

    const indent = typeof found === 'string' ? '' : (/^[ \t]{0,80}/.exec(match[0])?.[0] ?? '');
    result += text.slice(end, match.index) + (indent ? replacement.replace(/^(?=.)/gm, indent) : replacement);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

function textOf({ parts, isWhole }: Included): string {
  const text = parts.map((part) => part.text).join('\n');
  return isWhole
    ? text
    : text
        .split('\n')
        .filter((line) => !isRegionMarker(line))
        .join('\n');
}

export function dedent(code: string): string {
  let indent = Infinity;
  for (const [space] of code.matchAll(/^[ \t]*(?=\S)/gm)) indent = Math.min(indent, space.length);
  return indent === 0 || indent === Infinity
    ? code
    : code
        .split('\n')
        .map((line) => line.slice(indent))
        .join('\n');
}
