import { about, error, notice, warning, type Report } from '../core/diagnostic.js';
import type { PageType } from '../core/page-type.js';
import { nameOf, parentOf } from '../core/paths.js';
import type { Route } from '../core/urls.js';
import { addressOfRoute, folderRouteOf, generatorAddresses, notFoundAddress, plainRouteOf } from './addresses.js';
import { isOptional, leaveOutOptional } from './contents/candidates.js';
import { contentsIn } from './contents/dialect-view.js';
import { reportUnlistedLanguages } from './contents/unlisted-languages.js';
import { HOME_KEY, NOT_FOUND_KEY } from './editions.js';
import { addPage, pageAt } from './pages.js';
import { routeOfKey, routeOfSegments, routeOfSlug, withSymbolsSpelt } from './routes.js';
import type { Address, Content, Edition, Page, SitePlan } from './site.js';

const ignore: Report = () => undefined;

/** Gives each of an edition's Markdown files its address. Untranslated pages show the default language's text. */
export function addContentPages(site: SitePlan, edition: Edition): void {
  const { version } = edition;
  // A host serves no 404 page from an old version's folder.
  const contents = contentsIn(site, version.contents.values(), edition.locale).filter(({ key, locale }) => {
    return key !== NOT_FOUND_KEY || (version.isCurrent && locale === edition.locale);
  });
  if (version.isCurrent && edition.locale === site.locales[0]) reportUnlistedLanguages(site, contents);
  const routeOf = routeFinder(site, contents);
  // A `slug` may not take the route that another page has without one, nor an optional page any other's.
  const rankOf = (content: Content): number =>
    (content.locale === edition.locale ? 0 : 3) +
    (isOptional(version, content) ? 2 : content.meta.slug && !content.meta.path ? 1 : 0);
  for (const content of contents.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const page = addContentPage(site, edition, content, routeOf(content));
    if (page) register(page, content);
  }
}

/** The home page of an edition that has none of the user's, and the current version's 404 page. */
export function addMissingPages(site: SitePlan, edition: Edition): void {
  const type = edition.version.blogFolders.has('') ? 'post_index' : 'front_page';
  addPage(site, edition, addressOfRoute(site, `${edition.prefix}/`), { type, key: HOME_KEY, title: site.title });
  if (!edition.version.isCurrent) return;
  addPage(site, edition, notFoundAddressOf(site, edition), {
    type: 'not_found',
    key: NOT_FOUND_KEY,
    title: edition.translate('title.not_found'),
  });
}

function notFoundAddressOf(site: SitePlan, edition: Edition): Address {
  return notFoundAddress(site, edition.locale === site.locales[0] ? '' : edition.prefix);
}

/** Returns a function that gives a page's route from its key. `c++` is spelt out where `c` is there too. */
function routeFinder(site: SitePlan, contents: Content[]): (content: Content) => Route {
  const strips = site.loaded.config.routes.strip_order_prefix;
  const routes = new Map(contents.map((content) => [content, routeOfKey(content.key, strips)]));
  const takers = new Map<Route, number>();
  for (const [{ meta }, route] of routes) if (!meta.path && !meta.slug) takers.set(route, (takers.get(route) ?? 0) + 1);
  return (content) => {
    const route = routes.get(content) ?? '';
    return (takers.get(route) ?? 0) > 1 ? routeOfKey(withSymbolsSpelt(content.key), strips) : route;
  };
}

