import { warning } from '../../../core/diagnostic.js';
import { isMarkdown } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { withInclude, type IncludeRequest } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { linesOf, type Line } from '../../shared/traced-lines.js';

/** What `use` makes of the lines of a file. Empty, with a diagnostic, if the file cannot be included. */
export function includeLines(
  request: IncludeRequest,
  place: SourceLine,
  page: PageState,
  use: (lines: Line[], file: string) => Line[],
): Line[] {
  if (/^https?:\/\//i.test(request.path)) {
    const message = `A build fetches nothing, so "${request.path}" was left out. Copy that file into the repository.`;
    page.report(warning('include-refused', message, place));
    return [];
  }
  const result = withInclude(request, place, page, ({ file, parts }) =>
    use(
      parts.flatMap(({ text, line }) => linesOf(text, { file, line })),
      file,
    ),
  );
  return result ?? [];
}

/** A page's front matter says nothing in another page. */
export function withoutFrontMatter(lines: Line[], file: string): Line[] {
  if (!isMarkdown(file) || lines[0]?.text !== '---') return lines;
  const text = lines.map((line) => `${line.text}\n`).join('');
  return lines.slice(splitFrontMatter(text, file, () => undefined).lineOffset);
}

export function reportMissingPart(message: string, isLenient: boolean, place: SourceLine, page: PageState): Line[] {
  const found = warning('include-missing', `${message} Correct the include.`, place);
  page.report(isLenient ? found : { ...found, severity: 'error' });
  return [];
}
