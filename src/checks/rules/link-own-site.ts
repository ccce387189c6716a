import { notice } from '../../core/diagnostic.js';
import { decodeLeniently } from '../../core/urls.js';
import { hasAnchor } from '../../site/links/fragments.js';
import { belowBase, isServed, servedAt } from '../../site/served.js';
import type { Site } from '../../site/site.js';
import type { Rule } from '../rule.js';

/** A full URL is published as it is written, so nothing else finds out that it is broken. */
export const linkOwnSite: Rule = {
  name: 'link-own-site',
  *check(pages, site) {
    if (site.urls.origin === undefined) return;
    const home = new URL(site.urls.origin);
    const isOurs = ownerTest(site, home);
    for (const { url: written, ...place } of pages.flatMap(({ facts }) => facts.webLinks)) {
      const url = URL.canParse(written, home.href) ? new URL(written, home) : undefined;
      const address = url?.host === home.host ? belowBase(site.urls.base, url.pathname) : undefined;
      const fault = url && address !== undefined && isOurs(address) && faultOf(site, address, url.hash);
      if (!fault) continue;
      const message = `"${written}" leads into this site, ${fault}. Correct it, or link to the file by its path, which is always checked.`;
      yield notice('link-own-site', message, place);
    }
  },
};

/** At the root of owner.github.io, any folder that is not the site's may be another repository's site. */
function ownerTest(site: Site, home: URL): (address: string) => boolean {
  if (site.urls.base !== '' || !/\.git(?:hub|lab)\.io$/.test(home.hostname)) return () => true;
  const ownFolders = new Set([...site.table.entries()].map(([path]) => path.split('/')[0]?.replace(/\.html$/, '')));
  return (address) => ownFolders.has(address.split('/')[1]);
}

function faultOf(site: Site, address: string, hash: string): string | undefined {
  if (!isServed(site, address)) return 'where nothing has that address';
  const claim = servedAt(site, address);
  const summary = claim?.kind === 'page' ? claim.page.content?.document.summary : undefined;
  const [id = ''] = decodeLeniently(hash.slice(1)).split(':~:');
  return summary && id !== '' && id !== 'top' && !hasAnchor(summary, id) ? `to a page with no "#${id}"` : undefined;
}
