import { notice, warning, type Place, type Report } from '../../core/diagnostic.js';
import { isMarkdown, joinPath, leavesRoot, MARKDOWN_EXTENSION, parentOf, pathWithin } from '../../core/paths.js';
import { decodeLeniently, isExternalUrl, type Route } from '../../core/urls.js';
import { folderRouteOf, generatorAddresses } from '../addresses.js';
import { allEditions, defaultEdition } from '../editions.js';
import { routeOfKey, routeOfSlug } from '../routes.js';
import type { Content, Edition, Page, SitePaths } from '../site.js';

/** A redirect that a user asked for: to a page from its front matter, or to whatever a link names. */
export interface WantedRedirect {
  from: string;
  outputPath: string;
  to: Page | string;
  edition: Edition;
  /** The folder that a relative `to` starts from. */
  folder: string;
  place: Place;
  report: Report;
}

type Destination = Omit<WantedRedirect, 'from' | 'outputPath'>;

/** Read before any listing is generated, so that none takes a redirect's place. */
export function wantedRedirects(site: SitePaths): WantedRedirect[] {
  const fromPages = allEditions(site).flatMap((edition) => [
    ...edition.pages.flatMap((page) => (page.content ? fromPage(site, page, page.content) : [])),
    ...edition.version.forwards
      .filter(({ locale }) => locale === edition.locale)
      .flatMap((content) => fromForward(site, edition, content)),
  ]);
  // Of two that want one path the later wins, so these come first.
  const isUntranslated = ({ to }: WantedRedirect): boolean => typeof to !== 'string' && to.isFallback === true;
  return [...fromPages.filter(isUntranslated), ...fromConfig(site), ...fromPages.filter((one) => !isUntranslated(one))];
}

/** A `*` stands for many addresses, so no file can be written for it. */
export function isHostRule(from: string): boolean {
  return from.includes('*');
}

function fromConfig(site: SitePaths): WantedRedirect[] {
  const { loaded } = site;
  const edition = defaultEdition(site.current);
  return Object.entries(loaded.config.redirects).flatMap(([from, to]) => {
    // The other generator took these, so one that cannot be kept is no reason to fail.
    const report: Report =
      edition.version.policy.reporting === 'lenient'
        ? (fault) => site.report({ ...fault, severity: 'notice' })
        : site.report;
    const destination = {
      to,
      edition,
      folder: edition.version.sourceFolder,
      place: loaded.placeOf('redirects', from),
      report,
    };
    return isHostRule(from) ? [] : want(site, from, oldRoute(site, from), destination);
  });
}

/** An untranslated page moves with its original, whose faults are said once, there. */
function fromPage(site: SitePaths, page: Page, content: Content): WantedRedirect[] {
  if (!page.isFallback) return fromFrontMatter(site, page.edition, content, page);
  return fromFrontMatter(site, page.edition, content, page, () => undefined);
}

function fromFrontMatter(
  site: SitePaths,
  edition: Edition,
  { meta, file, key }: Content,
  to: Page | string,
  report = edition.version.report,
): WantedRedirect[] {
  const { prefix, version } = edition;
  // An author may have written the language's folder, but cannot have known the version's.
  const inEdition = (route: Route | undefined): Route | undefined =>
    route && (`${version.prefix}${route}`.startsWith(`${prefix}/`) ? version.prefix : prefix) + route;
  // `aliases` also means other things, such as a note's other names, and other generators let the page win.
  const isStrict = version.policy.reporting === 'strict';
  const lenient: Report = (fault) => report({ ...fault, severity: isStrict ? 'warning' : 'notice' });
  const destination = (line: number, isAlias = false): Destination => {
    return {
      to,
      edition,
      folder: parentOf(file),
      place: { file, line },
      report: isStrict && !isAlias ? report : lenient,
    };
  };
  return [
    ...meta.redirectFrom.flatMap(({ value, line, isAlias }) =>
      want(site, value, inEdition(oldRoute(site, value)), destination(line, isAlias)),
    ),
    ...meta.slugHistory.flatMap(({ value, line }) =>
      want(site, value, inEdition(routeOfSlug(value, folderRouteOf(site, parentOf(key)))), destination(line)),
    ),
  ];
}

/** A page with `redirect_to` leaves a redirect at each address that it would have had. */
function fromForward(site: SitePaths, edition: Edition, content: Content): WantedRedirect[] {
  const { value: to = '', line } = content.meta.redirectTo ?? {};
  const report: Report = (fault) => edition.version.report({ ...fault, severity: 'notice' });
  const destination = { to, edition, folder: parentOf(content.file), place: { file: content.file, line }, report };
  const own = generatorAddresses(site, edition, content).map(({ url, outputPath }) => ({
    ...destination,
    from: url,
    outputPath,
  }));
  return [...own, ...fromFrontMatter(site, edition, content, to)];
}

function want(site: SitePaths, written: string, route: Route | undefined, destination: Destination): WantedRedirect[] {
  if (route !== undefined && !isHostRule(route))
    return [{ ...destination, from: site.urls.file(route.slice(1)), outputPath: outputPathOf(site, route) }];
  const { report, place } = destination;
  if (route === undefined)
    report(
      warning(
        'redirect-path',
        `"${written}" is not a path in the site, so it cannot redirect. Write it as /old/page.`,
        place,
      ),
    );
  else
    report(
      notice(
        'redirect-host-rule',
        `"${written}" has a "*", so no page is written for it. Put it in the config's "redirects" to make it a host's rule.`,
        place,
      ),
    );
  return [];
}

/** An old address keeps its spelling, since it must match what readers ask for. */
export function oldRoute(site: SitePaths, written: string): Route | undefined {
  const decoded = decodeLeniently(written).normalize();
  const whole = joinPath(decoded);
  if (isExternalUrl(written) || /[?#\\\p{Cc}]/u.test(decoded) || leavesRoot(whole)) return undefined;
  // Another generator's addresses never hold our base path, though a folder of theirs may have its name.
  const base = site.current.policy.addresses === 'generators' ? '' : joinPath(decodeLeniently(site.urls.base));
  const path = pathWithin(base, whole) || whole;
  if (isMarkdown(path)) return routeOfKey(path.replace(MARKDOWN_EXTENSION, ''), false);
  return path !== '' && decoded.endsWith('/') ? `/${path}/` : `/${path}`;
}

export function outputPathOf(site: SitePaths, route: Route): string {
  return /\.html?$/.test(route) ? route.slice(1) : site.urls.outputPath(route);
}
