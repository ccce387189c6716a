import type { SidebarEntry } from '../../config/config.js';
import { writtenAddress } from '../addresses.js';
import { addPage } from '../pages.js';
import type { Edition, Page, SitePlan } from '../site.js';

/** Adds the page that each sidebar entry with an `index` asks for. Where its address is taken, that page stands in. */
export function addIndexPages(site: SitePlan, edition: Edition): Map<SidebarEntry, Page> {
  const pages = new Map<SidebarEntry, Page>();
  const visit = (entry: SidebarEntry, trail: string): void => {
    const address =
      entry.index === undefined || entry.link !== undefined ? undefined : writtenAddress(site, edition, entry.index);
    if (address) {
      const title = entry.titles?.[edition.locale.code] ?? entry.title ?? '';
      // Its place among the entries is the same in every language, which its address is not.
      addPage(site, edition, address, { type: 'folder', key: `/${trail}`, title, description: entry.description });
      const claim = site.table.get(address.outputPath);
      if (claim?.kind === 'page') pages.set(entry, claim.page);
    }
    entry.items?.forEach((item, index) => visit(item, `${trail}.${index}`));
  };
  for (const [path, { entries }] of edition.version.writtenSidebars.get(edition.locale)?.configured ?? []) {
    entries.forEach((entry, index) => visit(entry, `${path}#${index}`));
  }
  return pages;
}