function addContentPage(site: SitePlan, edition: Edition, content: Content, keyRoute: Route): Page | undefined {
  const { version, prefix } = edition;
  const { file, key, meta, title } = content;
  const isFallback = content.locale !== edition.locale;
  const report = isFallback ? ignore : version.report;
  const claim = (address: Address): Page | undefined => {
    const isRoot = address.route === `${prefix}/`;
    // A page that moves away from the root, or onto it, changes which one is the home page.
    const pageKey = isRoot ? HOME_KEY : key === HOME_KEY ? content.path : key;
    // A generator's layout named such a home page, so its first subheading is not its title.
    const isUnnamed = isRoot && content.titleIsInferred && !content.hasBanner && version.policy.reporting === 'lenient';
    const hasH1 = content.document.summary.headings.some(({ level }) => level === 1);
    return addPage(site, edition, address, {
      type: typeOf(edition, content, address),
      key: pageKey,
      title: isUnnamed && !hasH1 ? (meta.hero?.name ?? site.title) : title,
      content,
      isFallback,
    });
  };
  const claimRoute = (route: Route): Page | undefined => claim(addressOfRoute(site, prefix + route));
  if (key === NOT_FOUND_KEY) return claim(notFoundAddressOf(site, edition));

  const isChosenFront = key === HOME_KEY && site.loaded.config.front_page.type !== 'auto';
  // A README is the home page only until its `path` says otherwise.
  const isMovable = !isChosenFront && !(key === HOME_KEY && /^index\./i.test(nameOf(file)));
  const chosenRoute = isMovable && meta.path ? routeOfSegments(meta.path.value.normalize().split('/')) : undefined;
  const route = chosenRoute ?? keyRoute;
  const isFree = !isChosenFront && chosenRoute === undefined;
  const page =
    (isFree ? claimGeneratorsAddress(site, edition, content, claim, report) : undefined) ??
    (isFree && isMovable ? claimSlug(site, content, claimRoute, report) : undefined) ??
    claimRoute(route);
  if (page || isFallback) return page;

  const holder = pageAt(site, edition, route)?.content;
  const other = holder ? site.displayPath(holder.file) : 'the site itself';
  const message = `This page and ${other} both have the route ${route}. Rename one, or give it another "path".`;
  if (isOptional(version, content)) leaveOutOptional(version, content, `${other} has its address`);
  else report(about([route], error('route-clash', message, { file, line: meta.path?.line })));
  return undefined;
}

/** Its generator's address, or with `routes` in the user's config, the one that it has without a generator. */
function claimGeneratorsAddress(
  site: SitePlan,
  edition: Edition,
  content: Content,
  claim: (address: Address) => Page | undefined,
  report: Report,
): Page | undefined {
  if (edition.version.policy.addresses === 'ours') return undefined;
  if (site.loaded.setsRoutes) {
    const route = edition.version.isCurrent ? plainRouteOf(site, edition, content) : undefined;
    return route === undefined ? undefined : claim(addressOfRoute(site, route));
  }
  const addresses = generatorAddresses(site, edition, content);
  for (const address of addresses) {
    const page = claim(address);
    if (page) return page;
  }
  if (addresses[0]) {
    const message = `Another page has this one's address, ${addresses[0].route}, so it is published by its file's name. Give it a "path".`;
    report(notice('address-taken', message, { file: content.file }));
  }
  return undefined;
}

function claimSlug(
  site: SitePlan,
  { file, key, meta: { slug } }: Content,
  claimRoute: (route: Route) => Page | undefined,
  report: Report,
): Page | undefined {
  if (!slug) return undefined;
  const route = routeOfSlug(slug.value, folderRouteOf(site, parentOf(key)));
  const page = route === undefined ? undefined : claimRoute(route);
  if (page) return page;
  const cause = route === undefined ? 'leads out of the site' : `gives the route ${route}, which another page has`;
  report(
    warning('slug-unusable', `The slug "${slug.value}" ${cause}, so it is ignored. Choose another.`, {
      file,
      line: slug.line,
    }),
  );
  return undefined;
}

function typeOf({ version, prefix }: Edition, { key, blogFolder }: Content, { route }: Address): PageType {
  const isRoot = route === `${prefix}/`;
  if (key === NOT_FOUND_KEY) return 'not_found';
  if (blogFolder !== undefined && !isRoot) return 'post';
  const folder = isRoot
    ? ''
    : nameOf(key) === 'index' && key !== HOME_KEY
      ? parentOf(key)
      : /^\/(.+)\/$/.exec(route.slice(prefix.length))?.[1];
  if (folder !== undefined && version.blogFolders.has(folder)) return 'post_index';
  return isRoot ? 'front_page' : 'page';
}

function register(page: Page, content: Content): void {
  const { edition, isFallback } = page;
  const id = content.meta.id?.value;
  if (!isFallback) edition.version.pageOf.set(content, page);
  if (id === undefined) return;
  if (!edition.byId.has(id)) edition.byId.set(id, page);
  // Some generators' ids are unique only within a folder, so a repeat matters only once something links to it.
  else if (!isFallback) edition.repeatedIds.set(id, page);
}
