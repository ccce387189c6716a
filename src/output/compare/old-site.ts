import { groupBy } from '../../core/group-by.js';
import { foldersAbove, nameOf } from '../../core/paths.js';
import { mayCompare } from '../../site/links/suggest.js';
import { nearest } from '../../core/nearest.js';
import { belowBase, isServed } from '../../site/served.js';
import type { Page, Site } from '../../site/site.js';
import { readOldSite, type OldAddress } from './read-old-site.js';
import { pagesInTree } from './successors.js';
import type { Loss } from './url-removed.js';

/** A sidebar's frame, a page of search results and an index of terms: no file of the author's stands behind them. */
const GENERATORS_OWN_PAGE = /^\/(?:toc\.html|(?:search|genindex)(?:\.html|\/)?)$/;
/** Any two shorter names are near each other. */
const SHORTEST_NEAR_NAME = 5;

/** The addresses of a sitemap or a built folder that the site does not serve. */
export function lostFromOldSite(site: Site, path: string): Loss[] {
  const old = readOldSite(path);
  const base = oldBaseOf(site, old);
  const guess = successorGuess(site);
  return old.flatMap(({ path: urlPath, file, line }) => {
    const address = belowBase(base, urlPath);
    if (address === undefined || isServed(site, address)) return [];
    const wasGenerated = GENERATORS_OWN_PAGE.test(address);
    const successor = wasGenerated ? undefined : guess(address);
    return { addresses: [address], successor, isGuess: true, wasGenerated, place: { file, line } };
  });
}

/** The old site may have had another host or base. Then its base is the shared folder under which most is served. */
function oldBaseOf(site: Site, old: OldAddress[]): string {
  const { origin, base } = site.urls;
  if (old.some(({ host }) => host === undefined)) return '';
  const ownHost = origin && new URL(origin).host;
  if (old.some(({ host, path }) => host === ownHost && belowBase(base, path) !== undefined)) return base;
  const folders = ['', ...Array.from(foldersAbove(`${old[0]?.path.slice(1)}/page`), (folder) => `/${folder}`)];
  const servedBelow = (folder: string): number =>
    old.filter(({ path }) => isServed(site, belowBase(folder, path) ?? '/')).length;
  const shared = folders.filter((folder) => old.every(({ path }) => belowBase(folder, path) !== undefined));
  return shared.sort((a, b) => servedBelow(b) - servedBelow(a) || a.length - b.length)[0] ?? '';
}

/** The one page whose address ends in the same name, or nearly. */
function successorGuess(site: Site): (address: string) => Page | undefined {
  const lastName = (address: string): string => nameOf(address.replace(/(?:\/|\.html?)$/, '')).toLowerCase();
  const byName = groupBy(pagesInTree(site), ({ route }) => lastName(route));
  return (address) => {
    const name = lastName(address);
    const isExact = byName.has(name) || name.length < SHORTEST_NEAR_NAME || !mayCompare(site.current, byName.size);
    const near = isExact ? name : nearest(name, byName.keys());
    const [page, rival] = (near && byName.get(near)) || [];
    return rival ? undefined : page;
  };
}
