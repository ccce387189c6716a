import { defaultEdition, frameOf, homeOf, isListed, sameLanguageIn } from '../../site/editions.js';
import { navigationTitleOf } from '../../site/navigation/nodes.js';
import { pageHtml } from '../../site/page-html.js';
import type { Page, Site } from '../../site/site.js';
import { realFileOf } from '../../site/versions/dates.js';
import { addBasePath } from '../base-path.js';
import type { Banner, CollectionCursor, Link, Page as PageContext, PageSummary, TocEntry } from '../context.js';
import { html } from '../html.js';
import { shareImageOf } from './head-tags.js';
import { directionOf } from './languages.js';
import { breadcrumbsOf } from './sidebar.js';
import { linkTo, markdownUrlOf, type Summarise } from './summaries.js';

const SERIES_WINDOW = 30;

export interface PageHelpers {
  summarise: Summarise;
  relatedTo(page: Page): Page[];
  diagramScript: string;
}

export function pageContext(site: Site, page: Page, { summarise, relatedTo, diagramScript }: PageHelpers): PageContext {
  const { content } = page;
  const links = site.links.get(page);
  const position = site.positions.get(page);
  const meta = content?.meta;
  const summary = summarise(page);
  const markup =
    summary.document_type === 'html'
      ? addBasePath(site.loaded.html.frontPage ?? '', site.urls.base)
      : pageHtml(site, page);
  const cursors = collectionCursors(site, page, summarise);
  const [cursor] = cursors;
  const neighbour = (other: Page | false | undefined): Link | null =>
    other ? { title: navigationTitleOf(other), url: other.url } : null;
  const { language } = content?.locale ?? page.edition.locale;
  const hero = meta?.hero;
  const details: Omit<PageContext, keyof PageSummary> = {
    html: markup && html(markup),
    has_banner_heading: content?.hasBanner ?? false,
    language,
    direction: directionOf(language),
    toc: tocOf(page),
    layout: meta?.layout ?? '',
    front_matter: content?.document.summary.frontMatter.values ?? {},
    discoverability: meta?.discoverability ?? 'default',
    searchable: (isListed(page) && meta?.inSearch) || summary.document_type === 'html',
    featured_image: shareImageOf(site, page),
    edit_url:
      (content &&
        page.edition.version.ref === undefined &&
        page.edition.version.forge?.editUrl(realFileOf(page.edition.version, content.file))) ||
      '',
    markdown_url: markdownUrlOf(site, page),
    diagram_script: content?.document.summary.hasDiagram ? diagramScript : '',
    breadcrumbs: breadcrumbsOf(site, page),
    prev: cursor ? cursor.prev : neighbour(links?.previous ?? position?.previous),
    next: cursor ? cursor.next : neighbour(links?.next ?? position?.next),
    collection_cursor: cursor ?? null,
    collection_cursors: Object.fromEntries(cursors.map((found) => [found.collection_id, found])),
    banners: bannersOf(site, page),
    series: seriesOf(site, page),
    related: relatedTo(page).map(summarise),
    hero: hero
      ? {
          name: hero.name ?? '',
          text: hero.text ?? '',
          tagline: hero.tagline ?? '',
          actions: hero.actions
            .map(({ text }, index) => ({ title: text, url: links?.heroActions[index] ?? '' }))
            .filter(({ url }) => url !== ''),
        }
      : null,
    features:
      meta?.features.map(({ title, details = '' }, index) => ({ title, details, url: links?.features[index] ?? '' })) ??
      [],
  };
  return Object.assign(details, summary);
}

function tocOf({ content, title }: Page): TocEntry[] {
  const headings = content?.document.summary.headings ?? [];
  const isTitle = (text: string, index: number): boolean =>
    text === title && index <= 1 && (content?.hasBanner === true || !headings.some(({ level }) => level === 1));
  return headings
    .filter(
      ({ level, id, text }, index) => level >= 2 && level <= 4 && id !== '' && text !== '' && !isTitle(text, index),
    )
    .map(({ level, id, text }) => ({ level, id, href: `#${id.replaceAll('%', '%25')}`, title: text }));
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

function bannersOf(site: Site, page: Page): Banner[] {
  const { content, edition, key } = page;
  const banners: Banner[] = [];
  const add = (kind: Banner['kind'], link?: Link, message = ''): number =>
    banners.push({ kind, link: link ?? null, message });
  if (edition.version !== site.current) {
    const current = sameLanguageIn(site.current, edition);
    add('old_version', { title: site.current.label, url: (current.byKey.get(key) ?? homeOf(current)).url });
  }
  if (content?.unpublished) add(content.unpublished);
  if (content?.meta.deprecated) add('deprecated', site.links.get(page)?.successor, content.meta.deprecated.message);
  const original = page.isFallback ? defaultEdition(edition.version).byKey.get(key) : undefined;
  if (original) add('untranslated', linkTo(original));
  return banners;
}

function seriesOf(site: Site, page: Page): PageContext['series'] {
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
