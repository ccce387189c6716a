import { excerptOf, frameOf } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import type { Page, PageList, Site } from '../../site/site.js';
import type { ListingEntry, Pagination, TemplateContext } from '../context.js';
import { authorOf, type Summarise } from './summaries.js';

/** How many page numbers stand on each side of the current one. */
const NEAR_PAGES = 2;

type Lists = Pick<TemplateContext, 'listing' | 'posts' | 'pagination' | 'archive' | 'author'>;

/** What a generated page lists. */
export function listsOf(site: Site, page: Page, summarise: Summarise): Lists {
  const own = site.lists.get(page);
  // The home page of a blog-style theme shows the latest posts.
  const blog = page.type === 'front_page' && !page.content ? frameOf(site, page.edition).blogs[0] : undefined;
  const latest = blog && site.lists.get(blog.index);
  const posts = page.type === 'archive' ? undefined : (own?.posts ?? latest?.posts);
  const author = own?.author;
  return {
    listing:
      own?.entries?.map((node): ListingEntry => {
        const excerpt = node.description ?? (node.page ? excerptOf(node.page) : '');
        return { title: node.title, url: firstUrlOf(node), excerpt, count: node.count };
      }) ?? null,
    posts: posts ? { items: posts.map(summarise) } : null,
    pagination: paginationOf(own?.paging ?? latest?.paging),
    archive: page.type === 'archive' ? byYear(own?.posts ?? [], summarise) : null,
    author: author ? authorOf(author) : null,
  };
}

function paginationOf(paging: PageList['paging']): Pagination | null {
  if (!paging) return null;
  const { pages, position } = paging;
  const near = Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, offset) => position - NEAR_PAGES + offset);
  return {
    current: position + 1,
    total: pages.length,
    prev_url: pages[position - 1]?.url ?? '',
    next_url: pages[position + 1]?.url ?? '',
    pages: [...new Set([0, ...near, pages.length - 1])].flatMap((index) => {
      const url = pages[index]?.url;
      return url === undefined ? [] : [{ number: index + 1, url, current: index === position }];
    }),
  };
}

function byYear(posts: Page[], summarise: Summarise): TemplateContext['archive'] {
  const years: NonNullable<TemplateContext['archive']> = [];
  for (const post of posts.map(summarise)) {
    const year = Number(post.date_iso.slice(0, 4));
    if (years.at(-1)?.year !== year) years.push({ year, items: [] });
    years.at(-1)?.items.push(post);
  }
  return years;
}
