import type { Sidebars } from '../../config/config.js';
import { nameOf, parentOf } from '../../core/paths.js';
import { readSummaryFile } from '../navigation/summary-file.js';
import type { Content, Locale, SiteContext, VersionSource, WrittenSidebar, WrittenSidebars } from '../site.js';
import { contentsIn, languageOf, publishedPageOf } from './dialect-view.js';
import { splitLocale } from './locales.js';

/** A `SUMMARY.md` that is navigation and no page. `path` is its folder, as in a page's key. */
export interface Summary extends WrittenSidebar {
  file: string;
  path: string;
}

export async function readSummaries(site: SiteContext, version: VersionSource): Promise<Summary[]> {
  const { summaryFile } = version.policy;
  if (summaryFile === 'page') return [];
  const summaries: Summary[] = [];
  for (const { file, path: sitePath } of version.files.pages.values()) {
    const { locale = site.locales[0], path } = splitLocale(sitePath, site.locales);
    if (!/^summary\.md$/i.test(nameOf(path)) || version.files.publication.omissions.has(file)) continue;
    const entries = await readSummaryFile(version.tree, file);
    // A book's summary is no page, whatever else it holds.
    if (!entries && !(summaryFile === 'sidebar' && nameOf(path) === 'SUMMARY.md')) continue;
    version.files.publication.withhold(file, { kind: 'navigation', reason: 'it is the navigation, not a page' });
    summaries.push({ file, path: parentOf(path), folder: parentOf(file), locale, entries: entries ?? [] });
  }
  return summaries;
}

/** A language's own sidebars beat the default language's. */
export function writtenSidebarsOf(
  site: SiteContext,
  version: VersionSource,
  { summaries, contents }: { summaries: Summary[]; contents: Content[] },
  locale: Locale,
): WrittenSidebars {
  const inOrder = [site.locales[0], locale].flatMap((wanted) =>
    summaries.filter((summary) => summary.locale === wanted && summary.entries.length > 0),
  );
  const derived = version.conventions.sidebars?.(
    version.sidebars,
    contentsIn(site, contents, locale).map((content) => publishedPageOf(site, content)),
    languageOf(site, locale),
  );
  return {
    configured: forLanguage(
      site,
      derived ?? version.sidebars,
      version.sourceFolder,
      locale,
      derived !== undefined && derived !== version.sidebars,
    ),
    summaries: new Map(inOrder.map((summary) => [summary.path, summary])),
  };
}

/** A path that starts with a language's folder is that language's. `isDerived`: all were made for this language. */
function forLanguage(
  site: SiteContext,
  sidebars: Sidebars,
  folder: string,
  locale: Locale,
  isDerived: boolean,
): Map<string, WrittenSidebar> {
  const all = Object.entries(sidebars).map(([written, entries]) => ({
    ...splitLocale(written, site.locales),
    entries,
  }));
  const own = all.filter((sidebar) => sidebar.locale === locale);
  const shared = all.filter((sidebar) => (sidebar.locale ?? site.locales[0]) === site.locales[0]);
  const chosen = own.length > 0 && locale !== site.locales[0] ? own : shared;
  const writtenIn = chosen === own || isDerived ? locale : site.locales[0];
  return new Map(chosen.map(({ path, entries }) => [path, { folder, locale: writtenIn, entries }]));
}
