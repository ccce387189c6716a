import { parentOf, pathWithin } from '../../core/paths.js';
import type { Route } from '../../core/urls.js';
import type { MovedListing } from '../../source/conventions.js';
import { filesAt } from '../../source/mounts.js';
import { addressOfRoute, folderRouteOf, generatorAddresses, plainRouteOf, writtenAddress } from '../addresses.js';
import { termKey, type Taxonomies } from '../blog/taxonomies.js';
import { languageOf, publishedPageOf } from '../contents/dialect-view.js';
import { unlistedTranslations } from '../contents/unlisted-languages.js';
import { defaultEdition, homeOf } from '../editions.js';
import { firstReleaseRoute } from '../routes.js';
import type { Address, Blog, Content, Edition, Page, SitePaths, SitePlan } from '../site.js';

/** An address that a page had under another generator or an earlier release. */
export interface MovedPage {
  address: Address;
  page: Page;
}

/** In order of precedence: the generator's addresses, the roots that have no page, then our own earlier ones. */
export function movedPages(site: SitePaths, edition: Edition, taxonomies: Taxonomies, blogs: Blog[]): MovedPage[] {
  const { version } = edition;
  const at = (page: Page, ...routes: (Route | undefined)[]): MovedPage[] =>
    routes.flatMap((route) => (route === undefined ? [] : { address: addressOfRoute(site, route), page }));
  const written = edition.pages.flatMap((page) =>
    page.content && page.type !== 'not_found' ? { page, content: page.content } : [],
  );
  const moved = [
    ...written.flatMap(({ page, content }) =>
      generatorAddresses(site, edition, content).map((address) => ({ address, page })),
    ),
    ...movedListings(site, edition, taxonomies, blogs),
    ...(edition === defaultEdition(version)
      ? at(homeOf(edition), version.isCurrent ? '/' : undefined, `${version.prefix}/`)
      : at(homeOf(edition), version.isCurrent ? `${edition.prefix.slice(version.prefix.length)}/` : undefined)),
    ...at(homeOf(edition), ...versionRoots(edition)),
    ...written.flatMap(({ page, content }) => at(page, ...earlierRoutes(site, page, content))),
    ...edition.pages.flatMap((page) => (page.type === 'folder' ? at(page, earlierFolderRoute(site, page)) : [])),
    ...formerStandIns(site, edition),
  ];
  return moved.filter(({ address, page }) => address.outputPath !== page.outputPath);
}

/** A generator may put a version's path further down an address, as in `/docs/1.0/`. Readers cut addresses off there. */
function versionRoots({ version, pages }: Edition): Route[] {
  if (version.path === '') return [];
  const folder = `/${version.path}/`;
  const roots = pages.flatMap(({ route }) =>
    route.includes(folder) ? route.slice(0, route.indexOf(folder) + folder.length) : [],
  );
  return [...new Set(roots)];
}

/** Earlier releases showed the pages of an unlisted language in every listed one. */
function formerStandIns(site: SitePaths, edition: Edition): MovedPage[] {
  const { version, locale, prefix } = edition;
  if (locale === site.locales[0]) return [];
  return [...unlistedTranslations(site, [...version.contents.values()])].flatMap((content) => {
    const page = version.pageOf.get(content);
    if (!page) return [];
    const own = addressOfRoute(site, prefix + page.route.slice(page.edition.prefix.length));
    return {
      address: (site.loaded.setsRoutes ? undefined : generatorAddresses(site, edition, content)[0]) ?? own,
      page,
    };
  });
}

function earlierRoutes(site: SitePaths, page: Page, content: Content): (Route | undefined)[] {
  const { version } = page.edition;
  const isChosenFront = page.type === 'front_page' && site.loaded.config.front_page.type === 'markdown';
  if (content.meta.path || content.file === version.readme || isChosenFront) return [];
  const path =
    version.ref === undefined && version.source === undefined && !page.isFallback
      ? pathWithin(version.namedFolder, content.file)
      : undefined;
  // No release made a page of MDX before its generator's addresses were kept.
  if (!/\.(?:md|markdown)$/i.test(content.file)) return [];
  const ours = version.policy.addresses === 'ours' ? undefined : plainRouteOf(site, page.edition, content);
  return [ours, path && firstReleaseRoute(path)];
}

/** A listing moves with its folder, where a dialect puts the source below a path. */
function earlierFolderRoute(site: SitePaths, { edition, key }: Page): Route | undefined {
  const { version } = edition;
  if (
    version.policy.addresses === 'ours' ||
    version.ref !== undefined ||
    version.source !== undefined ||
    edition !== defaultEdition(version) ||
    key.startsWith('/')
  )
    return undefined;
  const [folder] = filesAt(version.mounts, parentOf(key)).flatMap((file) =>
    version.tree.kind(file) === 'folder' ? (pathWithin(version.namedFolder, file) ?? []) : [],
  );
  return folder === undefined ? undefined : folderRouteOf(site, folder);
}

function movedListings(site: SitePaths, edition: Edition, { terms, indexes }: Taxonomies, blogs: Blog[]): MovedPage[] {
  const pageOf = ({ type, name }: MovedListing['to']): Page | undefined => {
    if (type === 'blog' || type === 'archive')
      return blogs.find(({ folder }) => folder === name)?.[type === 'blog' ? 'index' : type];
    if (type === 'tag' || type === 'category' || type === 'author') return terms[type].get(termKey(name))?.page;
    return type === 'feed' ? undefined : indexes[type];
  };
  return listingsOfGenerator(site, edition).flatMap(({ from, to }) => {
    const page = pageOf(to);
    const address = writtenAddress(site, edition, from);
    return page && address ? { address, page } : [];
  });
}

/** A feed reader follows no redirect page, so the feed itself is also written at its old paths. */
export function claimMovedFeeds(site: SitePlan, edition: Edition): [string, Edition][] {
  const feeds =
    site.urls.origin === undefined ? [] : listingsOfGenerator(site, edition).filter(({ to }) => to.type === 'feed');
  return feeds.flatMap(({ from }): [string, Edition][] => {
    const route = writtenAddress(site, edition, from)?.route;
    const path =
      route && /\.(?:xml|json)$/.test(route) ? site.table.claim(route.slice(1), { kind: 'reserved' }) : undefined;
    return path === undefined ? [] : [[path, edition]];
  });
}

function listingsOfGenerator(site: SitePaths, edition: Edition): MovedListing[] {
  const { conventions } = edition.version;
  if (!conventions.movedListings) return [];
  const pages = edition.pages.flatMap(({ content }) => (content ? publishedPageOf(site, content) : []));
  return conventions.movedListings(pages, languageOf(site, edition.locale));
}
