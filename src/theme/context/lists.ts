import { frameOf } from '../../site/editions.js';
import type { Page, PageList, Site } from '../../site/site.js';
import type { Pagination, TemplateContext } from '../context.js';
import { yearFinder } from './languages.js';
import { listingOf } from './listing.js';
import type { ReadingOrder } from './reading-order.js';
import { authorOf, type Summarise } from './summaries.js';

/** How many page numbers stand on each side of the current one. */
const NEAR_PAGES = 2;

type Lists = Pick<TemplateContext, 'listing' | 'posts' | 'pagination' | 'archive' | 'author'>;

/** What a generated page lists. */
export function listsOf(site: Site, page: Page, summarise: Summarise, order: ReadingOrder): Lists {
  const own = site.lists.get(page);
  // The home page of a blog-style theme shows the latest posts.
  const blog = page.type === 'front_page' && !page.content ? frameOf(site, page.edition).blogs[0] : undefined;
  const latest = blog && site.lists.get(blog.index);
  const posts = page.type === 'archive' ? undefined : (own?.posts ?? latest?.posts);
  const author = own?.author;
  const listing = listingOf(site, page, order);
  return {
    listing: listing?.entries ?? null,
    posts: posts ? { items: posts.map(summarise) } : null,
    pagination: paginationOf((listing?.isWhole ? undefined : own?.paging) ?? latest?.paging),
    archive: page.type === 'archive' ? byYear(own?.posts ?? [], summarise, page.edition.locale.language) : null,
    author: author ? authorOf(author) : null,
  };
}

function paginationOf(paging: PageList['paging']): Pagination | null {
  if (!paging) return null;
  const { pages, position } = paging;
  const near = Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, offset) => position - NEAR_PAGES + offset);
  const shown = [...new Set([0, ...near, pages.length - 1])].filter((index) => index >= 0 && index < pages.length);
  return {
    current: position + 1,
    total: pages.length,
    prev_url: pages[position - 1]?.url ?? '',
    next_url: pages[position + 1]?.url ?? '',
    pages: shown.map((index, place) => ({
      number: index + 1,
      url: pages[index]?.url ?? '',
      current: index === position,
      follows_gap: index > (shown[place - 1] ?? 0) + 1,
    })),
  };
}

function byYear(posts: Page[], summarise: Summarise, language: string): TemplateContext['archive'] {
  const yearOf = yearFinder(language);
  const years = new Map<number, NonNullable<TemplateContext['archive']>[number]>();
  for (const post of posts.map(summarise)) {
    const { year, title } = yearOf(post.day);
    const group = years.get(year) ?? { year, title, items: [] };
    years.set(year, group);
    group.items.push(post);
  }
  return [...years.values()];
}
