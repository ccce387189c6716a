import type { MenuItem } from '../config/config.js';
import { warning } from '../core/diagnostic.js';
import { joinPath } from '../core/paths.js';
import { defaultEdition, homeOf } from './editions.js';
import { checkedUrl } from './links/checked-url.js';
import { findSource } from './links/find-in-site.js';
import type { Edition, ResolvedMenuItem, Site } from './site.js';

export function addMenus(site: Site, edition: Edition): void {
  const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
  const resolveItems = (items: MenuItem[], path: (string | number)[]): ResolvedMenuItem[] =>
    items.map((item, index) => {
      const place = site.loaded.placeOf(...path, index, 'url');
      const { url, page } =
        item.url === '' ? { url: '', page: undefined } : checkedUrl(site, origin, item.url, 'link', place);
      return { ...item, url, page, children: resolveItems(item.children, [...path, index, 'children']) };
    });

  const menus = Object.entries(site.loaded.config.menus);
  edition.menus = Object.fromEntries(
    menus.map(([id, { name, items }]) => [id, { name, items: resolveItems(items, ['menus', id, 'items']) }]),
  );
  if (menus.length > 0) return;
  const page = homeOf(edition);
  const title = edition.translate('title.home');
  const home: ResolvedMenuItem = {
    title,
    url: page.url,
    page,
    target: '_self',
    type: 'custom',
    meta: {},
    children: [],
  };
  edition.menus.primary = { name: 'Primary Menu', items: [home] };
}

export function addCollections(site: Site, edition: Edition): void {
  const { sourceFolder, files } = edition.version;
  for (const [id, { title, description, items }] of Object.entries(site.loaded.config.collections)) {
    const pages = items.flatMap((item, index) => {
      const file = joinPath(sourceFolder, item.normalize());
      const page = findSource(site, { edition, folder: sourceFolder }, file, false)?.page;
      if (!page && edition === defaultEdition(site.current)) {
        const message = `"${item}" is left out of this collection, because ${files.omissions.get(file)?.reason ?? 'it is not a page'}. Publish it, or remove it here.`;
        site.report(warning('collection-item', message, site.loaded.placeOf('collections', id, 'items', index)));
      }
      return page ?? [];
    });
    edition.collections.push({
      id,
      title,
      description,
      pages,
      positions: new Map(pages.map((page, index) => [page, index])),
    });
  }
}
