import type { SidebarEntry, Sidebars } from '../../../config/config.js';
import { decodeLeniently } from '../../../core/urls.js';
import type { Project } from '../../../source/conventions.js';
import { stemOf } from '../document.js';
import { urlOf } from '../permalinks.js';
import { settingsOf, type Settings } from '../settings.js';
import { isHeaderList, navigationLists, type ListItem } from './data-lists.js';
import { sidebarByParents, usesParents, type NavPage } from './parents.js';

/** With none, the folders give the sidebar. */
export function sidebarsOf({ tree, sourceFolder, options }: Project, pages: NavPage[]): Sidebars {
  const settings = settingsOf(options);
  const ordinary = pages.filter(({ path, collection }) => stemOf(path) !== '404' && collection?.name !== 'posts');
  if (usesParents(ordinary, settings)) return { '': sidebarByParents(ordinary, settings) };

  const byName = pagesByName(pages, settings);
  const sidebars = navigationLists(tree, sourceFolder, settings)
    .filter((list) => !isHeaderList(list))
    .map(({ name, items }) => {
      const listed = new Set<NavPage>();
      const find = (target: string): NavPage | undefined => findPage(target, name, byName, settings);
      return { name, listed, entries: entriesOf(items, find, listed) };
    })
    .filter(({ listed }) => listed.size > 1)
    .sort((a, b) => b.listed.size - a.listed.size);
  // The longest is also that of the pages that none lists. The other keys are no paths.
  return Object.fromEntries(sidebars.map(({ name, entries }, index) => [index === 0 ? '' : `_data/${name}`, entries]));
}

function entriesOf(
  items: ListItem[],
  find: (target: string) => NavPage | undefined,
  listed: Set<NavPage>,
): SidebarEntry[] {
  return items.flatMap(({ title, target = '', children }): SidebarEntry[] => {
    const [path = '', fragment] = target.split('#');
    const page = path ? find(path) : undefined;
    if (page) listed.add(page);
    const outside = /^https?:/.test(target) ? target : undefined;
    const link = page ? page.link + (fragment ? `#${fragment}` : '') : outside;
    const below = entriesOf(children, find, listed);
    if (!link && (!title || below.length === 0)) return below;
    return [{ title, link, ...(below.length > 0 && { items: below }) }];
  });
}

function pagesByName(pages: NavPage[], settings: Settings): Map<string, NavPage> {
  const byPath = pages.map((page) => [plain(page.path.replace(/^_/, '')), page] as const);
  return new Map([...byPath, ...pages.map((page) => [plain(urlOf(page, settings)), page] as const)]);
}

/** A list may leave out the start that its addresses share, which is then most often its own name or a collection's. */
function findPage(
  target: string,
  listName: string,
  byName: Map<string, NavPage>,
  settings: Settings,
): NavPage | undefined {
  const { url, baseurl, collections } = settings;
  const written = decodeLeniently(target.replace(/^\{\{[^{}]*\}\}/, ''));
  const local = url && written.startsWith(url) ? written.slice(url.length) : written;
  const prefixes = ['', ...listName.split(/[/_-]/), 'docs', ...collections.keys()];
  const names = prefixes.map((prefix) => `${prefix}/${local.replace(/^[/_]/, '')}`);
  if (baseurl && local.startsWith(baseurl)) names.splice(1, 0, local.slice(baseurl.length));
  return names.map((name) => byName.get(plain(name))).find(Boolean);
}

function plain(address: string): string {
  return address
    .replace(/\.(?:html?|md|markdown)$/, '')
    .replace(/(?:^|\/)(?:index|readme)$/i, '')
    .replace(/^\/+|\/$/g, '');
}
