import { joinPath } from '../../core/paths.js';
import { homeOf } from '../editions.js';
import { addPageNear, listEntries, type Lists } from '../generated-pages.js';
import { slugOf } from '../routes.js';
import type { Navigation, NavigationNode, Page, PageList, SitePlan } from '../site.js';
import { createNode, flatten } from './nodes.js';
import { SidebarNodes, type SidebarSources } from './sidebar-nodes.js';

/** A sidebar shows the whole tree up to this many entries; beyond, only the branch around the page. */
const WHOLE_TREE_ENTRIES = 150;
const LARGE_TREE_ENTRIES = 2000;
const SIDEBAR = { medium: { window: 50, budget: undefined }, large: { window: 20, budget: 40 } };

export interface Navigations {
  main: Navigation;
  /** The sidebars of books and of paths, by their path. */
  others: Map<string, Navigation>;
  /** What the sidebars' own generated pages list. */
  lists: Lists;
}

/** Builds an edition's sidebars. `listed` is what its pages list so far. */
export function planNavigations(
  site: SitePlan,
  sources: SidebarSources,
  listed: ReadonlyMap<Page, PageList>,
): Navigations {
  const { edition, root, indexes, indexPages } = sources;
  const nodes = new SidebarNodes(sources);
  const configured = edition.version.writtenSidebars.get(edition.locale)?.configured ?? new Map<string, never>();
  const lists: Lists = [];
  const ownPages = new Set(indexPages.values());
  const navigationOf = (top: NavigationNode, isBook = false): Navigation => {
    for (const { page, children } of flatten(top)) {
      if (page && ownPages.delete(page) && !page.content && !listed.has(page))
        lists.push(...listEntries(site, page, children));
    }
    const { lists: more, ...limits } = limitsOf(site, sources, top, listed);
    lists.push(...more);
    return { root: top, isBook, ...limits };
  };

  const others = new Map<string, Navigation>();
  for (const [path, folder] of nodes.folders) {
    const { title, description } = folder;
    if (!folder.isBook && !folder.isTranslation) continue;
    const top = createNode({ title, description, page: indexes.get(folder) }, nodes.inFolder(folder));
    if (folder.isBook) others.set(path, navigationOf(top, true));
    else others.set(path, { ...navigationOf(createNode({ title: site.title }, [top])), isTranslation: true });
  }
  for (const [path, sidebar] of configured) {
    if (path !== '') others.set(path, navigationOf(createNode({ title: site.title }, nodes.written(sidebar))));
  }
  const written = configured.get('');
  const entries = written ? nodes.written(written) : nodes.inFolder(root);
  entries.push(...nodes.unlistedReference([...entries, ...[...others.values()].map((other) => other.root)]));
  return { main: navigationOf(createNode({ title: site.title, page: homeOf(edition) }, entries)), others, lists };
}

/** A large sidebar cuts its long groups short, and links to a page with each one's full list. */
function limitsOf(
  site: SitePlan,
  { edition }: SidebarSources,
  top: NavigationNode,
  listed: ReadonlyMap<Page, PageList>,
): Pick<Navigation, 'window' | 'budget' | 'fullLists'> & { lists: Lists } {
  const nodes = flatten(top);
  if (nodes.length <= WHOLE_TREE_ENTRIES) return { lists: [] };
  const { window, budget } = nodes.length > LARGE_TREE_ENTRIES ? SIDEBAR.large : SIDEBAR.medium;
  const fullLists = new Map<NavigationNode, Page>();
  const lists: Lists = [];
  for (const node of nodes.filter(({ children }) => children.length > window)) {
    if (node.page && listed.get(node.page)?.entries) {
      fullLists.set(node, node.page);
      continue;
    }
    const own = node.page?.route.startsWith(`${edition.prefix}/`)
      ? node.page.route.slice(edition.prefix.length)
      : undefined;
    const route = `/${own?.endsWith('/') ? joinPath(own, 'contents') : joinPath('contents', slugOf(node.title))}/`;
    const page = addPageNear(site, edition, {
      type: 'folder',
      route,
      title: `${edition.translate('title.contents')}: ${node.title}`,
    });
    fullLists.set(node, page);
    lists.push(...listEntries(site, page, node.children));
  }
  return { window, budget, fullLists, lists };
}
