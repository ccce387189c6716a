import type { SidebarEntry } from '../../config/config.js';
import { joinPath } from '../../core/paths.js';
import { folderRouteOf, writtenAddress } from '../addresses.js';
import { HOME_KEY } from '../editions.js';
import { addGeneratedPage, listEntries, type Lists } from '../generated-pages.js';
import { addPage, pageAt } from '../pages.js';
import type { Edition, NavigationNode, Page, SitePlan } from '../site.js';
import { isFolder, type Folder } from './folders.js';
import { createNode } from './nodes.js';

export interface FolderListings {
  /** Each folder's own page: the user's, or a generated listing. */
  indexes: Map<Folder, Page>;
  lists: Lists;
}

/** Gives each folder with no page of its own, and a generated home page, the list of what it holds. */
export function addFolderListings(site: SitePlan, edition: Edition, root: Folder): FolderListings {
  const indexes = new Map<Folder, Page>();
  const lists: Lists = [];
  const visit = (folder: Folder): NavigationNode => {
    const entries = folder.entries.flatMap((entry) => {
      if (!isFolder(entry)) return createNode({ title: entry.title, page: entry });
      const node = visit(entry);
      return entry.isTranslation ? [] : node;
    });
    const { title, description } = folder;
    const key = joinPath(folder.path, 'index');
    const route = folderRouteOf(site, folder.path);
    const isFree = !folder.index && !edition.byKey.has(key);
    const generated = isFree
      ? addGeneratedPage(site, edition, { type: 'folder', key, route, title, description })
      : undefined;
    const page = folder.index ?? generated ?? pageInPlaceOf(site, edition, folder);
    if (page) indexes.set(folder, page);
    if (page && (generated || (key === HOME_KEY && isThemeHome(site, page))))
      lists.push(...listEntries(site, page, entries));
    return createNode({ title, description, page }, entries);
  };
  visit(root);
  return { indexes, lists };
}

/** Another page that has the folder's route, to which links to the folder then lead. */
function pageInPlaceOf(site: SitePlan, edition: Edition, { path }: Folder): Page | undefined {
  const taken = pageAt(site, edition, folderRouteOf(site, path));
  if (!taken || taken.content?.meta.discoverability === 'delist') return undefined;
  edition.folderPages.set(path, taken);
  return taken;
}

function isThemeHome(site: SitePlan, home: Page): boolean {
  return home.type === 'front_page' && !home.content && site.loaded.config.front_page.type !== 'html';
}

/** Adds the page that each sidebar entry with an `index` asks for. Where its address is taken, that page stands in. */
export function addIndexPages(site: SitePlan, edition: Edition): Map<SidebarEntry, Page> {
  const pages = new Map<SidebarEntry, Page>();
  const visit = (entry: SidebarEntry, trail: string): void => {
    const address =
      entry.index === undefined || entry.link !== undefined ? undefined : writtenAddress(site, edition, entry.index);
    if (address) {
      const title = entry.titles?.[edition.locale.code] ?? entry.title ?? '';
      // Its place among the entries is the same in every language, which its address is not.
      addPage(site, edition, address, { type: 'folder', key: `/${trail}`, title, description: entry.description });
      const claim = site.table.get(address.outputPath);
      if (claim?.kind === 'page') pages.set(entry, claim.page);
    }
    entry.items?.forEach((item, index) => visit(item, `${trail}.${index}`));
  };
  for (const [path, { entries }] of edition.version.writtenSidebars.get(edition.locale)?.configured ?? []) {
    entries.forEach((entry, index) => visit(entry, `${path}#${index}`));
  }
  return pages;
}
