import type { SidebarEntry } from '../../config/config.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath, nameOf, pathWithin } from '../../core/paths.js';
import type { PublishedPage } from '../../source/conventions.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { idOf } from './slugs.js';

export interface Listing {
  pages: PublishedPage[];
  /** How a sidebar's entry names a page. */
  linkTo(page: PublishedPage): string;
  /** What a folder's `_meta.yml` says, which the plugin starlight-auto-sidebar reads. */
  settingsOf(folder: string): JsonObject;
  compare(first: string, second: string): number;
}

/** An entry with what it is sorted by. */
interface Ranked {
  entry: SidebarEntry;
  order: number;
  id: string;
}

/** The entries with the pages of each `folder` in their place, as Starlight's `autogenerate` lists them. */
export function expandFolders(entries: SidebarEntry[], listing: Listing): SidebarEntry[] {
  return entries.flatMap(({ folder, ...entry }) => {
    const items = entry.items && expandFolders(entry.items, listing);
    if (folder === undefined) return { ...entry, items };
    const found = listFolder(joinPath(folder), listing.pages, entry.collapsed, listing).map((ranked) => ranked.entry);
    const all = [...(items ?? []), ...found];
    if (entry.title === undefined && entry.link === undefined) return all;
    return all.length > 0 || entry.link !== undefined ? { ...entry, items: all } : [];
  });
}

function listFolder(
  folder: string,
  pages: PublishedPage[],
  collapsed: boolean | undefined,
  listing: Listing,
): Ranked[] {
  const stemOf = (page: PublishedPage): string => page.pathInFolder.replace(/\.\w+$/, '');
  const bySegment = new Map<string, PublishedPage[]>();
  for (const page of pages) {
    const rest = pathWithin(folder, stemOf(page));
    if (rest === undefined || objectAt(page.frontMatter.sidebar).hidden === true) continue;
    // `a.md` is listed inside `a/`, where there is such a folder.
    const [segment = ''] = rest.split('/');
    if (!bySegment.get(segment)?.push(page)) bySegment.set(segment, [page]);
  }

  const ranked = [...bySegment].flatMap(([segment, members]): Ranked[] => {
    const path = joinPath(folder, segment);
    if (members.every((page) => stemOf(page) === path)) return members.map((page) => rankPage(page, listing));
    return rankFolder(path, members, collapsed, listing);
  });
  const direction = String(listing.settingsOf(folder).sort).startsWith('reverse') ? -1 : 1;
  return ranked.sort((a, b) => a.order - b.order || direction * listing.compare(a.id, b.id));
}

function rankPage(page: PublishedPage, listing: Listing): Ranked {
  const { order } = objectAt(page.frontMatter.sidebar);
  const id = idOf(page.pathInFolder, page.frontMatter);
  return { entry: { link: listing.linkTo(page) }, order: typeof order === 'number' ? order : Number.MAX_VALUE, id };
}

/** A folder stands where the first of its pages would. */
function rankFolder(path: string, pages: PublishedPage[], outer: boolean | undefined, listing: Listing): Ranked[] {
  const { label, hidden, order, collapsed = outer ?? true, badge } = listing.settingsOf(path);
  if (hidden === true) return [];
  const members = listFolder(path, pages, outer, listing);
  const entry = {
    title: textOf(label) ?? nameOf(path),
    badge: textOf(objectAt(badge).text ?? badge),
    collapsed: collapsed === true,
    items: members.map((member) => member.entry),
  };
  return [{ entry, order: typeof order === 'number' ? order : (members[0]?.order ?? Number.MAX_VALUE), id: path }];
}
