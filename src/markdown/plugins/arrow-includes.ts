import { isMarkdown, nameOf, parentOf } from '../../core/paths.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { parseFenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import { parseRanges } from '../includes/included-file.js';
import { expand, expandFences, pushCode, pushMarkdown, type Directive } from '../includes/push-include.js';
import { findInclude, type Included, type IncludeRequest } from '../includes/read-include.js';
import { lineStartingWith } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';

const MAX_LENGTH = 1000;
/** `<<< path#region{lines language} [title]` */
const SNIPPET = /^<<< ?([^\s<].*?)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^}]*)\})? ?(?:\[([^[\]]*)\])?$/;
/** `<!--@include: path#region{first,last}-->` */
const COMMENT = String.raw`<!-- {0,9}@include: {0,9}([^\s#{>][^\n#{>]{0,500}?)(?:#([^\s{>]{1,200}?))?(?:\{(\d*,\d*)\})? {0,9}-->`;
const WHOLE_LINE = new RegExp(`^${COMMENT}$`);

/** In a sentence, a cell or raw HTML. A code span only shows the directive. */
const IN_TEXT: Directive = {
  pattern: new RegExp(`${COMMENT}|\`[^\`\\n]*\``, 'g'),
  read: (match, place, page) => (match[1] === undefined ? match[0] : [requestOf(match, place, page)]),
  textOf: (included) =>
    included.isWhole && isMarkdown(included.file)
      ? splitFrontMatter(verbatim(included), included.file, () => undefined).markdown
      : verbatim(included),
};

/** In a fence, a directive that names no file is a sample of the syntax. */
const IN_FENCE: Directive = {
  pattern: new RegExp(COMMENT, 'g'),
  read(match, place, page) {
    const request = requestOf(match, place, page);
    return findInclude(request, page) === undefined ? match[0] : [request];
  },
  textOf: verbatim,
};

/** `<<< @/file#region{2}` for code, and `<!--@include: ./file.md-->` for Markdown. */
export const arrowIncludes: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'arrow_snippet', snippet, INTERRUPTS);
    md.block.ruler.before('table', 'comment_include', includeLine, INTERRUPTS);
  },

  blocks(tokens, page) {
    if (!page.mentions(/@include:/)) return tokens;
    expandFences(tokens, IN_FENCE, page);
    for (const token of tokens) {
      if ((token.type !== 'inline' && token.type !== 'html_block') || !token.content.includes('@include:')) continue;
      token.content = expand(token.content, token.place, IN_TEXT, page);
      page.sources.push(token.content);
    }
    return tokens;
  },
};

const snippet: BlockRule = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, '<<<');
  const [, path, region, lines = '', language = '', title] = (text && SNIPPET.exec(text.slice(0, MAX_LENGTH))) || [];
  if (path === undefined) return false;
  const page = pageOf(state);
  const request = { ...locate(path.trim(), page.start, page), region };
  // With no `@/` or `./`, the line may as well be prose.
  if (!/^(?:@|\.\.?)\//.test(path) && findInclude(request, page) === undefined) return false;
  if (silent) return true;

  const info = parseFenceInfo(`${language} {${lines}}`);
  pushCode(state, line, request, { ...info, title, tabLabel: nameOf(request.path) });
  state.line = line + 1;
  return true;
};

const includeLine: BlockRule = (state, line, _endLine, silent) => {
  const match = WHOLE_LINE.exec(lineStartingWith(state, line, '<!--') ?? '');
  if (!match) return false;
  if (silent) return true;
  const page = pageOf(state);
  pushMarkdown(state, line, requestOf(match, page.start, page));
  state.line = line + 1;
  return true;
};

function requestOf([, path = '', region, lines = '']: string[], place: SourceLine, page: PageState): IncludeRequest {
  return { ...locate(path, place, page), region, ranges: parseRanges(lines, ',') };
}

/** `@` is the source folder, or else the project's root, which is the folder above it or the repository's. */
function locate(path: string, { file }: SourceLine, { options: { sourceFolder } }: PageState): IncludeRequest {
  const folders = path.startsWith('@') ? [sourceFolder, parentOf(sourceFolder), ''] : [parentOf(file)];
  return { path: path.replace(/^@\/?/, ''), folders, isWide: true, isLenient: true };
}

function verbatim({ parts }: Included): string {
  return parts.map(({ text }) => text).join('\n');
}
