import { escapeHtml, jsonForScript } from '../core/escape.js';
import { hostKey } from '../core/host-paths.js';
import { splitUrl } from '../core/urls.js';
import type { Redirect, Site } from '../site/site.js';
import type { Emitter } from './emitter.js';
import { mergeRules, tooManyRulesNotice, type SiteRules } from './host-rules.js';

/** Netlify and Cloudflare Pages read this file. */
export const REDIRECT_RULES = '_redirects';

const CLOUDFLARE_CONFIGS = ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'];

export const redirects: Emitter = {
  kind: 'redirect',
  *files({ site }) {
    const moves: Redirect[] = [];
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== 'redirect') continue;
      const { redirect } = claim;
      moves.push(redirect);
      yield { path, url: redirect.from, source: redirect.place.file, render: () => redirectPage(site, redirect) };
    }
    const claim = site.table.get(REDIRECT_RULES);
    const own = claim?.kind === 'copy' ? claim : undefined;
    const tooMany = tooManyRulesNotice(own?.read().toString() ?? '', moves.length, own?.file);
    if (tooMany) site.report(tooMany);
    if (moves.length + site.hostRules.length > 0) {
      const render = (): string => mergeRules(own?.read().toString() ?? '', siteRules(site, moves));
      yield { path: REDIRECT_RULES, kind: 'meta', source: own?.file, render };
    } else if (own) {
      yield { path: REDIRECT_RULES, kind: 'meta', source: own.file, render: () => own.read() };
    }
  },
};

function siteRules(site: Site, moves: Redirect[]): SiteRules {
  const { table, urls, hostRules } = site;
  const files = [...table.entries()].filter(([, claim]) => claim.kind !== 'redirect');
  const served = new Set(files.map(([path]) => hostKey(urls.file(path))));
  return { moves, patterns: hostRules, served, origin: urls.origin, mayForce: !isOnCloudflare(site) };
}

/** Cloudflare Pages skips a rule that it does not understand, but Cloudflare Workers can refuse the whole site. */
function isOnCloudflare({ urls, current }: Site): boolean {
  return (
    /\.(?:pages|workers)\.dev$/.test(urls.origin ?? '') ||
    current.tree.list('').some(({ name }) => CLOUDFLARE_CONFIGS.includes(name))
  );
}

/** The script keeps the reader's query and fragment, which a refresh alone would drop. */
export function redirectPage(site: Site, redirect: Pick<Redirect, 'from' | 'to' | 'page' | 'edition'>): string {
  const { to, page, edition } = redirect;
  const target = withoutLoop(redirect);
  const url = escapeHtml(target);
  const title = escapeHtml(page?.title ?? to);
  const canonical = site.urls.canonical(to);
  return [
    '<!DOCTYPE html>',
    `<html lang="${escapeHtml(edition.locale.language)}">`,
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    canonical === undefined
      ? '<meta name="robots" content="noindex">'
      : `<link rel="canonical" href="${escapeHtml(canonical)}">`,
    `<script>{const to=new URL(${jsonForScript(target)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}</script>`,
    `<meta http-equiv="refresh" content="0; url=${url}">`,
    '</head>',
    `<body><main><p>${escapeHtml(edition.translate('redirect.moved'))} <a href="${url}">${title}</a></p></main></body>`,
    '</html>\n',
  ].join('\n');
}

/** Some hosts answer `/x` with the folder `x/` even where `x.html` exists, so a redirect from there names the file. */
function withoutLoop({ from, to }: Pick<Redirect, 'from' | 'to'>): string {
  const { path } = splitUrl(to);
  const isSibling = from.replace(/index\.html$/, '') === `${path}/`;
  return isSibling ? `${path}.html${to.slice(path.length)}` : to;
}
