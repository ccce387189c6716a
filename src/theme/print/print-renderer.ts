import { pageHtml } from '../../site/page-html.js';
import type { Page, PrintEntry, PrintPart, Site } from '../../site/site.js';
import { DIAGRAM_MODULE } from '../../site/well-known-paths.js';
import type { PrintChapter, PrintContentsItem, TemplatePrint } from '../context.js';
import { bannersOf } from '../context/banners.js';
import { directionOf } from '../context/languages.js';
import { summariser, type Summarise } from '../context/summaries.js';
import { html } from '../html.js';
import type { PageRenderer } from '../page-renderer.js';
import { rewriteMarkup } from '../rewrite/markup.js';
import { isRootUrl } from '../rewrite/url-mapper.js';
import { chapterHtml } from './chapter-html.js';
import { fragmentOf, pagesIn, Places } from './places.js';

const BANNERS_OF_ONE_PAGE = new Set(['draft', 'scheduled', 'deprecated']);

interface Book {
  site: Site;
  places: Places;
  summarise: Summarise;
}

/** Makes the function that renders each of one edition's print pages. */
export function printRenderer(
  site: Site,
  parts: readonly PrintPart[],
  renderer: PageRenderer,
): (part: PrintPart) => string {
  const places = new Places(site, parts);
  return (part) => {
    const book = { site, places, summarise: summariser(site, part.page.edition.locale.language) };
    const hasDiagram = pagesIn(part.entries).some(({ content }) => content?.document.summary.hasDiagram);
    const print: TemplatePrint = {
      parts: parts.map((other) => ({ title: titleOf(other.entries), url: other.page.url, current: other === part })),
      position: parts.indexOf(part) + 1,
      contents: contentsOf(part.entries, places),
      chapters: chaptersOf(part.entries, [], book),
      diagram_script: hasDiagram && site.features.diagrams ? site.urls.file(DIAGRAM_MODULE) : '',
    };
    return withRelativeUrls(renderer.render(part.page, print), site, part.page);
  };
}

/** The first and the last section. Where there is only one, it is followed by its own first and last. */
function titleOf(entries: PrintEntry[]): string {
  const [first] = entries;
  if (!first) return '';
  if (entries.length > 1) return `${first.title} – ${entries.at(-1)?.title}`;
  return first.children.length > 0 ? `${first.title}: ${titleOf(first.children)}` : first.title;
}

function contentsOf(entries: PrintEntry[], places: Places): PrintContentsItem[] {
  return entries.map(({ title, number = '', page, children: below }) => {
    const children = contentsOf(below, places);
    return { title, number, url: page ? fragmentOf(places.idOf(page)) : (children[0]?.url ?? ''), children };
  });
}

function chaptersOf(entries: PrintEntry[], groups: string[], book: Book): PrintChapter[] {
  return entries.flatMap(({ title, number = '', page, children }) => [
    ...(page ? [{ ...chapterOf(page, book), number, groups }] : []),
    ...chaptersOf(children, [...groups, title], book),
  ]);
}

function chapterOf(page: Page, { site, places, summarise }: Book): Omit<PrintChapter, 'number' | 'groups'> {
  const locale = page.content?.locale ?? page.edition.locale;
  return {
    id: places.idOf(page),
    page: summarise(page),
    html: html(chapterHtml(pageHtml(site, page), page, places)),
    has_banner_heading: page.content?.hasBanner ?? false,
    language: locale.language,
    direction: directionOf(site, locale),
    banners: bannersOf(site, page)
      .filter(({ kind }) => BANNERS_OF_ONE_PAGE.has(kind))
      .map(({ link, ...banner }) => ({ ...banner, link: link && { ...link, url: places.linkTo(link.url, page) } })),
  };
}

/** With its pictures and styles named from its own folder, the built file can be printed with no server. */
function withRelativeUrls(markup: string, { urls }: Site, { outputPath }: Page): string {
  const root = '../'.repeat(outputPath.split('/').length - 1) || './';
  return rewriteMarkup(markup, (url, isCertain) =>
    isCertain && isRootUrl(url) && url.startsWith(`${urls.base}/`) ? root + url.slice(urls.base.length + 1) : url,
  );
}
