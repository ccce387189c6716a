import type { SidebarItem } from '../../config/generated/config-file.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { isExternalUrl } from '../../core/urls.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { withoutEmpty } from '../shared/values.js';
import { textIn, type Language } from './languages.js';

type Languages = [Language, ...Language[]];

/** Starlight's `sidebar`. An `autogenerate` becomes a `folder`, which the dialect fills in when the site is built. */
export function itemsOf(written: JsonValue | undefined, languages: Languages): SidebarItem[] {
  return listOf(written).flatMap((entry): SidebarItem[] => {
    const item = isJsonObject(entry) ? entry : { slug: entry };
    const link = linkOf(item, languages[0]);
    const items = itemsOf(item.items, languages);
    const { directory, collapsed: foldsFolders } = objectAt(item.autogenerate);
    const folder = typeof directory === 'string' ? joinPath(directory) || '.' : undefined;
    const isGroup = items.length > 0 || folder !== undefined;
    if (link === undefined && !isGroup) return [];
    const isFolded = (item.label === undefined ? foldsFolders : item.collapsed) === true;
    const badge = textIn(objectAt(item.badge).text ?? item.badge, languages[0]);
    const collapsed = isGroup && !isFolded ? false : undefined;
    const translated = withoutEmpty({ ...titlesOf(item, languages), link, badge, collapsed, folder, items });
    return [Object.keys(translated).join() === 'link' && link && !link.endsWith('/') ? link : translated];
  });
}

/** As a path on the site in the default language. */
export function linkOf({ slug, link }: JsonObject, { code, isRoot }: Language): string | undefined {
  const written = typeof slug === 'string' ? joinPath(slug).replace(/^index$/, '') : link;
  if (typeof written !== 'string') return undefined;
  return isExternalUrl(written) ? written : `${isRoot ? '' : `/${code}`}/${written.replace(/^\//, '')}`;
}

function titlesOf(
  { label, translations }: JsonObject,
  languages: Languages,
): { title?: string; titles: Record<string, string> } {
  const [main, ...others] = languages;
  const byTag = isJsonObject(label) ? label : objectAt(translations);
  const titles = others.flatMap((language) => {
    const title = textIn(byTag, language);
    return title === undefined ? [] : [[language.code, title]];
  });
  return { title: textIn(byTag, main) ?? textOf(label), titles: Object.fromEntries(titles) as Record<string, string> };
}
