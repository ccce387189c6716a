import type { ConfigFile, SidebarItem } from '../../../config/generated/config-file.js';
import { joinPath } from '../../../core/paths.js';
import { withoutEmpty } from '../../shared/values.js';
import type { Options } from '../options.js';
import { firstAddress } from './first-page.js';
import type { Layout } from './layout.js';
import { defaultVersion, type MenuSetting } from './menus.js';
import type { ContentVersion, Instance } from './sections.js';
import { readSidebars, type NamedSidebars } from './sidebars.js';
import type { SiteConfig } from './site-config.js';

export interface Navigation extends Pick<ConfigFile, 'sidebar' | 'versions'> {
  startOf: MenuSetting['startOf'];
}

/** Every version's sidebars. Those of further instances go with the version that readers get first. */
export async function readNavigation(
  site: SiteConfig,
  layout: Layout,
  addresses: Options['addresses'],
): Promise<Navigation> {
  const { main, first, others } = layout;
  const root = defaultVersion(main);
  const read = new Map<ContentVersion, { sidebars: NamedSidebars; from: string }>();
  const byPath = async (
    instance: Instance,
    version: ContentVersion,
    from: string,
  ): Promise<Record<string, SidebarItem[]>> => {
    if (instance.section.type !== 'docs') return {};
    const sidebars = await readSidebars(site, { instance, version, from, addresses });
    read.set(version, { sidebars, from });
    const path = joinPath(version.section.path, instance === main ? '' : version.path);
    // A page gets the sidebar that lists it, so the later keys only tell them apart. The home page gets the very first.
    const keyOf = (name: string, at: number): string =>
      `/${at > 0 ? joinPath(path, `(${name})`) : instance === main ? '' : path}`;
    return Object.fromEntries([...sidebars].map(([name, items], at) => [keyOf(name, at), items]));
  };
  const sidebarOf = async (version: ContentVersion): Promise<Record<string, SidebarItem[]>> => {
    const from = version.section.source;
    const sidebar = await byPath(main, version, from);
    for (const other of version === root ? others : []) {
      for (const [path, items] of Object.entries(await byPath(other.instance, other.version, from))) {
        sidebar[path in sidebar ? `/${joinPath(path, `(${other.version.section.id})`)}` : path] = items;
      }
    }
    return sidebar;
  };

  const sidebar = await sidebarOf(first);
  const versions: ConfigFile['versions'] = [];
  for (const version of layout.isVersioned ? main.versions : []) {
    const { label, path, section } = version;
    if (version === first) versions.push({ label, path });
    else {
      const own = { source: layout.link(section.source), translations: layout.translationsOf(section) };
      versions.push(withoutEmpty({ label, path, ...own, sidebar: await sidebarOf(version) }));
    }
  }
  const startOf: Navigation['startOf'] = (version, name) => {
    const found = read.get(version);
    const items = name === undefined ? [...(found?.sidebars.values() ?? [])].flat() : found?.sidebars.get(name);
    return found && items && firstAddress(site, items, version, found.from);
  };
  return { sidebar, versions, startOf };
}
