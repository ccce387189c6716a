import type { Sidebars } from '../../config/config.js';
import type { SidebarItem } from '../../config/generated/config-file.js';
import { isJsonObject, objectsOf, type JsonValue } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { isExternalUrl } from '../../core/urls.js';
import type { Language } from '../../source/conventions.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { withoutEmpty, wordsOf } from '../shared/values.js';
import { linkTo, type Pages } from './pages.js';

/** A `themeConfig.sidebar` of any form, by path. A list is the sidebar of all below `prefix`. */
export function sidebarsOf(written: JsonValue | undefined, prefix: string, pages: Pages): [string, SidebarItem[]][] {
  const byPath = Array.isArray(written) ? { [prefix]: written } : objectAt(written);
  return Object.entries(byPath).flatMap(([path, sidebar]): [string, SidebarItem[]][] => {
    const items = isJsonObject(sidebar)
      ? itemsOf(sidebar.items, textOf(sidebar.base), pages)
      : itemsOf(sidebar, undefined, pages);
    return items.length > 0 ? [[`/${joinPath(path)}`, items]] : [];
  });
}

function itemsOf(written: JsonValue | undefined, outerBase: string | undefined, pages: Pages): SidebarItem[] {
  return objectsOf(written).flatMap((item): SidebarItem[] => {
    const base = textOf(item.base) ?? outerBase;
    const title = wordsOf(item.text);
    const path = textOf(item.link);
    const link = path && linkTo(base && !isExternalUrl(path) ? base + path : path, pages);
    const items = itemsOf(item.items, base, pages);
    if (link === undefined && (title === undefined || items.length === 0)) return items;
    // A group that says nothing of `collapsed` is always open.
    const collapsed = items.length > 0 && item.collapsed !== true ? false : undefined;
    return [withoutEmpty({ title, link, collapsed, items })];
  });
}

/**
 * The sidebars below a language's prefix, by their paths within it. A language with none of its own has the
 * default language's. `codes` are all the site's languages, the default first.
 */
export function sidebarsIn(written: Sidebars, { code, isDefault }: Language, codes: string[]): Sidebars {
  const within = (prefix: string): [string, Sidebars[string]][] =>
    Object.entries(written).flatMap(([path, entries]): [string, Sidebars[string]][] => {
      const rest = pathWithin(prefix, path);
      return rest === undefined ? [] : [[rest, entries]];
    });
  const [main = '', ...others] = codes;
  const own = isDefault ? [] : within(code);
  if (own.length > 0) return Object.fromEntries(own);
  const common = within('').filter(([path]) => others.every((other) => pathWithin(other, path) === undefined));
  return Object.fromEntries(common.map(([path, entries]) => [pathWithin(main, path) ?? path, entries]));
}
