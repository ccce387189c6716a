import { LIMITS } from '../../core/limits.js';
import { addressOfRoute } from '../addresses.js';
import type { Edition, Frame, Page, PrintPart, SitePlan } from '../site.js';
import { printOutlineOf } from './outline.js';
import { splitBySection } from './split.js';

/**
 * Takes `/print`, or the first free one of `/print-2` and on. The page is in none of the edition's lists, so no
 * sidebar, search index or sitemap knows of it.
 */
export function claimPrintPage(site: SitePlan, edition: Edition): Page {
  for (let number = 1; ; number++) {
    const key = number === 1 ? '/print' : `/print-${number}`;
    const address = addressOfRoute(site, edition.prefix + key);
    // Hosts answer one address with either file.
    const path = address.route.slice(1);
    const spellings = [`${path}.html`, `${path}/index.html`];
    if (spellings.some((file) => site.table.get(file) || site.redirectPaths.has(file))) continue;
    site.table.claim(address.outputPath, { kind: 'reserved' });
    return { ...address, type: 'print', edition, key, title: site.title };
  }
}

/** What an edition's print pages hold. `first` is claimed earlier, since a menu or a sidebar may link to it. */
export function planPrintParts(site: SitePlan, first: Page, frame: Frame): PrintPart[] {
  const { edition } = first;
  const [entries = [], ...others] = splitBySection(printOutlineOf(edition, frame), LIMITS.printBytes);
  return [{ page: first, entries }, ...others.map((more) => ({ page: claimPrintPage(site, edition), entries: more }))];
}
