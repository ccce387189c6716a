import { join } from 'node:path';
import type { LoadedConfig } from '../config/config.js';
import type { Locations } from '../config/options/locations.js';
import type { BuildOptions } from '../config/options/options.js';
import { notice } from '../core/diagnostic.js';
import { isMarkdown } from '../core/paths.js';
import { messageOf } from '../core/thrown.js';
import type { Urls } from '../core/urls.js';
import type { DocumentStore } from '../documents/document-store.js';
import { overlap } from '../repository/disk-paths.js';
import { allEditions, defaultEdition, homeOf } from '../site/editions.js';
import { compareText } from '../site/names.js';
import type { Site } from '../site/site.js';
import type { BuildReport, Changes } from './build-report.js';
import type { Diagnostics } from './diagnostics.js';
import { siteData } from './preview-data.js';
import { openWorkingFolder } from './working-folder.js';
import type { ManifestEntry } from './write-outputs.js';

/** What the stages of one build share. */
export interface Run {
  started: number;
  options: BuildOptions;
  locations: Locations;
  diagnostics: Diagnostics;
  store: DocumentStore;
}

interface Results {
  isOk: boolean;
  setup?: { loaded: LoadedConfig; urls: Urls };
  site?: Site;
  manifest?: ManifestEntry[];
  changes?: Changes;
}

/** Sums a run up, and leaves the working files and the cache in `.zeropress/`. */
export function finishRun(run: Run, results: Results): BuildReport {
  const { locations } = run;
  const { setup, site, manifest } = results;
  // A refused source may hold the working folder, whose files would then be written among the user's.
  if (!setup && overlap(locations.source, locations.working)) return reportOf(run, results);
  try {
    const write = openWorkingFolder(locations.working);
    if (site) run.store.saveCache();
    if (setup) write('build-pages-config.json', resolvedConfig(setup.loaded, site), 2);
    if (site && manifest && locations.destination !== undefined) {
      write('preview-data.json', siteData(site));
      const files = manifest.toSorted((a, b) => compareText(a.path, b.path)).map(({ path, ...entry }) => [path, entry]);
      write('manifest.json', { version: 1, files: Object.fromEntries(files) as unknown });
    }
    const report = { ...reportOf(run, results), reportFile: join(locations.working, 'build-report.json') };
    write('build-report.json', report, 2);
    return report;
  } catch (thrown) {
    const message = `The working files could not be written (${messageOf(thrown)}). The site itself is not affected.`;
    run.diagnostics.report(notice('working-files', message, { file: locations.working }));
    return reportOf(run, results);
  }
}

function resolvedConfig({ config }: LoadedConfig, site: Site | undefined): object {
  const found = site && {
    title: site.title,
    url: site.urls.absolute(site.urls.base),
    repository: site.current.forge?.url,
  };
  const withoutPlaces = <Value>(value: Value): Value =>
    JSON.parse(
      JSON.stringify(value, (key, item: unknown) => (key === 'place' && !Array.isArray(item) ? undefined : item)),
    ) as Value;
  const { sidebar, versions } = config;
  return { version: '0.1', ...config, ...withoutPlaces({ sidebar, versions }), site: { ...config.site, ...found } };
}

function reportOf(
  { diagnostics, options, locations, started, store }: Run,
  { isOk, setup, site, manifest = [], changes }: Results,
): BuildReport {
  const skipped = [...(site?.current.files.publication.omissions ?? [])]
    .filter(([file]) => isMarkdown(file))
    .map(([file, { reason }]) => ({ file: diagnostics.displayPath(file), reason }));
  const published = site?.current.pageOf.size ?? 0;
  const customHtml = setup?.loaded.config.custom_html ?? {};
  return {
    version: 1,
    ok: isOk,
    diagnostics: diagnostics.sorted(),
    errors: diagnostics.errors,
    warnings: diagnostics.warnings,
    destination: locations.destination ?? null,
    siteUrl: setup?.urls.absolute(setup.urls.base) ?? null,
    preview: options.preview ?? false,
    reportFile: null,
    pages: site ? countPages(site) : 0,
    files: manifest.length,
    bytes: manifest.reduce((sum, { bytes }) => sum + bytes, 0),
    milliseconds: Date.now() - started,
    markdown: { discovered: published + skipped.length, published, skipped: skipped.length, cached: store.reused },
    skipped,
    frontPage: site ? frontPageOf(site) : null,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    changes: changes ?? null,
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
  if (!content) return { type: 'theme_index' };
  return { type: configured.type === 'readme' ? 'readme' : 'markdown', file: content.path };
}
