import type { JsonObject } from '../../../core/json.js';
import { parentOf } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { FenceTracker } from '../../../markdown/includes/fence-tracker.js';
import { findInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { textOf } from '../../../source/read-data.js';
import { append, dedented, indented, Passage, type Line } from '../../shared/traced-lines.js';
import { switchOf } from '../options.js';
import { includeLines, reportMissingPart, withoutFrontMatter } from './include-lines.js';
import { literal } from './literal.js';

const QUOTED = String.raw`"(?:\\.|[^"\\]){0,1000}"|'(?:\\.|[^'\\]){0,1000}'`;
const ARGUMENT = String.raw`([\w-]+)=(${QUOTED}|[\w-]+)`;

/** `{% include-markdown "file" start="…" %}` and `{% include "file" %}`. `macros` has an `include` of its own. */
export function expandIncludeMarkdown(
  lines: Line[],
  settings: JsonObject,
  page: PageState,
  hasMacros: boolean,
): Line[] {
  const [opening, closing] = [textOf(settings.opening_tag) ?? '{%', textOf(settings.closing_tag) ?? '%}'].map(literal);
  const directive = String.raw`${opening}\s*include(-markdown)?\s+(${QUOTED})((?:\s+${ARGUMENT}){0,20})\s*${closing}`;
  const passage = new Passage(lines);

  return passage.replace(new RegExp(directive, 'g'), (match, place) => {
    const [, isMarkdown, quoted = '', written = ''] = match;
    const path = unquote(quoted);
    const options = { ...settings, ...argumentsOf(written) };
    const [own, root] = [parentOf(place.file), page.options.sourceFolder];
    const folders = path.startsWith('.') ? [own, root] : [root, own];
    const request = { path, folders, isLenient: true, selector: written };
    if (findInclude(request, page) === undefined) {
      if (hasMacros && !isMarkdown && written === '') return undefined;
      if (/[*?]/.test(path) && !path.includes('://')) return notePattern(place, page);
    }

    const included = includeLines(request, place, page, (whole, file) => {
      let part = between(isMarkdown ? withoutFrontMatter(whole, file) : whole, options, file, place, page);
      if (switchOf(options.recursive) !== false) part = expandIncludeMarkdown(part, settings, page, hasMacros);
      if (switchOf(options.dedent)) part = dedented(part);
      return withHeadingsMoved(part, Number(options.heading_offset) || 0);
    });
    const before = passage.before(match.index);
    const keepsMargin = switchOf(options.preserve_includer_indent) !== false && /^[ \t>]*$/.test(before);
    return [...included.slice(0, 1), ...indented(included.slice(1), keepsMargin ? before : '')];
  });
}

function argumentsOf(written: string): Record<string, string> {
  const matches = [...written.matchAll(new RegExp(ARGUMENT, 'g'))];
  return Object.fromEntries(matches.map(([, name = '', value = '']) => [name.replaceAll('-', '_'), unquote(value)]));
}

function unquote(value: string): string {
  const escapes: Record<string, string> = { n: '\n', t: '\t' };
  return /^["']/.test(value)
    ? value.slice(1, -1).replace(/\\([nt"'\\])/g, (_, sign: string) => escapes[sign] ?? sign)
    : value;
}

/** Every part that runs from `start` to `end`. */
function between(lines: Line[], options: JsonObject, file: string, place: SourceLine, page: PageState): Line[] {
  const [start = '', end = ''] = [options.start, options.end].map((mark) => (typeof mark === 'string' ? mark : ''));
  if (lines.length === 0 || (!start && !end)) return lines;
  const passage = new Passage(lines);
  const { text } = passage;
  if (!text.includes(start))
    return reportMissingPart(`"${file}" does not hold the start ${JSON.stringify(start)}.`, true, place, page);

  const result: Line[] = [];
  for (let from = text.indexOf(start); from !== -1;) {
    const until = end ? text.indexOf(end, from + start.length) : -1;
    append(result, passage.slice(from + start.length, until === -1 ? undefined : until));
    from = start && until !== -1 ? text.indexOf(start, until + end.length) : -1;
  }
  return result;
}

function withHeadingsMoved(lines: Line[], offset: number): Line[] {
  if (offset === 0) return lines;
  const fences = new FenceTracker();
  const move = (marks: string): string => '#'.repeat(Math.min(6, Math.max(1, marks.length + offset)));
  return lines.map((line) => (fences.holds(line.text) ? line : { ...line, text: line.text.replace(/^#+/, move) }));
}

function notePattern(place: SourceLine, page: PageState): Line[] {
  page.noteForeign(
    'An include of many files by a pattern',
    'Nothing is shown in its place. Include each file by its name.',
    place,
  );
  return [];
}
