import { error, warning, type Place, type Report } from '../core/diagnostic.js';
import { isMarkdown, joinPath, leavesRoot, MARKDOWN_EXTENSION, parentOf, pathWithin } from '../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl, type Route } from '../core/urls.js';
import { allEditions, defaultEdition, homeOf } from './editions.js';
import { checkedUrl } from './links/checked-url.js';
import { sourceOf } from './output-table.js';
import { folderRouteOf } from './pages.js';
import { firstReleaseRoute, routeOfKey, routeOfSlug } from './routes.js';
import type { Edition, Page, Site } from './site.js';

/** A redirect that a user asked for: to a page from its front matter, or to whatever the config names. */
export interface WantedRedirect {
  from: string;
  outputPath: string;
  to: Page | string;
  edition: Edition;
  place: Place;
  report: Report;
}

/** Read before any listing is generated, so that none takes a redirect's place. */
export function wantedRedirects(site: Site): WantedRedirect[] {
  const wanted: WantedRedirect[] = [];
  const want = (written: string, route: Route | undefined, rest: Omit<WantedRedirect, 'from' | 'outputPath'>): void => {
    if (route === undefined) {
      rest.report(
        warning(
          'redirect-path',
          `"${written}" is not a path in the site, so it cannot redirect. Write it as /old/page.`,
          rest.place,
        ),
      );
    } else wanted.push({ ...rest, from: site.urls.file(route.slice(1)), outputPath: outputPathOf(site, route) });
  };

  const main = defaultEdition(site.current);
  for (const [from, to] of Object.entries(site.loaded.config.redirects)) {
    want(from, oldRoute(site, from), {
      to,
      edition: main,
      place: site.loaded.placeOf('redirects', from),
      report: site.report,
    });
  }
  for (const edition of allEditions(site)) {
    const { prefix, version } = edition;
    // An author may have written the language's folder, but cannot have known the version's.
    const inEdition = (route: Route | undefined): Route | undefined =>
      route && (`${version.prefix}${route}`.startsWith(`${prefix}/`) ? version.prefix : prefix) + route;
    for (const page of edition.pages) {
      if (!page.content || page.isFallback) continue;
      const { meta, file, key } = page.content;
      const rest = (line: number): Omit<WantedRedirect, 'from' | 'outputPath'> => ({
        to: page,
        edition,
        place: { file, line },
        report: version.report,
      });
      for (const { value, line, isAlias } of meta.redirectFrom) {
        // `aliases` also means other things, such as a note's other names, so a clash is no reason to fail.
        const lenient: Report = (fault) => version.report({ ...fault, severity: 'warning' });
        want(value, inEdition(oldRoute(site, value)), { ...rest(line), ...(isAlias && { report: lenient }) });
      }
      for (const { value, line } of meta.slugHistory)
        want(value, inEdition(routeOfSlug(value, folderRouteOf(site, parentOf(key)))), rest(line));
    }
  }
  return wanted;
}

export function addRedirects(site: Site, wanted: WantedRedirect[]): void {
  const byPath = new Map(wanted.map((redirect) => [redirect.outputPath, redirect]));
  const free = wanted.filter((redirect) => isFree(site, redirect, byPath));
  for (const redirect of free) if (typeof redirect.to !== 'string') addRedirectTo(site, redirect, redirect.to);
  addMovedPages(site, byPath);

  const unresolved = new Map(
    free.filter(({ to }) => typeof to === 'string').map((redirect) => [redirect.outputPath, redirect]),
  );
  for (const first of unresolved.values()) {
    // Each chain is added from its end, so that every link of it finds the final target.
    const chain = new Set<WantedRedirect>();
    let next: WantedRedirect | undefined = first;
    for (; next && !chain.has(next); next = unresolved.get(nextPathOf(site, next))) chain.add(next);
    if (next) {
      const steps = [...chain, next].map(({ from }) => decodeLeniently(from.slice(site.urls.base.length))).join(' → ');
      site.report(
        error(
          'redirect-loop',
          `These redirects never reach a page: ${steps}. Point one of them at a page.`,
          first.place,
        ),
      );
    }
    for (const redirect of [...chain].reverse()) {
      unresolved.delete(redirect.outputPath);
      if (next || typeof redirect.to !== 'string') continue;
      const { edition, place } = redirect;
      const { url, page } = checkedUrl(
        site,
        { edition, folder: edition.version.sourceFolder },
        redirect.to,
        'link',
        place,
      );
      site.table.claim(redirect.outputPath, {
        kind: 'redirect',
        redirect: { from: redirect.from, to: url, page, edition, place },
      });
    }
  }
}

