import { about, error, notice, warning, type Place } from '../../core/diagnostic.js';
import { leadsToItself } from '../../core/host-paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { defaultEdition } from '../editions.js';
import type { LinkChecker } from '../links/link-checker.js';
import { configOrigin, type Target } from '../links/target.js';
import { sourceOf } from '../output-table.js';
import type { Redirect, Site, SitePlan } from '../site.js';
import type { MovedPage } from './moved-pages.js';
import { isHostRule, oldRoute, outputPathOf, type WantedRedirect } from './wanted.js';

/** What users asked for goes first. A moved page's old address redirects wherever that is still free. */
export function addRedirects(site: SitePlan, checker: LinkChecker, wanted: WantedRedirect[], moved: MovedPage[]): void {
  const byPath = new Map(wanted.map((redirect) => [redirect.outputPath, redirect]));
  const free = wanted.filter((redirect) => isFree(site, redirect, byPath));
  for (const redirect of free) {
    if (typeof redirect.to !== 'string') claimWanted(site, redirect, { url: redirect.to.url, page: redirect.to });
  }
  for (const { address, page } of moved) {
    if (byPath.has(address.outputPath) || hidesPage(site, address.outputPath)) continue;
    claim(site, address.outputPath, {
      from: address.url,
      to: page.url,
      page,
      edition: page.edition,
      place: { file: page.content?.file },
    });
  }
  addChains(
    site,
    checker,
    free.filter(({ to }) => typeof to === 'string'),
  );
}

/** Hosts answer `/x` with `x.html` if there is one, so that file would take readers from the page at `x/`. */
function hidesPage({ table }: SitePlan, outputPath: string): boolean {
  const neighbour = table.get(outputPath.replace(/\.html$/, '/index.html'));
  return neighbour?.kind === 'page' && neighbour.page.content !== undefined;
}

/** Each chain is added from its end, so that every link of it finds the final target. */
function addChains(site: SitePlan, checker: LinkChecker, redirects: WantedRedirect[]): void {
  const unresolved = new Map(redirects.map((redirect) => [redirect.outputPath, redirect]));
  const after = (redirect: WantedRedirect): WantedRedirect | undefined => {
    const route = oldRoute(site, splitUrl(String(redirect.to)).path);
    return route === undefined ? undefined : unresolved.get(outputPathOf(site, route));
  };
  for (const first of unresolved.values()) {
    const chain = new Set<WantedRedirect>();
    let next: WantedRedirect | undefined = first;
    for (; next && !chain.has(next); next = after(next)) chain.add(next);
    if (next) {
      const steps = [...chain, next].map((redirect) => shownPath(site, redirect)).join(' → ');
      first.report(
        error(
          'redirect-loop',
          `These redirects never reach a page: ${steps}. Point one of them at a page.`,
          first.place,
        ),
      );
    }
    for (const redirect of [...chain].reverse()) {
      const { outputPath, to, edition, folder, place } = redirect;
      unresolved.delete(outputPath);
      if (next) continue;
      claimWanted(site, redirect, checker.check({ edition, folder }, String(to), 'link', place));
    }
  }
}

function claimWanted(site: SitePlan, wanted: WantedRedirect, { url, page }: Pick<Target, 'url' | 'page'>): void {
  const { from, outputPath, edition, place } = wanted;
  if (claim(site, outputPath, { from, to: url, page, edition, place }) || !from.endsWith('.html')) return;
  const message = `${shownPath(site, wanted)} does not redirect, because a file there would make some hosts loop on the way to the folder of the same name. Hosts send the address without ".html" there by themselves. To keep this one too, rename the folder.`;
  wanted.report(notice('redirect-not-written', message, place));
}

/**
 * Claims the path for a redirect, or returns false if that is left to the host. Hosts send `x` to `x/` by themselves,
 * and with a page `x.html` that did the same, Netlify would loop.
 */
function claim(site: SitePlan, outputPath: string, redirect: Redirect): boolean {
  const isHostsOwn =
    splitUrl(redirect.to).path.replace(/index\.html$/, '') === site.urls.file(outputPath.replace(/\.html$/, '/'));
  if (!isHostsOwn) site.table.claim(outputPath, { kind: 'redirect', redirect });
  return !isHostsOwn;
}

function isFree(site: SitePlan, redirect: WantedRedirect, byPath: Map<string, WantedRedirect>): boolean {
  const { outputPath, to, place, report } = redirect;
  const taken = site.table.get(outputPath);
  const from = shownPath(site, redirect);
  const rival = byPath.get(outputPath);
  if (taken && !(taken.kind === 'page' && taken.page === to)) {
    const source = sourceOf(taken);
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
      about(
        [from],
        warning('redirect-repeated', `${other} also redirects ${from}, so this is ignored. Remove one of them.`, place),
      ),
    );
  }
  return !taken && rival === redirect;
}

function shownPath(site: SitePlan, { from }: WantedRedirect): string {
  return decodeLeniently(from.slice(site.urls.base.length));
}

/** The config's redirects that have a `*`, as lines for a host's `_redirects`. */
export function resolveHostRules(checker: LinkChecker): Site['hostRules'] {
  const { site } = checker;
  const patternUrl = (written: string): string =>
    site.urls
      .file(oldRoute(site, written)?.slice(1) ?? '')
      .replaceAll('%2A', '*')
      .replaceAll('%3A', ':');
  const targetOf = (to: string, place: Place): string => {
    const target = to.replace(/\*$/, ':splat');
    if (!target.includes(':splat'))
      return checker.check(configOrigin(defaultEdition(site.current)), to, 'link', place).url;
    return isExternalUrl(target) ? target : patternUrl(target);
  };
  return Object.entries(site.loaded.config.redirects)
    .filter(([from]) => isHostRule(from))
    .map(([from, to]) => {
      const place = site.loaded.placeOf('redirects', from);
      const rule = { from: patternUrl(from), to: targetOf(to, place) };
      const message = leadsToItself(rule, site.urls.origin)
        ? `"${from}" also matches its own target, so it is left out. List each address instead.`
        : `"${from}" has a "*", so it is only a rule in _redirects, which Netlify and Cloudflare Pages read and GitHub Pages does not. There, list each address.`;
      site.report(notice('redirect-host-rule', message, place));
      return rule;
    });
}
