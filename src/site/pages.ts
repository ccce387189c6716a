import { error, warning } from '../core/diagnostic.js';
import { joinPath, nameOf, parentOf } from '../core/paths.js';
import { NOT_FOUND_ROUTE, type Route } from '../core/urls.js';
import { defaultEdition, HOME_KEY, NOT_FOUND_KEY } from './editions.js';
import { routeOfKey, routeOfSegments, routeOfSlug } from './routes.js';
import type { Content, Edition, Page, PageType, Site } from './site.js';

/** Gives each of an edition's Markdown files its route. Untranslated pages show the default language's text. */
export function addContentPages(site: Site, edition: Edition): void {
  const all = [...edition.version.contents.values()];
  const own = all.filter(({ locale }) => locale === edition.locale);
  const ownKeys = new Set(own.map(({ key }) => key));
  const isMain = edition === defaultEdition(site.current);
  const fallbacks = all.filter(({ locale, key }) => locale === site.locales[0] && !ownKeys.has(key));

  for (const contents of [own, fallbacks]) {
    // A host serves one 404 page, so other editions have no use for theirs.
    const wanted = contents.filter(({ key }) => isMain || key !== NOT_FOUND_KEY);
    // A `slug` may not take the route that another page has without one.
    const hasSlug = ({ meta }: Content): boolean => meta.slug !== undefined && meta.path === undefined;
    for (const content of wanted) if (!hasSlug(content)) addContentPage(site, edition, content);
    for (const content of wanted) if (hasSlug(content)) addContentPage(site, edition, content);
  }
}

export function folderRouteOf(site: Site, folder: string): Route {
  return routeOfKey(joinPath(folder, 'index'), site.loaded.config.routes.strip_order_prefix);
}

/** The page that has `route` below the edition's prefix. */
export function pageAt(site: Site, edition: Edition, route: Route): Page | undefined {
  const claim = site.table.get(site.urls.outputPath(edition.prefix + route));
  return claim?.kind === 'page' ? claim.page : undefined;
}

function addContentPage(site: Site, edition: Edition, content: Content): void {
  const isFallback = content.locale !== edition.locale;
  const report = isFallback ? (): void => undefined : edition.version.report;
  const { file, key, meta } = content;
  const claimAt = (route: Route): Page | undefined => {
    const type =
      key === NOT_FOUND_KEY
        ? 'not_found'
        : route === '/'
          ? 'front_page'
          : content.blogFolder === undefined
            ? 'page'
            : 'post';
    // A page that moves away from the root, or onto it, changes which one is the home page.
    const pageKey = route === '/' ? HOME_KEY : key === HOME_KEY ? content.path : key;
    return addPage(site, edition, { type, key: pageKey, route, title: content.title, content, isFallback });
  };

  // A README is the home page only until its `path` says otherwise.
  const isChosenFront =
    key === HOME_KEY && (site.loaded.config.front_page.type !== 'auto' || /^index\./i.test(nameOf(file)));
  const isMovable = !isChosenFront && key !== NOT_FOUND_KEY;
  let page: Page | undefined;
  if (isMovable && meta.slug && !meta.path) {
    const route = routeOfSlug(meta.slug.value, folderRouteOf(site, parentOf(key)));
    page = route === undefined ? undefined : claimAt(route);
    if (!page) {
      const cause = route === undefined ? 'leads out of the site' : `gives the route ${route}, which another page has`;
      const message = `The slug "${meta.slug.value}" ${cause}, so it is ignored. Choose another.`;
      report(warning('slug-unusable', message, { file, line: meta.slug.line }));
    }
  }
  const route =
    isMovable && meta.path
      ? routeOfSegments(meta.path.value.normalize().split('/'))
      : routeOfKey(key, site.loaded.config.routes.strip_order_prefix);
  page ??= claimAt(route);
  if (!page) {
    const holder = pageAt(site, edition, route)?.content;
    const other = holder ? site.displayPath(holder.file) : 'the site itself';
    const message = `This page and ${other} both have the route ${route}. Rename one, or give it another "path".`;
    report(error('route-clash', message, { file, line: meta.path?.line }));
    return;
  }

  if (!isFallback) edition.version.pageOf.set(content, page);
  const holder = meta.id && edition.byId.get(meta.id.value);
  if (meta.id && !holder) edition.byId.set(meta.id.value, page);
  // Docusaurus' ids are unique only within a folder, so a repeat matters only once something links to it.
  else if (meta.id && holder && !isFallback) edition.repeatedIds.set(meta.id.value, page);
}

type NewPage = Pick<Page, 'key' | 'route' | 'title' | 'content' | 'isFallback'> & { type: PageType };

/** Adds a page at `route` below the edition's prefix, or returns undefined if that is taken. */
export function addPage(site: Site, edition: Edition, fields: NewPage): Page | undefined {
  const route = fields.type === 'not_found' ? NOT_FOUND_ROUTE : edition.prefix + fields.route;
  const { type, key, title, content, isFallback } = fields;
  const page: Page = { type, edition, key, route, url: site.urls.page(route), title, content, isFallback };
  if (site.table.claim(site.urls.outputPath(route), { kind: 'page', page }) === undefined) return undefined;
  edition.pages.push(page);
  edition.byKey.set(page.key, page);
  return page;
}
