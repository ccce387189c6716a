import { frameOf, isListed } from '../../site/editions.js';
import { navigationTitleOf } from '../../site/navigation/nodes.js';
import { pageHtml } from '../../site/page-html.js';
import type { Page, Position, Site } from '../../site/site.js';
import { outlineLevels } from '../../source/meta/frame.js';
import { addBasePath } from '../base-path.js';
import type { CollectionCursor, Link, PageSummary, TemplatePage, TocEntry } from '../context.js';
import { html } from '../html.js';
import { bannersOf } from './banners.js';
import { featuresOf, heroOf, isBlankHome } from './landing.js';
import { directionOf } from './languages.js';
import { editUrlOf, feedbackOf, notebookOf } from './reader-links.js';
import type { ReadingOrder } from './reading-order.js';
import { featuredImageOf } from './share-image.js';
import { breadcrumbsOf } from './sidebar.js';
import { markdownUrlOf, type Summarise } from './summaries.js';

const SERIES_WINDOW = 30;

export interface PageHelpers {
  summarise: Summarise;
  relatedTo(page: Page): Page[];
  diagramScript: string;
  order: ReadingOrder;
}

export function pageContext(site: Site, page: Page, helpers: PageHelpers): TemplatePage {
  const { summarise, relatedTo, diagramScript, order } = helpers;
  const { content } = page;
  const meta = content?.meta;
  const summary = summarise(page);
  const markup = markupOf(site, page, summary);
  const banner = site.links.get(page)?.banner ?? '';
  const cursors = collectionCursors(site, page, summarise);
  const [cursor] = cursors;
  const { prev, next } = cursor ?? neighboursOf(site, page, order);
  const locale = content?.locale ?? page.edition.locale;
  const details: Omit<TemplatePage, keyof PageSummary> = {
    html: markup && html(markup),
    has_banner_heading: content?.hasBanner ?? false,
    language: locale.language,
    direction: directionOf(site, locale),
    toc: tocOf(site, page),
    layout: meta?.layout ?? '',
    front_matter: content?.document.summary.frontMatter.values ?? {},
    discoverability: meta?.discoverability ?? 'default',
    searchable: (isListed(page) && meta?.inSearch) || summary.document_type === 'html',
    featured_image: featuredImageOf(site, page)?.url ?? '',
    wide: meta?.isWide ?? false,
    edit_url: editUrlOf(page),
    notebook: notebookOf(site, page),
    feedback: feedbackOf(site, page),
    markdown_url: markdownUrlOf(site, page),
    diagram_script: content?.document.summary.hasDiagram ? diagramScript : '',
    has_symbols: (page.type === 'print' ? page.edition.pages : [page]).some(showsSymbols),
    breadcrumbs: breadcrumbsOf(site, page),
    prev,
    next,
    collection_cursor: cursor ?? null,
    collection_cursors: Object.fromEntries(cursors.map((found) => [found.collection_id, found])),
    banners: bannersOf(site, page),
    banner: banner && html(banner),
    series: seriesOf(site, page),
    related: relatedTo(page).map(summarise),
    hero: heroOf(site, page),
    features: featuresOf(site, page),
  };
  return Object.assign(details, summary);
}

function markupOf(site: Site, page: Page, { document_type }: PageSummary): string {
  if (document_type === 'html') return addBasePath(site.loaded.html.frontPage ?? '', site.urls.base);
  // With no text, the theme's own home page stands in.
  return isBlankHome(site, page) && !page.content?.meta.hero ? '' : pageHtml(site, page);
}

function showsSymbols({ content }: Page): boolean {
  return content?.document.summary.symbols !== undefined;
}

function tocOf(site: Site, { content, title, edition }: Page): TocEntry[] {
  const headings = content?.document.summary.headings ?? [];
  const levels = outlineLevels(content?.meta.outline, site.loaded.config.site.outline);
  if (!levels) return [];
  const isListedLevel = (level: number): boolean => level >= Math.max(2, levels.from) && level <= levels.to;
  const isTitle = (text: string, index: number): boolean =>
    text === title && index <= 1 && (content?.hasBanner === true || !headings.some(({ level }) => level === 1));
  return headings
    .map(({ level, id, text, label, kind = '' }) => ({
      level,
      id,
      href: `#${id.replaceAll('%', '%25')}`,
      title: label ? `${edition.translate(label)} ${text}`.trim() : text,
      kind,
    }))
    .filter(({ level, id, title: text }, index) => isListedLevel(level) && id && text && !isTitle(text, index));
}

function collectionCursors(site: Site, page: Page, summarise: Summarise): CollectionCursor[] {
  return frameOf(site, page.edition).collections.flatMap(({ id, title, pages, positions }) => {
    const position = positions.get(page);
    if (position === undefined) return [];
    const [prev = null, next = null] = [pages[position - 1], pages[position + 1]].map(
      (other) => other && summarise(other),
    );
    return [{ collection_id: id, collection_title: title, prev, next }];
  });
}

function seriesOf(site: Site, page: Page): TemplatePage['series'] {
  const part = site.series.get(page);
  if (!part) return null;
  const { series, position } = part;
  const start = Math.max(0, Math.min(position - SERIES_WINDOW / 2, series.parts.length - SERIES_WINDOW));
  const parts = series.parts.slice(start, start + SERIES_WINDOW).map((part, index) => ({
    title: part.content?.meta.series?.label ?? part.title,
    url: part.url,
    position: start + index + 1,
    current: part === page,
  }));
  return { title: series.title, position: position + 1, count: series.parts.length, parts };
}

/** The previous and the next page: as front matter names them, or else as the sidebar has them. */
function neighboursOf(site: Site, page: Page, order: ReadingOrder): Record<'prev' | 'next', Link | null> {
  const links = site.links.get(page);
  const { previous, next } = placeOf(site, page, order);
  const linkTo = (other: Page | false | undefined): Link | null =>
    other ? { title: site.positions.get(other)?.node?.title ?? navigationTitleOf(other), url: other.url } : null;
  return { prev: linkTo(links?.previous ?? previous), next: linkTo(links?.next ?? next) };
}

/** A home page or a listing that no sidebar lists stands just before the first page that it leads to. */
function placeOf(site: Site, page: Page, order: ReadingOrder): Pick<Position, 'previous' | 'next'> {
  const position = site.positions.get(page);
  if (page.type === 'front_page' && (!position?.next || order.hasOnlyPathSidebars)) {
    return { previous: position?.previous, next: order.first?.page };
  }
  if (position?.node || page.type !== 'folder') return position ?? {};
  let [first] = order.arrange(site.lists.get(page)?.entries ?? []);
  while (first && !first.page?.content) [first] = order.arrange(first.children);
  return { previous: first?.page && site.positions.get(first.page)?.previous, next: first?.page };
}
