import type { StateBlock, Token } from 'markdown-it';
import { extensionOf, nameOf } from '../../core/paths.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import type { FenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import { LineCounter, below, placeOfLine } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { parseBlocks, pushToken } from '../tokens.js';
import { isRegionMarker } from './included-file.js';
import { withInclude, type Included, type IncludeRequest } from './read-include.js';

/** Puts another file's Markdown in place of a line. Its links and problems keep their own file and line. */
export function pushMarkdown(state: StateBlock, line: number, request: IncludeRequest): void {
  const token = pushToken(state, 'include', line);
  token.children = includeMarkdown(request, token.place, pageOf(state));
}

export function includeMarkdown(request: IncludeRequest, place: SourceLine, page: PageState): Token[] {
  const tokens = withInclude(request, place, page, ({ file, parts, isWhole }) =>
    parts.flatMap(({ text, line }) => {
      const { markdown = text, lineOffset = 0 } = isWhole ? splitFrontMatter(text, file, page.report) : {};
      return parseBlocks(`${markdown}\n`, { file, line: line + lineOffset }, page);
    }),
  );
  return tokens ?? [];
}

/** Puts another file in place of a line, as a code block. Its name gives the language, unless `info` does. */
export function pushCode(state: StateBlock, line: number, request: IncludeRequest, info: FenceInfo): void {
  withInclude(request, placeOfLine(state, line), pageOf(state), (included) => {
    const language = info.language || extensionOf(included.file) || nameOf(included.file).toLowerCase();
    const code = included.isWhole ? textOf(included) : dedent(textOf(included));
    pushToken(state, 'included_code', line, code).meta = { info: { ...info, language } };
  });
}

/** An include that is plain substitution, and so also works in a fence. */
export interface Directive {
  /** With the `g` flag. */
  pattern: RegExp;
  /** What a match includes, or the text to put in its place. */
  read(match: RegExpExecArray, place: SourceLine, page: PageState): IncludeRequest[] | string;
}

export function expandFences(tokens: Token[], directive: Directive, page: PageState): void {
  for (const token of tokens) {
    if (token.type === 'fence') token.content = expand(token.content, below(token.place, 1), directive, page);
  }
}

export function expand(text: string, start: SourceLine, directive: Directive, page: PageState): string {
  const lines = new LineCounter(text, start);
  let result = '';
  let end = 0;
  for (const match of text.matchAll(directive.pattern)) {
    const place = lines.at(match.index);
    const found = directive.read(match, place, page);
    const use = (included: Included): string =>
      expand(textOf(included), { file: included.file, line: included.parts[0]?.line ?? 1 }, directive, page);
    const replacement =
      typeof found === 'string' ? found : found.map((request) => withInclude(request, place, page, use)).join('\n');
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

function dedent(code: string): string {
  let indent = Infinity;
  for (const [space] of code.matchAll(/^[ \t]*(?=\S)/gm)) indent = Math.min(indent, space.length);
  return indent === 0 || indent === Infinity
    ? code
    : code
        .split('\n')
        .map((line) => line.slice(indent))
        .join('\n');
}
