import { escapeHtml, jsonForScript } from '../core/escape.js';
import type { Redirect, Site } from '../site/site.js';
import type { Emitter } from './emitter.js';

/** Netlify and Cloudflare Pages read this file. The user's own lines stay first, so they win. */
export const REDIRECT_RULES = '_redirects';

export const redirects: Emitter = {
  kind: 'redirect',
  *files({ site }) {
    const rules: string[] = [];
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== 'redirect') continue;
      const { redirect } = claim;
      rules.push(`${redirect.from} ${redirect.to.replace(/\s/g, encodeURIComponent)} 301\n`);
      yield { path, url: redirect.from, source: redirect.place.file, render: () => redirectPage(site, redirect) };
    }
    const claim = site.table.get(REDIRECT_RULES);
    const own = claim?.kind === 'copy' ? claim : undefined;
    if (!own && rules.length === 0) return;
    const render = (): Buffer => {
      const start = own?.read() ?? Buffer.alloc(0);
      const needsBreak = rules.length > 0 && start.length > 0 && start.at(-1) !== '\n'.charCodeAt(0);
      return Buffer.concat([start, Buffer.from((needsBreak ? '\n' : '') + rules.join(''))]);
    };
    yield { path: REDIRECT_RULES, kind: 'meta', source: own?.file, render };
  },
};

/** The script keeps the reader's query and fragment, which a refresh alone would drop. */
function redirectPage(site: Site, { to, page, edition }: Redirect): string {
  const url = escapeHtml(to);
  const title = escapeHtml(page?.title ?? to);
  const canonical = site.urls.absolute(to);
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
    `<script>{const to=new URL(${jsonForScript(to)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}</script>`,
    `<meta http-equiv="refresh" content="0; url=${url}">`,
    '</head>',
    `<body><main><p>${escapeHtml(edition.translate('redirect.moved'))} <a href="${url}">${title}</a></p></main></body>`,
    '</html>\n',
  ].join('\n');
}
