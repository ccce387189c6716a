import { nameOf, parentOf } from '../../core/paths.js';
import { parseFenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import { parseRanges } from '../includes/included-file.js';
import { pushCode, pushMarkdown } from '../includes/push-include.js';
import type { IncludeRequest } from '../includes/read-include.js';
import { lineStartingWith } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';

const SNIPPET = /^<<< ?((?:@|\.\.?)\/[^#{[]+)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^}]*)\})? ?(?:\[(.*)\])?$/;
const MARKDOWN = /^<!-- *@include: *([^\s#{]+)(?:#([\w-]+))?(?:\{(\d*,\d*)\})? *-->$/;

/** VitePress' `<<< @/file#region{2}` for code, and `<!--@include: ./file.md-->` for Markdown. */
export const arrowIncludes: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'arrow_include', include, INTERRUPTS);
  },
};

const include: BlockRule = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, '<');
  const snippet = text && SNIPPET.exec(text);
  const match = snippet || (text && MARKDOWN.exec(text));
  if (!match) return false;
  if (silent) return true;

  const page = pageOf(state);
  const [, path = '', region, lines = '', language = '', title] = match;
  const request = { ...locate(path.trim(), page.start, page), region, isLenient: true };
  if (snippet) {
    const info = { ...parseFenceInfo(`${language} {${lines}}`), title, tabLabel: nameOf(request.path) };
    pushCode(state, line, request, info);
  } else pushMarkdown(state, line, { ...request, ranges: parseRanges(lines, ',') });
  state.line = line + 1;
  return true;
};

function locate(path: string, { file }: SourceLine, page: PageState): IncludeRequest {
  if (path.startsWith('@')) return { path: path.replace(/^@\/?/, ''), folders: [page.options.sourceFolder] };
  return { path, folders: [parentOf(file)] };
}
