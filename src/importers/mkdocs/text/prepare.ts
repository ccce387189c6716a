import type { JsonObject } from '../../../core/json.js';
import type { SourceLine } from '../../../markdown/document.js';
import type { PageState } from '../../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../../markdown/plugin.js';
import { countLines } from '../../../markdown/counting.js';
import { objectAt } from '../../../source/read-data.js';
import { readMetaLines } from '../meta-lines.js';
import { featureOf } from '../options.js';
import { expandIncludeMarkdown } from './include-markdown.js';
import { joined, linesOf } from './lines.js';
import { expandMarkdownIncludes } from './markdown-include.js';
import { Snippets } from './snippets.js';

/** Where each line of the prepared text was written. */
const originsOf = stateOf(() => ({ firstLine: 1, places: [] as SourceLine[] }));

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
    lines = (await import('../macros/render-page.js')).renderPage(lines, settings, page);
  if (markdownInclude && lines.length > 0) lines = expandMarkdownIncludes(lines, markdownInclude, page);
  if (lines.length > 0) lines = new Snippets(snippets, page).expandPage(lines);
  Object.assign(originsOf(page), { firstLine: page.start.line, places: lines.map(({ place }) => place) });
  return joined(lines);
}

/** Gives each block its own file and line back, so that its links and problems are placed where the fix is. */
export const origins: Plugin = {
  blocks(tokens, page) {
    const { firstLine, places } = originsOf(page);
    for (const token of places.length > 0 ? tokens : []) {
      if (token.place.file === page.file) token.place = places[token.place.line - firstLine] ?? token.place;
    }
    return tokens;
  },
};
