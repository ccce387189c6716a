import type { JsonObject } from '../../../core/json.js';
import { countLines } from '../../../markdown/counting.js';
import type { PageState } from '../../../markdown/page-state.js';
import { objectAt } from '../../../source/read-data.js';
import { linesOf, useTraced } from '../../shared/traced-lines.js';
import { readMetaLines } from '../meta-lines.js';
import { featureOf } from '../options.js';
import { expandIncludeMarkdown } from './include-markdown.js';
import { expandMarkdownIncludes } from './markdown-include.js';
import { Snippets } from './snippets.js';

/** MkDocs' plugins and includes rewrite a page's text before any Markdown is read. They run here in its order. */
export async function prepare(markdown: string, options: JsonObject, page: PageState): Promise<string> {
  const snippets = objectAt(options.snippets);
  const [includeMarkdown, markdownInclude] = [options.include_markdown, options.markdown_include].map(featureOf);
  const templates = [options.extra_data, options.macros].map(featureOf).filter((found) => found !== undefined);
  const metaLines = page.start.line === 1 ? readMetaLines(markdown).lineCount : 0;
  const hasWork =
    includeMarkdown ?? templates[0] ?? markdownInclude ?? snippets.auto_append ?? markdown.includes('-8<-');
  if (!hasWork && metaLines === 0) return markdown;

  // A page past the limit is refused before each of its lines takes memory.
  const counted = page.lines;
  countLines(markdown, page);
  page.lines = counted;

  let lines = linesOf(markdown, page.start).map((line, index) => (index < metaLines ? { ...line, text: '' } : line));
  if (includeMarkdown) lines = expandIncludeMarkdown(lines, includeMarkdown, page, templates.length > 0);
  for (const settings of templates)
    lines = await (await import('../macros/render-page.js')).renderPage(lines, settings, page);
  if (markdownInclude && lines.length > 0) lines = expandMarkdownIncludes(lines, markdownInclude, page);
  if (lines.length > 0) lines = new Snippets(snippets, page).expandPage(lines);
  return useTraced(lines, page);
}
