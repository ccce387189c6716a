import type { PageType } from '../core/page-type.js';
import type { Route } from '../core/urls.js';
import { addressOfRoute } from './addresses.js';
import { addPage } from './pages.js';
import type { Edition, NavigationNode, Page, PageList, SitePlan } from './site.js';

const ENTRIES_PER_PAGE = 200;

interface GeneratedPage {
  type: PageType;
  /** Below the edition's prefix. Ends with a slash. */
  route: Route;
  title: string;
  description?: string;
  key?: string;
}

/** What some pages list. */
export type Lists = [Page, PageList][];

/** Undefined where the route is a user's page, file or redirect. */
export function addGeneratedPage(site: SitePlan, edition: Edition, fields: GeneratedPage): Page | undefined {
  const address = addressOfRoute(site, edition.prefix + fields.route);
  if (site.redirectPaths.has(address.outputPath)) return undefined;
  // No file's key starts with a slash, so the route is a key of its own.
  return addPage(site, edition, address, { ...fields, key: fields.key ?? fields.route });
}

/** For a page that must exist: where its route is taken, it gets a numbered one. */
export function addPageNear(site: SitePlan, edition: Edition, fields: GeneratedPage): Page {
  for (let attempt = 1; ; attempt++) {
    const route =
      attempt === 1 ? fields.route : fields.route.replace(/([^/]*)\/$/, (_, last) => `${last || '/page'}-${attempt}/`);
    const page = addGeneratedPage(site, edition, { ...fields, route });
    if (page) return page;
  }
}

export function listPosts(site: SitePlan, first: Page, posts: Page[], perPage: number): Lists {
  return paginate(site, first, posts, perPage, (part) => ({ posts: part }));
}

export function listEntries(site: SitePlan, first: Page, entries: NavigationNode[]): Lists {
  return paginate(site, first, entries, ENTRIES_PER_PAGE, (part) => ({ entries: part }));
}

/** Spreads a list over `first` and as many further pages, at `page/2/` and on, as it needs. */
function paginate<Item>(
  site: SitePlan,
  first: Page,
  items: Item[],
  perPage: number,
  listOf: (part: Item[]) => PageList,
): Lists {
  const { edition } = first;
  const own = first.route.startsWith(`${edition.prefix}/`) ? first.route.slice(edition.prefix.length) : first.route;
  const folder = own.replace(/\/?$/, '/');
  const pages = [first];
  for (let number = 2; (number - 1) * perPage < items.length; number++) {
    const title = edition.translate('title.paged', { title: first.title, number });
    const type = first.type === 'front_page' ? 'folder' : first.type;
    pages.push(addPageNear(site, edition, { type, route: `${folder}page/${number}/`, title }));
  }
  return pages.map((page, position) => {
    const list = listOf(items.slice(position * perPage, (position + 1) * perPage));
    return [page, pages.length > 1 ? { ...list, paging: { pages, position } } : list];
  });
}
