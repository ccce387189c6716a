import { homeOf } from '../editions.js';
import type { Edition, Navigation, Page, Position, ResolvedMenuItem } from '../site.js';

/** Whether an author wrote the sidebars for paths alone, so that the main one is merely the tree of folders. */
export function hasOnlyPathSidebars({ version, locale }: Edition): boolean {
  const configured = version.writtenSidebars.get(locale)?.configured;
  return configured !== undefined && configured.size > 0 && !configured.has('');
}

/** An edition's sidebars, which come with the main one first, in the order that a reader should meet them. */
export function byPriority(edition: Edition, navigations: Navigation[]): Navigation[] {
  return hasOnlyPathSidebars(edition) ? [...navigations.slice(1), ...navigations.slice(0, 1)] : navigations;
}

/**
 * The sidebar that the header names before the main one, and that the docs therefore start with. A generator may have
 * no main sidebar, and then ours is only the one that was written first.
 */
export function leadingSidebar(
  edition: Edition,
  [main, ...others]: Navigation[],
  header: ResolvedMenuItem[],
  positions: ReadonlyMap<Page, Position>,
): Navigation | undefined {
  if (hasOnlyPathSidebars(edition) || positions.get(homeOf(edition))?.node) return undefined;
  const named = header.flatMap(({ page }) => (page && positions.get(page)?.navigation) ?? []);
  const [first] = named;
  return first && main && !first.isBook && others.includes(first) && named.includes(main) ? first : undefined;
}
