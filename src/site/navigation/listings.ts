import { joinPath } from '../../core/paths.js';
import { HOME_KEY } from '../editions.js';
import { addGeneratedPage, paginate } from '../generated-pages.js';
import { folderRouteOf, pageAt } from '../pages.js';
import type { Edition, NavigationNode, Page, Site } from '../site.js';
import { isFolder, type Folder } from './folders.js';
import { createNode } from './nodes.js';

const ENTRIES_PER_PAGE = 200;

/** Gives each folder with no page of its own, and a generated home page, the list of what it holds. */
export function addFolderListings(site: Site, edition: Edition, folder: Folder): NavigationNode {
  const entries = folder.entries.map((entry) =>
    isFolder(entry) ? addFolderListings(site, edition, entry) : createNode({ title: entry.title, page: entry }),
  );
  const key = joinPath(folder.path, 'index');
  const route = folderRouteOf(site, folder.path);
  if (!folder.index) {
    const generated = edition.byKey.has(key)
      ? undefined
      : addGeneratedPage(site, edition, { type: 'folder', key, route, title: folder.title });
    const taken = pageAt(site, edition, route);
    folder.index = generated ?? (taken?.content?.meta.discoverability === 'delist' ? undefined : taken);
    if (generated) generated.description = folder.description;
    if (generated) fillListing(site, generated, entries);
    else if (folder.index) edition.folderPages.set(folder.path, folder.index);
  } else if (key === HOME_KEY && isThemeHome(site, folder.index)) fillListing(site, folder.index, entries);
  return createNode({ title: folder.title, description: folder.description, page: folder.index }, entries);
}

export function fillListing(site: Site, first: Page, entries: NavigationNode[]): void {
  paginate(site, first, entries, ENTRIES_PER_PAGE, (page, part) => (page.listing = part));
}

function isThemeHome(site: Site, home: Page): boolean {
  return home.type === 'front_page' && !home.content && site.loaded.config.front_page.type !== 'html';
}
