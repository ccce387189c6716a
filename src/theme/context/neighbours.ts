import { navigationTitleOf } from '../../site/navigation/nodes.js';
import type { Page, Position, Site } from '../../site/site.js';
import type { Link } from '../context.js';
import type { ReadingOrder } from './reading-order.js';

/** The previous and the next page: as front matter names them, or else as the sidebar has them. */
export function neighboursOf(site: Site, page: Page, order: ReadingOrder): Record<'prev' | 'next', Link | null> {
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
