import { audit } from '../checks/audit.js';
import { withConfiguredSeverities } from '../checks/severities.js';
import { parentOf } from '../core/paths.js';
import type { EmitInput } from '../emit/emitter.js';
import { reservedPaths } from '../emit/emitters.js';
import type { MarkdownOptions } from '../markdown/document.js';
import { buildSite } from '../site/build-site.js';
import { referenceAsLink } from '../site/links/checked-url.js';
import { resolveLink } from '../site/links/resolve-link.js';
import type { Site, SiteSettings, VersionSource } from '../site/site.js';
import { pageRenderer } from '../theme/page-renderer.js';
import type { PageDates } from './dates.js';
import type { Diagnostics } from '../output/diagnostics.js';
import type { DocumentStore } from '../documents/document-store.js';
import type { Setup } from './setup.js';
import { discoverVersions } from './versions.js';

/** Source files to Documents to a checked Site that is ready to emit. */
export async function readSite(
  setup: Setup,
  store: DocumentStore,
  dates: PageDates,
  diagnostics: Diagnostics,
): Promise<EmitInput | undefined> {
  const { loaded, urls, theme } = setup;
  const report = withConfiguredSeverities(loaded, diagnostics.report);
  const found = discoverVersions(setup, report);
  if (!found) return undefined;

  const versions = [];
  for (const source of found.sources) {
    dates.prepare(source);
    versions.push({ source, documents: await store.load(source, markdownOptions(setup, source)) });
  }
  const site = await buildSite({
    loaded,
    urls,
    versions,
    report,
    settings: settingsOf(setup),
    translator: (language) => theme.translator(language),
    reservedPaths: (claimed) => reservedPaths(claimed, theme),
    diskIgnoresCase: process.platform === 'darwin' || process.platform === 'win32',
    displayPath: diagnostics.displayPath,
  });
  await dates.addTo(site);

  await checkContentTypes(site);
  if (setup.options.audit) audit(site);
  found.reportOldFaults();
  return { site, theme, renderPage: await pageRenderer(site, theme, setup.data) };
}

function markdownOptions({ loaded: { config } }: Setup, { sourceFolder, generators }: VersionSource): MarkdownOptions {
  return {
    html: config.markdown.html,
    sourceFolder,
    dialect: generators.mkdocs
      ? { name: 'mkdocs', options: { snippet_folders: [parentOf(generators.mkdocs.file) || '.'] } }
      : generators.mdbook
        ? { name: 'mdbook', options: {} }
        : undefined,
    variables: {},
    components: {},
    linkSchemes: ['id', ...Object.keys(config.link_aliases)],
  };
}

function settingsOf({ options }: Setup): SiteSettings {
  return {
    inferTitles: options.inferTitles ?? false,
    skipUntitledMarkdown: options.skipUntitledMarkdown ?? false,
    skipLinkCheck: options.skipLinkCheck ?? false,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    drafts: options.drafts ?? false,
    now: new Date().toISOString(),
  };
}

async function checkContentTypes(site: Site): Promise<void> {
  if (Object.keys(site.loaded.config.content_types).length === 0) return;
  const { loadContentTypes } = await import('../source/content-types.js');
  const checkPage = await loadContentTypes(site.loaded, site.report);
  for (const [{ path, file, document }, page] of site.current.pageOf) {
    const origin = { edition: page.edition, page, folder: parentOf(file) };
    checkPage({ path, file, frontMatter: document.summary.frontMatter }, (reference) => {
      const target = resolveLink(site, origin, referenceAsLink(site, origin, reference), 'link');
      return reference !== '' && target.page !== undefined && !target.fault;
    });
  }
}
