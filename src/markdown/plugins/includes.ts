import { error } from '../../core/diagnostic.js';
import { isMarkdown, parentOf } from '../../core/paths.js';
import { parseAttributeList } from '../attribute-list.js';
import { containersOf } from '../components/open-containers.js';
import { parseRanges } from '../includes/included-file.js';
import { pushCode, pushMarkdown } from '../includes/push-include.js';
import { lineStartingWith, lineText, placeOfLine } from '../lines.js';
import { pageOf } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';
import { fillVariables } from '../variables.js';

/** `:::include{src="…" lines="2-5"}`, for Markdown and for code. */
export const includes: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'include', include, INTERRUPTS);
  },
};

const include: BlockRule = (state, line, endLine, silent) => {
  const [, marker, list] =
    /^(:{2,}) ?include ?\{(.*)\}(?: ?:{2,})?$/.exec(lineStartingWith(state, line, '::') ?? '') ?? [];
  if (list === undefined) return false;
  if (silent) return true;
  const hasCloser = line + 1 < endLine && lineText(state, line + 1) === marker;
  state.line = hasCloser && !containersOf(state).some(({ closer }) => closer === marker) ? line + 2 : line + 1;

  const page = pageOf(state);
  const attributes = parseAttributeList(list);
  for (const [name, value] of Object.entries(attributes)) attributes[name] = fillVariables(value, page);
  const { file, src: path = file, lines, region, language, lang = language, title } = attributes;
  const ranges = lines === undefined ? undefined : parseRanges(lines, '-');
  if (!path || (lines !== undefined && !ranges)) {
    const message = 'This include cannot be read. Write it as :::include{src="file.md"}, with lines="2-5" for a part.';
    page.report(error('include-invalid', message, placeOfLine(state, line)));
    return true;
  }
  const folders = path.startsWith('/') ? ['', page.options.sourceFolder] : [parentOf(page.start.file)];
  const request = { path, folders, ranges, region };
  if (isMarkdown(path) && !lang) pushMarkdown(state, line, request);
  else pushCode(state, line, request, { language: lang?.toLowerCase() ?? '', title, marked: [] });
  return true;
};
