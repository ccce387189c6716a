import { excerptOf, frameOf } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import { isBlank } from '../../site/page-html.js';
import type { NavigationNode, Page, PageList, Site } from '../../site/site.js';
import type { ListingEntry, Pagination, TemplateContext } from '../context.js';
import { needsCards } from './landing.js';
import { yearFinder } from './languages.js';
import type { ReadingOrder } from './reading-order.js';
import { authorOf, type Summarise } from './summaries.js';

/** How many page numbers stand on each side of the current one. */
const NEAR_PAGES = 2;

type Lists = Pick<TemplateContext, 'listing' | 'posts' | 'pagination' | 'archive' | 'author'>;

/** The most cards that a page shows of a sidebar's group, and the most links on a card. */
const MOST_CARDS = 200;
const MOST_LINKS = 5;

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

/** The cards of a home page, a folder or a taxonomy. `isWhole`: they replace a list that was spread over pages. */
function listingOf(
  site: Site,
  page: Page,
  order: ReadingOrder,
): { entries: ListingEntry[]; isWhole: boolean } | undefined {
  const list = site.lists.get(page);
  const standsIn = needsCards(site, page) || listsChildren(site, page);
  if (!list?.entries && !standsIn) return undefined;
  const inFolder = list?.entries ?? [];
  if (page.type === 'taxonomy') return { entries: inFolder.map((node) => termEntryOf(site, node)), isWhole: false };

  const position = site.positions.get(page);
  const group = page.type === 'front_page' ? position?.navigation.root : position?.node;
  const inSidebar = group?.children.filter((node) => node.page !== page || node.children.length > 0) ?? [];
  const isWhole = inSidebar.length > 0 && (standsIn || inSidebar.length <= MOST_CARDS) && !list?.paging?.position;
  const nodes = isWhole ? inSidebar.slice(0, MOST_CARDS) : inFolder;
  const isInOrder = isWhole ? !order.hasOnlyPathSidebars : list?.paging !== undefined;
  const { books } = frameOf(site, page.edition);
  const cardOf = (node: NavigationNode): ListingEntry => {
    // A sidebar has only a link to a book. Its card says what the book holds.
    const book = node.url === undefined ? undefined : books.find((root) => root.page?.url === node.url);
    if (book) return entryOf({ ...book, children: book.children.filter((child) => child.page !== book.page) });
    return entryOf(isInOrder ? node : { ...node, children: order.arrange(node.children) });
  };
  const ordered = isInOrder ? nodes : order.arrange(nodes);
  const isHome = page.type === 'front_page' && isWhole;
  return { entries: (isHome ? withEverySidebar(site, page, ordered, order) : ordered).map(cardOf), isWhole };
}

/** A parent page lists the pages below it if it asks to, or has nothing else to show. */
function listsChildren(site: Site, page: Page): boolean {
  if (page.type !== 'page' || !site.positions.get(page)?.node?.children.length) return false;
  return page.content?.meta.listsChildren ?? isBlank(site, page);
}

/** Adds a card for each sidebar to which none of `cards` leads. */
function withEverySidebar(site: Site, home: Page, cards: NavigationNode[], order: ReadingOrder): NavigationNode[] {
  const { navigations, menus } = frameOf(site, home.edition);
  const sidebarOf = (page: Page | undefined): unknown => page && site.positions.get(page)?.navigation;
  const shown = cards.flatMap((card) => {
    const children = order.hasOnlyPathSidebars ? order.arrange(card.children) : card.children;
    return [card, ...children.slice(0, MOST_LINKS)];
  });
  const reached = new Set(shown.map((node) => sidebarOf(firstPageOf(node))));
  const missing = navigations
    .slice(1)
    .filter((navigation) => !navigation.isBook && !navigation.isTranslation && !reached.has(navigation));
  const added = missing.flatMap((navigation): NavigationNode[] => {
    const { root } = navigation;
    const [first, second] = root.children;
    if (!first) return [];
    // Such a sidebar has no name, unless the header gives it one.
    const name = menus.primary?.items.find(({ page }) => sidebarOf(page) === navigation)?.title;
    return [{ ...(second ? root : first), title: name ?? first.title }];
  });
  return [...cards, ...added];
}

function firstPageOf(node: NavigationNode): Page | undefined {
  return node.page ?? (node.children[0] && firstPageOf(node.children[0]));
}

function termEntryOf(site: Site, node: NavigationNode): ListingEntry {
  const author = node.page && site.lists.get(node.page)?.author;
  return { ...entryOf(node), ...(author && { author: authorOf(author) }) };
}

function entryOf(node: NavigationNode): ListingEntry {
  const children = node.children
    .slice(0, MOST_LINKS)
    .map((child) => ({ title: titleOf(child), url: firstUrlOf(child) }));
  return {
    title: titleOf(node),
    url: firstUrlOf(node),
    excerpt: node.description ?? (node.page ? excerptOf(node.page) : ''),
    count: node.count,
    children: children.filter(({ url }) => url !== ''),
  };
}

function titleOf({ number, title }: NavigationNode): string {
  return number ? `${number} ${title}` : title;
}
