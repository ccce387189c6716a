import type { JsonObject } from '../../../core/json.js';
import { extensionOf, joinPath, parentOf } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { parseRanges } from '../../../markdown/includes/included-file.js';
import type { IncludeRequest } from '../../../markdown/includes/read-include.js';
import { fenced } from '../../../markdown/includes/whole-markdown.js';
import type { PageState } from '../../../markdown/page-state.js';
import { textOf } from '../../../source/read-data.js';
import { indented, joined, linesAt, Passage, type Line } from '../../shared/traced-lines.js';
import { includeLines, withoutFrontMatter } from './include-lines.js';

/** `{!file!}`, with markdown-include's `lines=1 3-4`, or mdx_include's `>` and `[ln:1-4]`. */
const DIRECTIVE =
  /(\\)?\{![+-]?(>?)[+-]? {0,9}([^\s!{}|[][^\n!{}|[]{0,500}?)(?: ?\[ln:([\d,. -]+)\])?(?: ?\|[\w -]{1,20})? {0,9}!(?:lines=([\d -]+))?\}/g;
/** `{* file ln[1:4] hl[2] title["a.py"] *}` */
const CODE_DIRECTIVE = /^([ \t]*)\{\* +(\S+)([^\n*]{0,500})\*\}[ \t]*$/gm;

/** The extensions markdown-include and mdx_include, and markdown-include-variants on top of them. */
export function expandMarkdownIncludes(lines: Line[], settings: JsonObject, page: PageState): Line[] {
  const requestFor = (path: string, { file }: SourceLine): IncludeRequest => ({
    path,
    folders: [joinPath(textOf(settings.base_path) ?? ''), parentOf(file), ''],
    isLenient: true,
  });
  const passage = new Passage(lines);
  const expanded = passage.replace(DIRECTIVE, (match, place) => {
    const [whole, escape, keepsMargin, path = '', spans, listed] = match;
    if (escape) return linesAt(whole.slice(1), place);
    const ranges = parseRanges(spans ?? listed?.trim().replace(/ +/g, ',') ?? '', '-');
    const before = passage.before(match.index);
    return includeLines({ ...requestFor(path.trim(), place), ranges }, place, page, (included, file) => {
      const [first, ...rest] = expandMarkdownIncludes(withoutFrontMatter(included, file), settings, page);
      return first
        ? [first, ...indented(rest, keepsMargin || /^[ \t]+$/.test(before) ? before.replace(/[^\t>]/g, ' ') : '')]
        : [];
    });
  });
  if (!settings.variants) return expanded;
  return new Passage(expanded).replace(CODE_DIRECTIVE, ([, margin = '', path = '', options = ''], place) =>
    indented(excerptOf(requestFor(path, place), options, place, page), margin),
  );
}

/** Where `ln` picks lines, the whole file is folded below them. `ln[0]` picks none. */
function excerptOf(request: IncludeRequest, options: string, place: SourceLine, page: PageState): Line[] {
  const picksNone = /\bln\[0\]/.test(options);
  const excerpt = picksNone ? [] : codeOf(request, options, place, page);
  if (!/\bln\[/.test(options) || (excerpt.length === 0 && !picksNone)) return excerpt;
  const whole = codeOf(request, options.replace(/\bln\[[^\]]*\]/, ''), place, page);
  return [...excerpt, ...linesAt('\n??? example "Full file preview"\n', place), ...indented(whole, '    ')];
}

/** `hl` counts the lines of the file, and the fence only those that it shows. */
function codeOf(request: IncludeRequest, options: string, place: SourceLine, page: PageState): Line[] {
  const option = (name: string): string => new RegExp(String.raw`\b${name}\[([^\]]*)\]`).exec(options)?.[1] ?? '';
  const [shown, marked] = [parseRanges(option('ln'), ':'), parseRanges(option('hl'), ':') ?? []];
  return includeLines({ ...request, ranges: shown }, place, page, (lines, file) => {
    const isMarked = ({ place: { line } }: Line): boolean =>
      marked.some(([first, last]) => first <= line && line <= last);
    const numbers = lines.flatMap((line, index) => (isMarked(line) ? index + 1 : []));
    const info = [
      extensionOf(file) || 'text',
      numbers.length > 0 && `hl_lines="${numbers.join(' ')}"`,
      option('title') && `title=${option('title')}`,
    ];
    return linesAt(fenced(joined(lines), info.filter(Boolean).join(' ')), place);
  });
}
