import { ruleMatches } from '../core/host-paths.js';
import { decodeLeniently } from '../core/urls.js';
import type { Claim, Site } from './site.js';

/** A URL's path as it is below the site's base: decoded, and starting with a slash. Undefined outside the site. */
export function belowBase(base: string, urlPath: string): string | undefined {
  const [path, start] = [decodeLeniently(urlPath).normalize(), decodeLeniently(base).normalize()];
  if (path === start) return '/';
  return path.startsWith(`${start}/`) ? path.slice(start.length) : undefined;
}

/** What GitHub Pages would answer for a path below the base. Unlike a link in a page, it is taken as it is spelt. */
export function servedAt({ table }: Site, address: string): Claim | undefined {
  const path = address.slice(1);
  if (address.endsWith('/')) return table.get(`${path}index.html`);
  return table.get(path) ?? table.get(`${path}.html`) ?? table.get(`${path}/index.html`);
}

/** Whether a file answers for the path, or one of the user's rules for the host. */
export function isServed(site: Site, address: string): boolean {
  const url = site.urls.file(address.slice(1));
  return servedAt(site, address) !== undefined || site.hostRules.some(({ from }) => ruleMatches(from, url));
}
