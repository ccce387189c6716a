import { excerptOf, frameOf } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import type { NavigationNode, Page, Site } from '../../site/site.js';
import type { ListingEntry } from '../context.js';
import { isBlankHome } from './landing.js';
import type { ReadingOrder } from './reading-order.js';

/** The most cards that a page shows of a sidebar's group, and the most links on a card. */
const MOST_CARDS = 200;
const MOST_LINKS = 5;

/** The cards of a home page, a folder or a taxonomy. `isWhole`: they replace a list that was spread over pages. */
export function listingOf(
  site: Site,
  page: Page,
  order: ReadingOrder,
): { entries: ListingEntry[]; isWhole: boolean } | undefined {
  const list = site.lists.get(page);
  const standsIn = isBlankHome(site, page) && page.content?.meta.features.length === 0;
  if (!list?.entries && !standsIn) return undefined;
  const inFolder = list?.entries ?? [];
  if (page.type === 'taxonomy') return { entries: inFolder.map(entryOf), isWhole: false };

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
  return { entries: (isInOrder ? nodes : order.arrange(nodes)).map(cardOf), isWhole };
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
