import { escapeXml } from '../core/escape.js';
import type { OutputFile } from '../core/output-file.js';
import type { Urls } from '../core/urls.js';
import { allEditions, canonicalOf } from '../site/editions.js';
import type { Page, Site } from '../site/site.js';
import type { Emitter } from './emitter.js';

/** The protocol's limit for one file. */
const URLS_PER_FILE = 50_000;
export const SITEMAP = 'sitemap.xml';

export const sitemap: Emitter = {
  kind: 'meta',
  paths: (site) => (hasSitemap(site.urls) ? [SITEMAP] : []),
  files: ({ site }) => sitemapFiles(site, URLS_PER_FILE),
};

export function* sitemapFiles(site: Site, urlsPerFile: number): Generator<OutputFile> {
  if (!hasSitemap(site.urls)) return;
  const pages = allEditions(site).flatMap((edition) => edition.pages.filter((page) => belongs(site, page)));
  const location = (url: string): string => `<loc>${escapeXml(site.urls.absolute(url) ?? url)}</loc>`;
  const urlSet = (listed: Page[]): string =>
    xml(
      site,
      'urlset',
      listed.map(({ url, content }) => {
        const changed =
          content?.updatedAt ?? (content?.blogFolder === undefined ? undefined : content.meta.date?.value);
        return `<url>${location(url)}${changed ? `<lastmod>${changed}</lastmod>` : ''}</url>`;
      }),
    );
  if (pages.length <= urlsPerFile) {
    yield { path: SITEMAP, render: () => urlSet(pages) };
    return;
  }

  const parts: string[] = [];
  for (let start = 0, number = 1; start < pages.length; start += urlsPerFile) {
    while (site.table.get(`sitemap-${number}.xml`)) number++;
    const path = `sitemap-${number++}.xml`;
    parts.push(`<sitemap>${location(site.urls.file(path))}</sitemap>`);
    yield { path, render: () => urlSet(pages.slice(start, start + urlsPerFile)) };
  }
  yield { path: SITEMAP, render: () => xml(site, 'sitemapindex', parts) };
}

function hasSitemap({ origin, preview }: Urls): boolean {
  return origin !== undefined && !preview;
}

function belongs(site: Site, page: Page): boolean {
  const { content } = page;
  return (
    page.type !== 'not_found' &&
    canonicalOf(site, page) === page &&
    (!content || (content.meta.inSitemap && !content.unpublished))
  );
}

function xml(site: Site, root: string, entries: string[]): string {
  const stylesheet =
    site.table.get('sitemap.xsl') &&
    `<?xml-stylesheet type="text/xsl" href="${escapeXml(site.urls.file('sitemap.xsl'))}"?>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${stylesheet ?? ''}<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}
