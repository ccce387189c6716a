import { foldersAbove, joinPath, pathWithin } from '../../core/paths.js';
import { isRedirect } from '../contents/redirecting-pages.js';
import type { Blog, Edition, Navigation, NavigationNode, Page, PageList, Position } from '../site.js';
import type { Navigations } from './navigations.js';
import { flatten } from './nodes.js';

interface Known {
  lists: ReadonlyMap<Page, PageList>;
  blogOf: ReadonlyMap<Page, Blog>;
  blogs: Blog[];
  /** Generated pages that a sidebar asked for, which readers pass through as through any page. */
  indexPages: ReadonlySet<Page>;
}

/** Gives every page of an edition its sidebar, its entry there and its neighbours. */
export function positionsOf(edition: Edition, { main, others }: Navigations, known: Known): Map<Page, Position> {
  const listed = listedPositions(edition, main, others, known.indexPages);
  for (const { posts, navigation } of known.blogs) {
    posts.forEach((post, index) => {
      if (listed.has(post) && keepsSidebarOrder(post)) return;
      listed.set(post, { ...listed.get(post), navigation, previous: posts[index - 1], next: posts[index + 1] });
    });
  }
  const cutFrom = new Map(
    [main, ...others.values()].flatMap((navigation) =>
      [...(navigation.fullLists?.values() ?? [])].map((page) => [page, navigation]),
    ),
  );
  return new Map(
    edition.pages.map((page) => {
      const first = known.lists.get(page)?.paging?.pages[0] ?? page;
      const own = listed.get(first);
      const isInOther = own !== undefined && own.navigation !== main;
      const byPath = isInOther ? undefined : navigationByPath(others, first);
      // A book holds all the pages of its folder, even those that the main sidebar lists too.
      const navigation =
        (own && keepsSidebarOrder(page) ? undefined : known.blogOf.get(page)?.navigation) ??
        (byPath?.isBook ? byPath : undefined) ??
        own?.navigation ??
        byPath ??
        cutFrom.get(first) ??
        main;
      return [page, page === first ? { ...own, navigation } : { navigation, node: own?.node }];
    }),
  );
}

/** Where only we took its folder for a blog, a post stays in the place that its generator's sidebar gave it. */
function keepsSidebarOrder({ content, edition: { version } }: Page): boolean {
  const folder = content?.blogFolder;
  return (
    folder !== undefined &&
    version.policy.detectedPosts === 'in-the-sidebar' &&
    !Object.hasOwn(version.config.blogs, folder)
  );
}

/** A page that several sidebars list belongs to the one whose path fits it best, then to one that names its file. */
function listedPositions(
  edition: Edition,
  main: Navigation,
  others: Map<string, Navigation>,
  indexPages: ReadonlySet<Page>,
): Map<Page, Position> {
  const positions = new Map<Page, Position>();
  const fits = new Map<Page, number>();
  for (const [path, navigation] of [...others, ['', main] as const]) {
    for (const [page, position] of inReadingOrder(edition, navigation, indexPages)) {
      const pathFit = path !== '' && pathsOf(page).some((own) => pathWithin(path, own) !== undefined) ? path.length : 0;
      const siteFit = path === '' && edition.version.policy.sharedPage === 'main-sidebar' ? 0.75 : 0;
      const fit = pathFit + siteFit + (position.node?.isByAddress ? 0 : 0.5);
      if (fit <= (fits.get(page) ?? -1)) continue;
      fits.set(page, fit);
      positions.set(page, position);
    }
  }
  return positions;
}

/** A folder's listing has neighbours, but is no page's neighbour itself. */
function inReadingOrder(edition: Edition, navigation: Navigation, indexPages: ReadonlySet<Page>): Map<Page, Position> {
  const nodes = new Map<Page, NavigationNode>();
  const { nextPage } = edition.version.policy;
  const entries = flatten(navigation.root)
    .slice(1)
    .filter((node) => nextPage === 'any-entry' || !node.isByAddress);
  for (const node of entries) if (node.page?.edition === edition && !nodes.has(node.page)) nodes.set(node.page, node);
  const positions = new Map<Page, Position>();
  let previous: Page | undefined;
  let awaitingNext: Position[] = [];
  for (const [page, node] of nodes) {
    // "Previous" to a page that redirects here would lead straight back.
    const isText =
      page.content !== undefined &&
      !isRedirect(edition.version, page.content) &&
      (page.type !== 'post' || keepsSidebarOrder(page));
    const isStop = isText || indexPages.has(page);
    const hasNeighbours = isStop || page.type === 'folder';
    const position: Position = { navigation, node, previous: hasNeighbours ? previous : undefined };
    positions.set(page, position);
    if (isStop) {
      for (const earlier of awaitingNext) earlier.next = page;
      awaitingNext = [];
      previous = page;
    }
    if (hasNeighbours) awaitingNext.push(position);
  }
  return positions;
}

function navigationByPath(others: Map<string, Navigation>, page: Page): Navigation | undefined {
  if (others.size === 0) return undefined;
  const paths = pathsOf(page).flatMap((path) => [path, ...foldersAbove(path)]);
  const [path] = paths.filter((candidate) => others.has(candidate)).sort((a, b) => b.length - a.length);
  return path === undefined ? undefined : others.get(path);
}

/** A sidebar's path may be that of a page's file or of its address. */
function pathsOf({ key, route, edition }: Page): string[] {
  return [key, joinPath(route.startsWith(`${edition.prefix}/`) ? route.slice(edition.prefix.length) : route)];
}
