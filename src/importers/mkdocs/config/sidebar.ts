import { Minimatch } from 'minimatch';
import type { SidebarEntry } from '../../../config/config.js';
import type { ConfigFile, MenuItem, SidebarItem } from '../../../config/generated/config-file.js';
import type { Place } from '../../../core/diagnostic.js';
import { isPrivatePath, joinPath } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import type { Reading } from '../../importer.js';
import { pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import { readNav } from '../nav.js';
import { withAutonavSection } from '../reference/settings.js';
import { translationsOf } from './languages.js';
import { Settings } from './settings.js';
import { themeOf } from './theme.js';

/** A project of the monorepo plugin, whose pages lie below `path`. */
export interface Subproject {
  settings: Settings;
  path: string;
}

export interface Navigation {
  sidebar: SidebarItem[];
  menus: ConfigFile['menus'];
  places: Record<string, Place>;
  subprojects: Subproject[];
}

export function navigationOf(settings: Settings, reading: Reading): Navigation {
  const places: Record<string, Place> = {};
  const subprojects: Subproject[] = [];
  const written = settings.plugin('awesome-nav') ? [] : withAutonavSection(entriesOf(settings), settings);
  const entries = settings.plugin('monorepo') ? withSubprojects(written, settings, subprojects, reading) : written;

  const itemsOf = (list: SidebarEntry[], pointer: string): SidebarItem[] =>
    list.map(({ place, items, ...entry }, index) => {
      if (place) places[`${pointer}/${index}`] = place;
      if (entry.link && !entry.title && !items) return entry.link.endsWith('/') ? entry : entry.link;
      const titles = translationsOf(entry.title, settings);
      return withoutEmpty({ ...entry, titles, items: itemsOf(items ?? [], `${pointer}/${index}/items`) });
    });
  return { sidebar: itemsOf(entries, '/sidebar'), menus: tabsOf(entries, settings), places, subprojects };
}

function entriesOf({ values, placeOf }: Settings): SidebarEntry[] {
  return readNav(values.nav ?? values.pages ?? [], placeOf);
}

/** Puts each `!include ./other/mkdocs.yml` in its entry's place, and all that a `*include` matches below its entry. */
function withSubprojects(
  entries: SidebarEntry[],
  top: Settings,
  found: Subproject[],
  reading: Reading,
): SidebarEntry[] {
  return entries.flatMap((entry): SidebarEntry | SidebarEntry[] => {
    if (entry.items) return { ...entry, items: withSubprojects(entry.items, top, found, reading) };
    const pattern = /^\*include +(.+)/.exec(entry.link ?? '')?.[1];
    if (pattern !== undefined) {
      const files = filesMatching(top.tree, joinPath(top.folder, pattern));
      const each = files.map((file) => ({ link: pathFrom(top.folder, file), place: entry.place }));
      const items = withSubprojects(each, top, found, reading);
      return items.length === 0 ? entry : entry.title ? { title: entry.title, place: entry.place, items } : items;
    }
    const file = joinPath(top.folder, /^(?:!include +)?(.*\.ya?ml)$/.exec(entry.link ?? '')?.[1] ?? '');
    if (!/mkdocs[^/]*$/.test(file) || top.tree.kind(file) !== 'file') return entry;

    const settings = new Settings(top.tree, file, reading);
    const name = textOf(settings.values.site_name) ?? settings.folder;
    const path = /^[\w./-]+$/.test(name) ? name : (name.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');
    found.push({ settings, path });
    const moved = ({ link, items, ...rest }: SidebarEntry): SidebarEntry => ({
      ...rest,
      link: link && !isExternalUrl(link) ? pathFrom(top.source, joinPath(settings.source, link)) : link,
      items: items?.map(moved),
    });
    const items = entriesOf(settings).map(moved);
    return { title: entry.title ?? name, place: entry.place, ...(items.length > 0 ? { items } : { folder: path }) };
  });
}

/** Only the folders that the pattern can match are listed, since a monorepo is large. */
function filesMatching(tree: SourceTree, pattern: string): string[] {
  const glob = new Minimatch(pattern);
  const below = (folder: string): string[] =>
    tree.list(folder).flatMap(({ name, kind }) => {
      const path = joinPath(folder, name);
      if (isPrivatePath(name) || !glob.match(path, kind === 'folder')) return [];
      return kind === 'folder' ? below(path) : path;
    });
  return below('');
}

/** Material's tabs are our header links. Each leads to the first page of its section. */
function tabsOf(entries: SidebarEntry[], settings: Settings): ConfigFile['menus'] {
  if (!textsOf(themeOf(settings).features).includes('navigation.tabs')) return undefined;
  const firstLink = ({ link, items = [] }: SidebarEntry): string | undefined => {
    const exists = link && (isExternalUrl(link) || settings.tree.kind(joinPath(settings.source, link)) === 'file');
    return exists ? link : items.map(firstLink).find(Boolean);
  };
  const items = entries.flatMap((entry): MenuItem[] => {
    const url = firstLink(entry);
    return entry.title && url ? [{ title: entry.title, url }] : [];
  });
  // A row that lacks most of its tabs would mislead.
  return items.length > entries.length / 2 ? { primary: { items } } : undefined;
}
