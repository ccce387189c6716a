import { joinPath, pathWithin } from '../core/paths.js';
import { termKey } from '../site/blog/taxonomies.js';
import { pageHtml } from '../site/page-html.js';
import type { Page, Site } from '../site/site.js';
import type { SiteOptions } from '../config/options.js';
import { Run } from './run.js';
import { pageData, siteFacts, writtenPages } from '../output/preview-data.js';
import type { LoadedPage, LoadedSite } from '../output/preview-data-types.js';

export async function loadSite(options: SiteOptions): Promise<LoadedSite> {
  const run = new Run({ ...options, destination: undefined });
  const site = (await run.read())?.site;
  const pages = site ? writtenPages(site).map((page) => loadedPage(site, page)) : [];
  const byId = new Map(pages.toReversed().map((page) => [page.id, page]));
  return {
    ok: run.ok,
    diagnostics: run.diagnostics.sorted(),
    site: site ? siteFacts(site) : null,
    pages,
    byId: (id) => byId.get(id),
    byTag: (tag) => pages.filter(({ tags }) => tags.some((own) => termKey(own) === termKey(tag))),
    bySection: (folder) => pages.filter(({ section }) => pathWithin(joinPath(folder), section) !== undefined),
  };
}

function loadedPage(site: Site, page: Page): LoadedPage {
  const headings = page.content?.document.summary.headings.map(({ level, id, text }) => ({ level, id, text })) ?? [];
  return { ...pageData(site, page), headings, html: () => pageHtml(page) };
}
