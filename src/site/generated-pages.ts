import type { Route } from '../core/urls.js';
import { addPage } from './pages.js';
import type { Edition, Page, PageType, Site } from './site.js';

interface GeneratedPage {
  type: PageType;
  /** Ends with a slash. */
  route: Route;
  title: string;
  key?: string;
}

/** Undefined where the route is a user's page, file or redirect. */
export function addGeneratedPage(site: Site, edition: Edition, fields: GeneratedPage): Page | undefined {
  if (site.redirectPaths.has(site.urls.outputPath(edition.prefix + fields.route))) return undefined;
  // No file's key starts with a slash, so the route is a key of its own.
  return addPage(site, edition, { ...fields, key: fields.key ?? fields.route });
}

/** For a page that must exist: where its route is taken, it gets a numbered one. */
export function addPageNear(site: Site, edition: Edition, fields: GeneratedPage): Page {
  for (let attempt = 1; ; attempt++) {
    const route =
      attempt === 1 ? fields.route : fields.route.replace(/([^/]*)\/$/, (_, last) => `${last || '/page'}-${attempt}/`);
    const page = addGeneratedPage(site, edition, { ...fields, route });
    if (page) return page;
  }
}

/** Spreads a list over `first` and as many further pages, at `page/2/` and on, as it needs. */
export function paginate<Item>(
  site: Site,
  first: Page,
  items: Item[],
  perPage: number,
  fill: (page: Page, items: Item[]) => void,
): Page[] {
  const { edition } = first;
  const folder = first.route.slice(edition.prefix.length).replace(/\/?$/, '/');
  const pages = [first];
  for (let number = 2; (number - 1) * perPage < items.length; number++) {
    const title = edition.translate('title.paged', { title: first.title, number });
    const type = first.type === 'front_page' ? 'folder' : first.type;
    pages.push(addPageNear(site, edition, { type, route: `${folder}page/${number}/`, title }));
  }
  pages.forEach((page, position) => {
    if (pages.length > 1) page.paging = { pages, position };
    fill(page, items.slice(position * perPage, (position + 1) * perPage));
  });
  return pages;
}
