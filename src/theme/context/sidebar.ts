import { foldersAbove } from '../../core/paths.js';
import { homeOf } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import type { Navigation, NavigationNode, Page, ResolvedMenuItem, Site } from '../../site/site.js';
import type { Link, MenuItem, NavigationItem } from '../context.js';
import { taxonomyOf } from './taxonomies.js';

const PLAIN_ITEM = {
  current: false,
  open: false,
  is_group: false,
  is_expanded: false,
  has_current_child: false,
  badge: '',
  number: '',
  children: [],
};

/** The page's sidebar. In a large site: only the groups above the page, each cut to the entries around it. */
export function sidebarOf(site: Site, page: Page): NavigationItem[] {
  const navigation = site.positions.get(page)?.navigation;
  if (!navigation) return [];
  const { root, window } = navigation;
  const first = site.lists.get(page)?.paging?.pages[0] ?? page;
  const trail = trailOf(site, page);
  const narrowed = narrowedGroups(site, trail, navigation);

  const itemsOf = (group: NavigationNode): NavigationItem[] => {
    const onTrail = trail.find(({ parent }) => parent === group);
    if (onTrail && narrowed.includes(group)) return [itemOf(onTrail)];
    const fullList = navigation.fullLists?.get(group);
    if (!fullList || window === undefined) return group.children.map(itemOf);
    const position = onTrail?.position ?? 0;
    const start = Math.max(0, Math.min(position - Math.floor(window / 2), group.children.length - window));
    const title = page.edition.translate('navigation.more', { count: group.count });
    const more = { ...PLAIN_ITEM, title, url: fullList.url, is_more: true };
    return [...group.children.slice(start, start + window).map(itemOf), more];
  };
  const itemOf = (node: NavigationNode): NavigationItem => {
    const current = node.page === first;
    const open = current || trail.includes(node);
    const isShown = open || window === undefined;
    const children = isShown ? itemsOf(node) : [];
    return {
      title: node.title,
      url: isShown ? (node.url ?? node.page?.url ?? '') : firstUrlOf(node),
      current,
      open,
      is_group: node.children.length > 0,
      is_more: false,
      is_expanded: node.isExpanded ?? false,
      has_current_child: current && children.some((child) => child.current),
      badge: node.badge ?? '',
      number: node.number ?? '',
      children,
    };
  };
  return itemsOf(root);
}

/**
 * The groups, between the root and the innermost, that no longer fit the navigation's budget and so show only the
 * way to the page. Each has a page of its own, whose sidebar shows the rest.
 */
function narrowedGroups(site: Site, trail: NavigationNode[], { window = 0, budget }: Navigation): NavigationNode[] {
  if (budget === undefined) return [];
  const shownIn = (group: NavigationNode | undefined): number => Math.min(window, group?.children.length ?? 0);
  const [root, ...groups] = trail.filter(({ children }) => children.length > 0);
  let entries = shownIn(root) + shownIn(groups.pop());
  return groups
    .reverse()
    .filter(
      (group) => (entries += shownIn(group)) > budget && group.page && site.positions.get(group.page)?.node === group,
    );
}

export function breadcrumbsOf(site: Site, page: Page): Link[] {
  const blog = site.blogOf.get(page);
  if (blog) return page.type === 'post_index' ? [] : [{ title: blog.index.title, url: blog.index.url }];
  const index = taxonomyOf(page);
  if (index) return [{ title: index.title, url: index.url }];
  const trail = trailOf(site, page);
  const groups = trail.length > 0 ? trail.slice(0, -1) : trailOfFolder(site, page);
  const isInBook = site.positions.get(page)?.navigation.isBook;
  return groups
    .filter((node) => node.parent || (isInBook && node.page !== page))
    .map(({ title, url, page: own }) => ({ title, url: url ?? own?.url ?? '' }));
}

export function menuItemsOf(items: ResolvedMenuItem[], page: Page): MenuItem[] {
  return items.map(({ title, url, target, type, meta, children: below }) => {
    const children = menuItemsOf(below, page);
    const current = url === page.url;
    const isAbove = url.endsWith('/') && url !== homeOf(page.edition).url && page.url.startsWith(url);
    return {
      title,
      url,
      target,
      type,
      meta,
      children,
      current,
      open: current || isAbove || children.some(({ open }) => open),
      has_current_child: children.some((child) => child.current),
    };
  });
}

/** A page that its sidebar leaves out, such as a schema's, lies below the nearest folder's own page that is in there. */
function trailOfFolder(site: Site, page: Page): NavigationNode[] {
  const navigation = site.positions.get(page)?.navigation;
  for (const folder of foldersAbove(page.key)) {
    const above = page.edition.byKey.get(`${folder}/index`);
    const position = above && site.positions.get(above);
    if (above && position?.node && position.navigation === navigation) return trailOf(site, above);
  }
  return [];
}

/** From the root of the page's navigation down to its own entry. */
function trailOf(site: Site, page: Page): NavigationNode[] {
  const trail: NavigationNode[] = [];
  for (let node = site.positions.get(page)?.node; node; node = node.parent) trail.unshift(node);
  return trail;
}
