import type { DataPath } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import type { JsonObject } from '../../core/json.js';
import { isPrivatePath, joinPath, leavesRoot } from '../../core/paths.js';
import type { Config, DialectName, SidebarEntry, Sidebars } from '../config.js';
import { resolveGlobs } from './content.js';
import type { ConfigFile, SidebarItem } from '../generated/config-file.js';
import { checkUrl } from './links.js';
import type { ConfigProblems } from '../problems.js';

export function resolveDialect({ dialect }: ConfigFile): Config['dialect'] {
  if (dialect === undefined) return undefined;
  if (typeof dialect === 'string') return { name: dialect as DialectName, base: '', options: {} };
  return { name: dialect.name, base: joinPath(dialect.base ?? ''), options: (dialect.options ?? {}) as JsonObject };
}

/** A folder as it was typed, normalised. Only the repository can tell whether it exists. */
export function folderPath(written: string): string {
  return joinPath(written.trim().replaceAll('\\', '/').normalize());
}

export function resolveFolders({ folders = [] }: ConfigFile, problems: ConfigProblems): Config['folders'] {
  return folders.map(({ source, path = '', type = 'pages', include, exclude }, index) => ({
    source: folderPath(source),
    path: pathInSite(path, ['folders', index, 'path'], problems),
    type,
    include: resolveGlobs(include),
    exclude: resolveGlobs(exclude),
  }));
}

export function resolveReference({ reference = [] }: ConfigFile, problems: ConfigProblems): Config['reference'] {
  return reference.flatMap(({ python, typescript, openapi, path, title, ...options }, index) => {
    const sources = { python, typescript, openapi };
    const [language, second] = (['python', 'typescript', 'openapi'] as const).filter(
      (key) => sources[key] !== undefined,
    );
    if (!language || second) {
      problems.refuse(['reference', index], 'must have exactly one of "python", "typescript" and "openapi".');
      return [];
    }
    return {
      language,
      source: folderPath(sources[language] ?? ''),
      path: path === undefined ? undefined : pathInSite(path, ['reference', index, 'path'], problems),
      title,
      options: options as JsonObject,
    };
  });
}

export function resolveInventories({ inventories = [] }: ConfigFile): Config['inventories'] {
  return inventories.map(({ file, url }) => ({
    file: folderPath(file),
    url: url.replace(/\/(?:objects\.inv)?$/, '') + '/',
  }));
}

function pathInSite(written: string, at: DataPath, problems: ConfigProblems): string {
  const path = folderPath(written);
  if (leavesRoot(path) || (isPrivatePath(path) && path !== '.well-known') || /[?#\p{Cc}]/u.test(path))
    problems.refuse(at, `is ${quote(written)}, which is not a path in the site. Write one like "blog".`);
  return path;
}

/** `at` is where `sidebar` stands in the config. */
export function resolveSidebars(sidebar: ConfigFile['sidebar'], at: DataPath, problems: ConfigProblems): Sidebars {
  const sidebars = Object.create(null) as Sidebars;
  if (Array.isArray(sidebar)) sidebars[''] = resolveEntries(sidebar, at, problems);
  else
    for (const [path, items] of Object.entries(sidebar ?? {}))
      sidebars[joinPath(path)] = resolveEntries(items, [...at, path], problems);
  return sidebars;
}

function resolveEntries(items: SidebarItem[], at: DataPath, problems: ConfigProblems): SidebarEntry[] {
  return items.flatMap((item, index): SidebarEntry => {
    const own = [...at, index];
    const { items: below, ...entry } = longFormOf(item);
    if (entry.link !== undefined) checkUrl(entry.link, own, problems);
    return {
      ...entry,
      ...(below && { items: resolveEntries(below, [...own, 'items'], problems) }),
      place: problems.placeOf(own),
    };
  });
}

function longFormOf(item: SidebarItem): Exclude<SidebarItem, string> {
  if (typeof item !== 'string') return item;
  return item.endsWith('/') && !item.includes('//') ? { folder: item } : { link: item };
}
