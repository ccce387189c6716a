import { parentOf } from '../core/paths.js';
import { allEditions, defaultEdition, excerptOf, frameOf } from '../site/editions.js';
import type { Page, ResolvedMenuItem, Site } from '../site/site.js';
import type { MenuData, PageData, SiteData } from './preview-data-types.js';

/** The Site as plain data: `preview-data.json`, and what the library lists. */
export function siteData(site: Site): SiteData {
  const menuData = ({ title, url, target, type, meta, children }: ResolvedMenuItem): MenuData => ({
    title,
    url,
    target,
    type,
    meta,
    children: children.map(menuData),
  });
  const main = frameOf(site, defaultEdition(site.current));
  return {
    version: 1,
    site: siteFacts(site),
    menus: Object.fromEntries(
      Object.entries(main.menus).map(([id, { name, items }]) => [id, { name, items: items.map(menuData) }]),
    ),
    collections: Object.fromEntries(
      main.collections.map(({ id, title, description, pages }) => [
        id,
        { title, description, urls: pages.map(({ url }) => url) },
      ]),
    ),
    pages: writtenPages(site).map((page) => pageData(site, page)),
  };
}

export function siteFacts(site: Site): SiteData['site'] {
  return {
    title: site.title,
    description: site.description,
    url: site.urls.absolute(site.urls.base) ?? null,
    basePath: site.urls.base,
    language: site.locales[0].language,
  };
}

/** The pages that have Markdown of their own: no listing, and no stand-in for a translation. */
export function writtenPages(site: Site): Page[] {
  return allEditions(site).flatMap(({ pages }) => pages.filter((page) => page.content && !page.isFallback));
}

export function pageData(site: Site, page: Page): PageData {
  const { content, edition } = page;
  const meta = content?.meta;
  const part = site.series.get(page);
  return {
    id: meta?.id?.value ?? null,
    type: page.type === 'post' ? 'post' : 'page',
    title: page.title,
    description: excerptOf(page),
    url: page.url,
    route: page.route,
    file: site.displayPath(content?.file ?? ''),
    section: parentOf(page.key),
    language: edition.locale.language,
    version: edition.version.label || null,
    date: meta?.date?.value ?? null,
    updated: content?.updatedAt ?? null,
    tags: meta?.tags.map(({ value }) => value) ?? [],
    categories: meta?.categories ?? [],
    authors: site.terms.get(page)?.authors.map(({ name }) => name) ?? [],
    series: part ? { title: part.series.title, position: part.position + 1 } : null,
    draft: content?.unpublished !== undefined,
    discoverability: meta?.discoverability ?? 'default',
    frontMatter: content?.document.summary.frontMatter.values ?? {},
  };
}