function isFree(site: Site, redirect: WantedRedirect, byPath: Map<string, WantedRedirect>): boolean {
  const { outputPath, to, place, report } = redirect;
  const claim = site.table.get(outputPath);
  const from = decodeLeniently(redirect.from.slice(site.urls.base.length));
  const rival = byPath.get(outputPath);
  if (claim && !(claim.kind === 'page' && claim.page === to)) {
    const source = sourceOf(claim);
    const holder = source === undefined ? 'a generated page' : site.displayPath(source);
    report(
      error(
        'redirect-over-page',
        `${from} cannot redirect, because ${holder} is published there. Remove one of them.`,
        place,
      ),
    );
  } else if (rival && rival.to !== to) {
    const other = site.displayPath(rival.place.file ?? '');
    report(
      warning('redirect-repeated', `${other} also redirects ${from}, so this is ignored. Remove one of them.`, place),
    );
  }
  return !claim && rival === redirect;
}

/** Leaves a redirect wherever `@v0` had a page that now has another route, and at a root that has no page. */
function addMovedPages(site: Site, wanted: Map<string, WantedRedirect>): void {
  const add = (route: Route, page: Page): void => {
    const outputPath = site.urls.outputPath(route);
    if (!wanted.has(outputPath))
      addRedirectTo(site, { from: site.urls.page(route), outputPath, place: { file: page.content?.file } }, page);
  };
  add('/', homeOf(defaultEdition(site.current)));
  for (const version of site.versions) add(`${version.prefix}/`, homeOf(defaultEdition(version)));
  const { front_page: frontPage } = site.loaded.config;
  for (const [{ meta, path, file }, page] of site.current.pageOf) {
    const hadNoRoute =
      page.type === 'not_found' ||
      file === site.current.readme ||
      (page.type === 'front_page' && frontPage.type === 'markdown');
    const route = hadNoRoute || meta.path ? undefined : firstReleaseRoute(path);
    if (route !== undefined && route !== page.route) add(route, page);
  }
}

function addRedirectTo(
  site: Site,
  { from, outputPath, place }: Pick<WantedRedirect, 'from' | 'outputPath' | 'place'>,
  page: Page,
): void {
  site.table.claim(outputPath, {
    kind: 'redirect',
    redirect: { from, to: page.url, page, edition: page.edition, place },
  });
}

function nextPathOf(site: Site, { to }: WantedRedirect): string {
  const route = typeof to === 'string' ? oldRoute(site, splitUrl(to).path) : undefined;
  return route === undefined ? '' : outputPathOf(site, route);
}

/** An old address keeps its spelling, since it must match what readers ask for. */
function oldRoute(site: Site, written: string): Route | undefined {
  const decoded = decodeLeniently(written).normalize();
  const whole = joinPath(decoded);
  if (isExternalUrl(written) || /[?#\\\p{Cc}]/u.test(decoded) || leavesRoot(whole)) return undefined;
  const path = pathWithin(joinPath(decodeLeniently(site.urls.base)), whole) || whole;
  if (isMarkdown(path)) return routeOfKey(path.replace(MARKDOWN_EXTENSION, ''), false);
  return path !== '' && decoded.endsWith('/') ? `/${path}/` : `/${path}`;
}

function outputPathOf(site: Site, route: Route): string {
  return /\.html?$/.test(route) ? route.slice(1) : site.urls.outputPath(route);
}
