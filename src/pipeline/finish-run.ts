import { join } from 'node:path';
import { notice } from '../core/diagnostic.js';
import { isMarkdown } from '../core/paths.js';
import { messageOf } from '../core/thrown.js';
import { overlap } from '../repository/disk-paths.js';
import { allEditions, defaultEdition, homeOf } from '../site/editions.js';
import { compareText } from '../site/names.js';
import type { Site } from '../site/site.js';
import type { BuildReport } from '../output/build-report.js';
import type { Run } from './run.js';
import { siteData } from '../output/preview-data.js';
import { openWorkingFolder } from '../output/working-folder.js';
import type { ManifestEntry } from './write-site.js';

/** Sums a run up, and leaves the working files and the cache in `.zeropress/`. */
export function finishRun(run: Run, site: Site | undefined, manifest: ManifestEntry[] | undefined): BuildReport {
  const { locations, setup } = run;
  // A refused source may hold the working folder, whose files would then be written among the user's.
  if (overlap(locations.source, locations.working)) return reportOf(run, site, manifest);
  try {
    const write = openWorkingFolder(locations.working);
    if (site) run.store.saveCache();
    if (setup) write('build-pages-config.json', resolvedConfig(run, site), 2);
    if (site && manifest && locations.destination !== undefined) {
      write('preview-data.json', siteData(site));
      const files = manifest.toSorted((a, b) => compareText(a.path, b.path)).map(({ path, ...entry }) => [path, entry]);
      write('manifest.json', { version: 1, files: Object.fromEntries(files) as unknown });
    }
    const report = { ...reportOf(run, site, manifest), reportFile: join(locations.working, 'build-report.json') };
    write('build-report.json', report, 2);
    return report;
  } catch (thrown) {
    const message = `The working files could not be written (${messageOf(thrown)}). The site itself is not affected.`;
    run.diagnostics.report(notice('working-files', message, { file: locations.working }));
    return reportOf(run, site, manifest);
  }
}

function resolvedConfig({ setup }: Run, site: Site | undefined): unknown {
  const config = setup?.loaded.config;
  const found = site && {
    title: site.title,
    url: site.urls.absolute(site.urls.base),
    repository: site.current.forge?.url,
  };
  return { version: '0.1', ...config, site: { ...config?.site, ...found } };
}

function reportOf(run: Run, site: Site | undefined, manifest: ManifestEntry[] = []): BuildReport {
  const { diagnostics, setup, options } = run;
  const skipped = [...(site?.current.files.omissions ?? [])]
    .filter(([file]) => isMarkdown(file))
    .map(([file, { reason }]) => ({ file: diagnostics.displayPath(file), reason }));
  const published = site?.current.pageOf.size ?? 0;
  const customHtml = setup?.loaded.config.custom_html ?? {};
  return {
    version: 1,
    ok: run.ok,
    diagnostics: diagnostics.sorted(),
    errors: diagnostics.errors,
    warnings: diagnostics.warnings,
    destination: run.locations.destination ?? null,
    siteUrl: setup?.urls.absolute(setup.urls.base) ?? null,
    reportFile: null,
    pages: site ? countPages(site) : 0,
    files: manifest.length,
    bytes: manifest.reduce((sum, { bytes }) => sum + bytes, 0),
    milliseconds: Math.round(performance.now() - run.started),
    markdown: { discovered: published + skipped.length, published, skipped: skipped.length, cached: run.store.reused },
    skipped,
    frontPage: site ? frontPageOf(site) : null,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    customHtml: (['head_end', 'body_end'] as const).filter((slot) => customHtml[slot]),
  };
}

export function countPages(site: Site): number {
  return allEditions(site).reduce((sum, { pages }) => sum + pages.filter(({ type }) => type !== 'not_found').length, 0);
}

function frontPageOf(site: Site): BuildReport['frontPage'] {
  const configured = site.loaded.config.front_page;
  if (configured.type === 'html') return { type: 'html', file: configured.file };
  const { content } = homeOf(defaultEdition(site.current));
  return content
    ? { type: configured.type === 'readme' ? 'readme' : 'markdown', file: content.path }
    : { type: 'theme_index' };
}
