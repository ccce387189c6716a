import { joinPath, leavesRoot, nameOf, parentOf, pathWithin } from '../core/paths.js';
import { NOT_FOUND_ROUTE, type Route } from '../core/urls.js';
import { withoutExtension } from './contents/candidates.js';
import { languageOf, publishedPageOf } from './contents/dialect-view.js';
import { routeOfKey, routeOfSlug, slugOf } from './routes.js';
import type { Address, Content, Edition, ReadVersion, SiteContext } from './site.js';

/** `route` starts at the site's root. */
export function addressOfRoute({ urls }: SiteContext, route: Route): Address {
  return { route, url: urls.page(route), outputPath: urls.outputPath(route) };
}

/** A host looks for a file of this very name, whatever the style of other routes. */
export function notFoundAddress({ urls }: SiteContext, prefix: string): Address {
  const outputPath = `${prefix}${NOT_FOUND_ROUTE}.html`.slice(1);
  return { route: prefix + NOT_FOUND_ROUTE, url: urls.file(outputPath), outputPath };
}

/** An address in another generator's spelling: `/a/`, `/a` or `/a.html`. Undefined if it is no path in the site. */
export function writtenAddress({ urls }: SiteContext, edition: Edition, written: string): Address | undefined {
  const path = joinPath(written.normalize());
  if (leavesRoot(path) || /[?#\\\p{Cc}]|(?:^|\/)\.git(?:\/|$)/u.test(path)) return undefined;
  // `/a/index/` is a folder of its own.
  const stem = written.endsWith('/') ? `/${path}` : `/${path}`.replace(/\/index(?:\.html)?$/, '/');
  const whole = inEdition(edition, written.endsWith('/') && !stem.endsWith('/') ? `${stem}/` : stem);
  const route = whole === edition.prefix ? `${whole}/` : whole;
  const file = route.slice(1);
  if (route.endsWith('/')) return { route, url: urls.file(file), outputPath: `${file}index.html` };
  const hasExtension = /\.html?$/.test(route);
  return {
    route: route.replace(/\.html?$/, ''),
    url: urls.file(file),
    outputPath: hasExtension ? file : `${file}.html`,
  };
}

/** Our own `versions` and `locales` may divide a site whose generator knew neither. */
function inEdition({ version, locale, prefix }: Edition, route: Route): Route {
  const segments = route.toLowerCase().split('/');
  const isPlaced = version.policy.versionPath === 'left-to-generator' && version.ref === undefined;
  const lacksVersion = !isPlaced && version.prefix !== '' && !segments.includes(version.path.toLowerCase());
  const lacksLanguage = prefix !== version.prefix && !segments.includes(locale.code.toLowerCase());
  return (lacksVersion ? version.prefix : '') + (lacksLanguage ? prefix.slice(version.prefix.length) : '') + route;
}

/** The addresses that its generator gave a page, its own first. */
export function generatorAddresses(site: SiteContext, edition: Edition, content: Content): Address[] {
  const written = edition.version.conventions.addresses?.(
    publishedPageOf(site, content),
    languageOf(site, edition.locale),
  );
  const { fixedRoute } = content.input;
  const wanted = written?.map((address) =>
    fixedRoute === undefined ? address : withEndingOf(address, edition.prefix + fixedRoute),
  );
  return wanted?.flatMap((address) => writtenAddress(site, edition, address) ?? []) ?? [];
}

function withEndingOf(address: string, route: Route): string {
  return route.endsWith('/') ? route : route + (/\/$|\.html$/.exec(address)?.[0] ?? '');
}

/** Whether the default language's pages keep their folder in their addresses, as they do unless a dialect drops it. */
export function keepsLocaleFolder(
  site: SiteContext,
  { defaultLocaleFolder, conventions, contents }: ReadVersion,
): boolean {
  const sample = [...contents.values()].find(({ path }) => pathWithin(defaultLocaleFolder, path) !== undefined);
  if (defaultLocaleFolder === '' || !sample) return false;
  const [address] = site.loaded.setsRoutes
    ? []
    : (conventions.addresses?.(publishedPageOf(site, sample), languageOf(site, sample.locale)) ?? []);
  return address?.split('/').includes(defaultLocaleFolder) ?? true;
}

/**
 * The route that we give a page when no generator is in play, by its file's path in the source. Undefined for a page
 * outside it. Sites that were built that way are linked to by it.
 */
export function plainRouteOf(
  site: SiteContext,
  { version, locale, prefix }: Edition,
  content: Content,
): Route | undefined {
  if (content.input.fixedRoute !== undefined) return prefix + content.input.fixedRoute;
  const path = version.source === undefined ? pathWithin(version.namedFolder, content.file) : undefined;
  const isMoved = path !== content.path;
  if (path === undefined || (isMoved && content.locale !== locale)) return undefined;
  const stem = withoutExtension(path);
  const key = !isMoved ? content.key : nameOf(content.key) === 'index' ? joinPath(parentOf(stem), 'index') : stem;
  const hasFolder = !isMoved && (locale !== site.locales[0] || version.defaultLocaleFolder !== '');
  const { slug } = content.meta;
  const route =
    (slug && routeOfSlug(slug.value, folderRouteOf(site, parentOf(key)))) ??
    routeOfKey(key, site.loaded.config.routes.strip_order_prefix);
  // The working tree was the site's root before a dialect's versions moved it.
  return (
    (version.isCurrent || version.ref !== undefined ? version.prefix : '') +
    (hasFolder ? `/${slugOf(locale.code)}` : '') +
    route
  );
}

export function folderRouteOf(site: SiteContext, folder: string): Route {
  return routeOfKey(joinPath(folder, 'index'), site.loaded.config.routes.strip_order_prefix);
}
