import type { JsonObject } from '../../core/json.js';
import { pathWithin } from '../../core/paths.js';
import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin, type Syntax } from '../../markdown/plugin.js';
import { visitElements } from '../../markdown/tree/nodes.js';
import { objectAt } from '../../source/read-data.js';
import { lenientStrong } from '../shared/lenient-strong.js';
import { lenientTables } from '../shared/lenient-tables.js';
import { markdownInSpans } from '../shared/markdown-in-spans.js';
import { trueLines, useTraced } from '../shared/traced-lines.js';
import { documentAt } from './document.js';
import { attributeLists } from './kramdown/attribute-lists.js';
import { extensions } from './kramdown/extensions.js';
import { headingIds } from './kramdown/heading-ids.js';
import { highlightedCode } from './kramdown/highlighted.js';
import { htmlBlocks } from './kramdown/html-blocks.js';
import { listsPosts, POST_LIST } from './layouts.js';
import { settingsOf, type Settings } from './settings.js';

export function syntaxFor(options: JsonObject): Syntax {
  const settings = settingsOf(options);
  const kramdown = objectAt(options, 'kramdown');
  const first = [
    trueLines,
    htmlBlocks(kramdown.parse_block_html === true),
    markdownInSpans(false),
    lenientTables,
    highlightedCode,
    attributeLists(settings),
    ownLinks(settings),
  ];
  return {
    features: ['abbreviations', 'definition-lists', 'named-footnotes'],
    forgivesFrontMatter: true,
    prepare: (markdown, page) => runLiquid(markdown, page, settings),
    arrange: (common) => [...first, ...common, extensions, lenientStrong],
    headingIds: (page) => headingIds(page, kramdown.input === 'kramdown'),
  };
}

async function runLiquid(markdown: string, page: PageState, settings: Settings): Promise<string> {
  const document = documentAt(
    pathWithin(page.options.sourceFolder, page.file) ?? page.file,
    page.frontMatter,
    settings,
  );
  const needsPosts = listsPosts(document, settings) && !/\b(?:site|paginator)\.posts\b/.test(markdown);
  const source = needsPosts ? markdown + POST_LIST : markdown;
  if (document.values.render_with_liquid === false || !/\{[{%]/.test(source)) return markdown;
  const { renderPage } = await import('./liquid/render-page.js');
  recordSource(markdown, page);
  return useTraced(renderPage(source, page, settings), page);
}

const writtenOf = stateOf((): { source?: string } => ({}));

function recordSource(source: string, page: PageState): void {
  writtenOf(page).source = source;
}

/** A link that Liquid made of `site.url` means this site, wherever it is served now. One that was typed out stays. */
function ownLinks({ url, baseurl }: Settings): Plugin {
  return {
    finish(page) {
      const { source } = writtenOf(page);
      if (source === undefined || url === '') return undefined;
      visitElements(page.tree.root, ({ attributes, origin }) => {
        for (const name of origin === 'autolink' ? [] : ['href', 'src', 'poster']) {
          const written = attributes[name];
          if (!written || !`${written}/`.startsWith(`${url}${baseurl}/`) || source.includes(written)) continue;
          attributes[name] = written.slice(url.length).replace(/^\/*/, '/');
        }
      });
      return undefined;
    },
  };
}
