import type { SidebarItem } from '../../../config/generated/config-file.js';
import { joinPath, pathWithin } from '../../../core/paths.js';
import { categorySlugger } from '../category-slugs.js';
import { folderEntries } from '../folder-entries.js';
import { slugOf } from '../names.js';
import type { ContentVersion } from './sections.js';
import type { SiteConfig } from './site-config.js';

/** The address that a sidebar starts at. Its entries' paths start at `from`. */
export function firstAddress(
  site: SiteConfig,
  items: SidebarItem[],
  version: ContentVersion,
  from: string,
): string | undefined {
  const { section } = version;
  const pages = version.pages
    .filter(({ frontMatter }) => frontMatter.draft !== true && frontMatter.unlisted !== true)
    .map((page) => ({ ...page, title: page.pathInFolder }));
  const addressOf = (slug: string): string => `/${joinPath(section.path, version.path, slug)}`;
  const inSection = (path: string): string => pathWithin(section.source, joinPath(from, path)) ?? '';
  const categorySlug = categorySlugger();
  const expand = (folder: string): SidebarItem[] =>
    folderEntries(inSection(folder), pages, {
      tree: site.tree,
      report: () => {},
      from,
      section,
      pages,
      indexAddress: (label, link) => addressOf(categorySlug(label, link)),
    });

  const search = (entries: SidebarItem[]): string | undefined => {
    for (const item of entries) {
      const { link, index, items: inside = [], folder } = typeof item === 'string' ? { link: item } : item;
      const path = link === undefined ? undefined : inSection(link);
      const page = pages.find(({ pathInFolder }) => pathInFolder === path);
      const found = page
        ? addressOf(slugOf(page, section))
        : (index ?? search(folder === undefined ? inside : expand(folder)));
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return search(items);
}
