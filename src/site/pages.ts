import type { Route } from '../core/urls.js';
import type { Address, Edition, Page, SitePaths, SitePlan } from './site.js';

export type NewPage = Omit<Page, keyof Address | 'edition'>;

/** Adds a page at an address, or returns undefined if that is taken. */
export function addPage(site: SitePlan, edition: Edition, address: Address, fields: NewPage): Page | undefined {
  const { route, url, outputPath } = address;
  const { type, key, title, description, content, isFallback } = fields;
  const page: Page = {
    type,
    edition,
    key,
    route,
    url,
    outputPath,
    title: title || site.title,
    description,
    content,
    isFallback,
  };
  if (site.table.claim(outputPath, { kind: 'page', page }) === undefined) return undefined;
  edition.pages.push(Object.freeze(page));
  edition.byKey.set(key, page);
  return page;
}

/** The page that has `route` below the edition's prefix. */
export function pageAt(site: SitePaths, edition: Edition, route: Route): Page | undefined {
  const claim = site.table.get(site.urls.outputPath(edition.prefix + route));
  return claim?.kind === 'page' ? claim.page : undefined;
}
