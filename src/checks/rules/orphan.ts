import { notice } from '../../core/diagnostic.js';
import { frameOf, homeOf, isListed } from '../../site/editions.js';
import type { Page, ResolvedMenuItem } from '../../site/site.js';
import { titlePlace, type Rule } from '../rule.js';

export const orphan: Rule = {
  name: 'orphan',
  *check(pages, site) {
    const menuPages = (items: ResolvedMenuItem[]): Page[] =>
      items.flatMap(({ page, children }) => [...(page ? [page] : []), ...menuPages(children)]);
    const linked = new Set(
      site.current.editions.flatMap((edition) => [
        homeOf(edition),
        ...edition.pages.flatMap((page) => site.links.get(page)?.targets ?? []),
        ...frameOf(site, edition).collections.flatMap((collection) => collection.pages),
        ...Object.values(frameOf(site, edition).menus).flatMap(({ items }) => menuPages(items)),
      ]),
    );
    for (const { page, content } of pages) {
      if (linked.has(page) || site.positions.get(page)?.node || page.type === 'post' || !isListed(page)) continue;
      const message =
        'Nothing leads to this page: no sidebar, menu or link. Link to it, or set "discoverability: delist" if that is meant.';
      yield notice('orphan', message, titlePlace(content));
    }
  },
};
