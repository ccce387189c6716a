import type { MenuItem } from '../config/config.js';
import { warning } from '../core/diagnostic.js';
import { joinPath } from '../core/paths.js';
import { splitUrl } from '../core/urls.js';
import { defaultEdition, homeOf, sameLanguageIn } from './editions.js';
import { findSource } from './links/find-in-site.js';
import type { LinkChecker } from './links/link-checker.js';
import { configOrigin, type Target } from './links/target.js';
import type { Collection, Edition, Frame, ResolvedMenuItem, SitePaths } from './site.js';

/** A language may have its own of these, as `primary-fr`. */
const TRANSLATABLE = ['primary', 'footer'];

export function resolveMenus(checker: LinkChecker, edition: Edition): Frame['menus'] {
  const { loaded, locales } = checker.site;
  const resolveItems = (items: MenuItem[], path: (string | number)[]): ResolvedMenuItem[] =>
    items.map((item, index) => {
      const place = loaded.placeOf(...path, index, 'url');
      const target =
        item.url === '' ? { url: '', page: undefined } : checker.check(configOrigin(edition), item.url, 'link', place);
      const { url, page } = inOwnVersion(checker.site, edition, item, target);
      return { ...item, url, page, children: resolveItems(item.children, [...path, index, 'children']) };
    });
  const written = Object.entries(loaded.config.menus);
  if (!loaded.definesMenus) return { primary: { name: 'Primary Menu', items: [homeItem(edition)] } };

  const translated = new Set(
    locales
      .filter((locale) => locale !== edition.locale)
      .flatMap((locale) => TRANSLATABLE.map((id) => idIn(id, locale))),
  );
  const menus = Object.fromEntries(
    written
      .filter(([id]) => !translated.has(id))
      .map(([id, { name, items }]) => [id, { name, items: resolveItems(items, ['menus', id, 'items']) }]),
  );
  for (const id of TRANSLATABLE) {
    const own = menus[idIn(id, edition.locale)];
    if (own) menus[id] = own;
  }
  return menus;
}

/** A menu names the current version's pages. In another version it leads to that one's, where it has them. */
function inOwnVersion(site: SitePaths, { version }: Edition, item: MenuItem, target: Target): Target {
  const { page, url } = target;
  // An item that is named after the current version is the way back to it.
  if (version.isCurrent || !page?.edition.version.isCurrent || item.title.includes(site.current.label)) return target;
  const own = sameLanguageIn(version, page.edition).byKey.get(page.key);
  const isCounterpart = own && (own.content !== undefined || own.type === page.type);
  return isCounterpart ? { page: own, url: own.url + url.slice(splitUrl(url).path.length) } : target;
}

function idIn(id: string, { code }: { code: string }): string {
  return `${id}-${code.toLowerCase()}`;
}

function homeItem(edition: Edition): ResolvedMenuItem {
  const page = homeOf(edition);
  return {
    title: edition.translate('title.home'),
    url: page.url,
    page,
    target: '_self',
    type: 'custom',
    meta: {},
    children: [],
  };
}

export function resolveCollections(site: SitePaths, edition: Edition): Collection[] {
  const { namedFolder, files } = edition.version;
  return Object.entries(site.loaded.config.collections).map(([id, { title, description, items }]) => {
    const pages = items.flatMap((item, index) => {
      const file = joinPath(namedFolder, item.normalize());
      const page = findSource(site, { edition, folder: namedFolder }, file, false)?.page;
      if (!page && edition === defaultEdition(site.current)) {
        const reason = files.publication.omissions.get(file)?.reason ?? 'it is not a page';
        const message = `"${item}" is left out of this collection, because ${reason}. Publish it, or remove it here.`;
        site.report(warning('collection-item', message, site.loaded.placeOf('collections', id, 'items', index)));
      }
      return page ?? [];
    });
    return { id, title, description, pages, positions: new Map(pages.map((page, index) => [page, index])) };
  });
}
