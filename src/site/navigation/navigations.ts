import { joinPath, parentOf, pathWithin } from '../../core/paths.js';
import { splitLocale } from '../contents/locales.js';
import { homeOf } from '../editions.js';
import { addPageNear } from '../generated-pages.js';
import { slugOf } from '../routes.js';
import type { Edition, Navigation, NavigationNode, Outline, Page, Site } from '../site.js';
import { isFolder, type Folder } from './folders.js';
import { fillListing } from './listings.js';
import { mkdocsOutline } from './mkdocs-nav.js';
import { createNode, flatten, navigationTitleOf } from './nodes.js';
import { outlineNodes } from './outline-nodes.js';

/** A sidebar shows the whole tree up to this many entries; beyond, only the branch around the page. */
const WHOLE_TREE_ENTRIES = 150;
const LARGE_TREE_ENTRIES = 2000;
const SIDEBAR = { medium: { window: 50, budget: undefined }, large: { window: 20, budget: 40 } };

/** Builds the main sidebar and each book's, and gives every page its place and its neighbours. */
export function addNavigations(site: Site, edition: Edition, root: Folder): void {
  const outlines = outlinesByFolder(site, edition);
  const books = new Map<string, Navigation>();

  const childrenOf = (folder: Folder): NavigationNode[] => {
    // Run even where an outline replaces the result, since it finds the books.
    const nodes = folder.entries.flatMap((entry) => (isFolder(entry) ? folderNodes(entry) : pageNodes(entry)));
    const outline = outlines.get(folder.path);
    if (outline) return outlineNodes(site, edition, outline);
    return (folder === root || folder.isBook) && folder.index ? [...pageNodes(folder.index), ...nodes] : nodes;
  };
  const folderNodes = (folder: Folder): NavigationNode[] => {
    const { title, description } = folder;
    const children = childrenOf(folder);
    const page = folder.index?.content?.meta.inNavigation === false ? undefined : folder.index;
    if (folder.isBook) {
      const book = createNode({ title, description, page: folder.index }, children);
      books.set(folder.path, { root: book });
      edition.books.push(book);
      return folder.index ? [createNode({ title, url: folder.index.url })] : [];
    }
    return children.length > 0 || page?.content || page?.blog ? [createNode({ title, page }, children)] : [];
  };

  const main: Navigation = { root: createNode({ title: site.title, page: homeOf(edition) }, childrenOf(root)) };
  edition.navigations = [main, ...books.values()];
  for (const navigation of [...books.values(), main]) placePages(site, edition, navigation);
  for (const page of edition.pages) {
    const first = page.paging?.pages[0] ?? page;
    page.node ??= first.node;
    page.navigation = page.blog?.navigation ?? bookOf(books, first) ?? first.navigation ?? main;
  }
}

function pageNodes(page: Page): NavigationNode[] {
  if (page.content?.meta.inNavigation === false) return [];
  const isBareHome = page.type === 'front_page' && !page.content;
  return [createNode({ title: isBareHome ? page.edition.translate('title.home') : navigationTitleOf(page), page })];
}

function bookOf(books: Map<string, Navigation>, page: Page): Navigation | undefined {
  for (let folder = parentOf(page.key); books.size > 0 && folder !== ''; folder = parentOf(folder)) {
    if (books.has(folder)) return books.get(folder);
  }
  return undefined;
}

/** The edition's own `SUMMARY.md` beats the default language's, and either beats `mkdocs.yml`. */
function outlinesByFolder(site: Site, edition: Edition): Map<string, Outline> {
  const { version } = edition;
  const mkdocs = mkdocsOutline(version, site.locales[0]);
  const found = new Map<string, Outline>(mkdocs && [['', mkdocs]]);
  for (const locale of [site.locales[0], edition.locale]) {
    for (const outline of version.outlines.filter((candidate) => candidate.locale === locale)) {
      found.set(
        parentOf(splitLocale(pathWithin(version.sourceFolder, outline.file) ?? '', site.locales).path),
        outline,
      );
    }
  }
  return found;
}

function placePages(site: Site, edition: Edition, navigation: Navigation): void {
  const nodes = flatten(navigation.root);
  let previous: Page | undefined;
  for (const node of nodes.slice(1)) {
    const { page } = node;
    if (!page || page.node || page.edition !== edition) continue;
    page.node = node;
    page.navigation = navigation;
    if (!page.content || page.type === 'post') continue;
    if (previous) [previous.next, page.previous] = [page, previous];
    previous = page;
  }

  if (nodes.length <= WHOLE_TREE_ENTRIES) return;
  const { window, budget } = nodes.length > LARGE_TREE_ENTRIES ? SIDEBAR.large : SIDEBAR.medium;
  navigation.window = window;
  navigation.budget = budget;
  for (const node of nodes) {
    if (node.children.length > window)
      node.fullList = node.page?.listing ? node.page : addFullList(site, edition, navigation, node);
  }
}

function addFullList(site: Site, edition: Edition, navigation: Navigation, node: NavigationNode): Page {
  const own = node.page?.route.slice(edition.prefix.length);
  const route = `/${own?.endsWith('/') ? joinPath(own, 'contents') : joinPath('contents', slugOf(node.title))}/`;
  const page = addPageNear(site, edition, {
    type: 'folder',
    route,
    title: `${edition.translate('title.contents')}: ${node.title}`,
  });
  page.navigation = navigation;
  fillListing(site, page, node.children);
  return page;
}
