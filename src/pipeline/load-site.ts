import { joinPath, pathWithin } from '../core/paths.js';
import { termKey } from '../site/blog/taxonomies.js';
import { pageHtml } from '../site/page-html.js';
import type { Page, Site } from '../site/site.js';
import type { SiteOptions } from '../config/options/options.js';
import { isOk } from './build.js';
import { startRun } from './run.js';
import { runStages } from './stages.js';
import { pageData, siteFacts, writtenPages } from '../output/preview-data.js';
import type { LoadedPage, LoadedSite } from '../output/preview-data-types.js';

export async function loadSite(options: SiteOptions): Promise<LoadedSite> {
  const run = await startRun(options, () => ({ destination: undefined }));
  const { site } = run.diagnostics.errors > 0 ? {} : await runStages(run, {});
  const pages = site ? writtenPages(site).map((page) => loadedPage(site, page)) : [];
  const byId = new Map(pages.toReversed().map((page) => [page.id, page]));
  return {
    ok: isOk(run),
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
  return { ...pageData(site, page), headings, html: () => pageHtml(site, page) };
}
