import { memoize } from '../../core/memoize.js';
import { frameOf, homeOf } from '../../site/editions.js';
import { flatten } from '../../site/navigation/nodes.js';
import { byPriority, hasOnlyPathSidebars } from '../../site/navigation/priority.js';
import type { Edition, Navigation, NavigationNode, Page, Site } from '../../site/site.js';

/** An edition's pages as its sidebars give them. */
export interface ReadingOrder {
  /** Where the docs begin, after the home page. */
  first: NavigationNode | undefined;
  /** Where a newcomer should begin: `first`, unless that is small print. */
  start: NavigationNode | undefined;
  /** Entries that come from the folders, put in the order of the sidebars and under their titles. */
  arrange(entries: NavigationNode[]): NavigationNode[];
  hasOnlyPathSidebars: boolean;
}

/** Pages that come early only by their names. */
const SMALL_PRINT =
  /(?:^|\/)(?:acknowledge?ments|change-?log|code.of.conduct|contributing|imprint|licen[cs]e|notices?|privacy(?:.policy)?|terms)$/i;

export function readingOrderOf(site: Site, edition: Edition): ReadingOrder {
  const navigations = byPriority(edition, frameOf(site, edition).navigations);
  const ranksOf = memoize(rankPages);
  const rankOf = (entry: NavigationNode): number =>
    flatten(entry).reduce(
      (least, { page }) => Math.min(least, (page && ranksOf(navigations).get(page)) ?? least),
      Number.MAX_SAFE_INTEGER,
    );
  const entries = entriesAfter(site, navigations, homeOf(edition));
  const pages = entries.filter(({ page }) => page?.type === 'page');
  const first = pages[0] ?? entries[0];
  return {
    first,
    start: pages.find(({ page }) => !SMALL_PRINT.test(page?.key ?? '')) ?? first,
    hasOnlyPathSidebars: hasOnlyPathSidebars(edition),
    arrange: (entries) =>
      entries
        .map((entry) => ({ entry, rank: rankOf(entry) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ entry }) => {
          const listed = entry.page?.content && site.positions.get(entry.page)?.node;
          return listed && entry.children.length === 0 ? { ...entry, title: listed.title } : entry;
        }),
  };
}

function rankPages(navigations: Navigation[]): Map<Page, number> {
  const ranks = new Map<Page, number>();
  for (const { page } of navigations.flatMap(({ root }) => flatten(root))) {
    if (page?.content && !ranks.has(page)) ranks.set(page, ranks.size);
  }
  return ranks;
}

function entriesAfter(site: Site, navigations: Navigation[], home: Page): NavigationNode[] {
  return navigations
    .flatMap(({ root }) => flatten(root))
    .filter(({ page }) => page && page !== home && !site.links.get(page)?.forward);
}
