import { audit } from '../checks/audit.js';
import { checkContentTypes } from '../checks/content-types.js';
import { Silences } from '../checks/silences.js';
import type { BuildOptions } from '../config/options/options.js';
import type { Diagnostic } from '../core/diagnostic.js';
import type { EmitInput } from '../emit/emitter.js';
import { planOutputs, reservedPaths } from '../emit/emitters.js';
import { unreadFormats } from '../importers/unread-formats.js';
import type { Changes } from '../output/build-report.js';
import type { Run } from '../output/finish-run.js';
import { writeOutputs, type ManifestEntry, type WriteFile } from '../output/write-outputs.js';
import { buildSite } from '../site/build-site.js';
import { localesOf } from '../site/contents/locales.js';
import { readContents } from '../site/contents/read-contents.js';
import { planSite } from '../site/plan-site.js';
import type { ReadVersion, Site, SiteContext } from '../site/site.js';
import { discoverVersions } from '../site/versions/discover-versions.js';
import { PastFaults } from '../site/versions/past-faults.js';
import { pageRenderer } from '../theme/page-renderer.js';
import { cacheFolderOf } from './run.js';
import { setUp, type Setup } from './setup.js';

/** How far a run goes. */
export interface Goal {
  /** From an earlier run, in place of the first stage. */
  setup?: Setup;
  /** Sees the finished Site, before anything renders. */
  review?(setup: Setup, site: Site): Promise<Changes | undefined>;
  /** Takes each rendered file. Undefined, or giving undefined, ends the run once the outputs can be planned. */
  writer?(): WriteFile | undefined;
  /** Its files will be rendered as they are asked for, so no picture is made in advance. */
  isPreview?: boolean;
}

/** What each stage gave. A stage that could not run is absent. */
export interface Outcome {
  setup?: Setup;
  site?: Site;
  emitInput?: EmitInput;
  changes?: Changes;
  manifest?: ManifestEntry[];
}

/** The pipeline. Problems go to the run's diagnostics, and so does anything that a stage throws. */
export async function runStages(run: Run, goal: Goal): Promise<Outcome> {
  const { options, diagnostics, store } = run;
  const outcome: Outcome = {};
  await diagnostics.attempt(async () => {
    // Options to imported settings, the user's config and the theme.
    const setup = (outcome.setup = goal.setup ?? (await setUp(run)));
    if (!setup) return;
    const { theme, dates } = setup;
    const silences = new Silences();
    const context = contextOf(run, setup, silences);

    // Source files.
    const pastFaults = new PastFaults();
    const sources = await discoverVersions(context, setup.workspace, pastFaults);
    if (!sources) return;

    // Pages, judged and then parsed into Documents.
    const versions: ReadVersion[] = [];
    for (const source of sources) {
      dates?.prepare(context, source);
      const version = await readContents(context, source, store, (documents) => {
        if (source.ref === undefined) silences.add(documents);
      });
      versions.push(
        (await dates?.dated(context, version, options.audit === true && context.locales.length > 1)) ?? version,
      );
    }

    // The Site.
    const diskIgnoresCase = process.platform === 'darwin' || process.platform === 'win32';
    const plan = planSite(context, {
      versions,
      translator: theme.translator,
      features: theme.features,
      diskIgnoresCase,
    });
    const site = (outcome.site = await buildSite(plan, reservedPaths(plan, theme)));

    // Checks.
    await checkContentTypes(site);
    if (options.audit) audit(site);
    [...formatNotices(site), ...pastFaults.notices(setup.loaded)].forEach(diagnostics.report);
    outcome.changes = await goal.review?.(setup, site);

    // Share cards and smaller pictures.
    const shown = goal.isPreview || goal.writer?.() ? await withPictures(site, options, goal) : site;

    // Outputs, planned and then rendered one at a time.
    const renderer = await pageRenderer(shown, theme);
    outcome.emitInput = { site: shown, theme, renderer, workers: options.workers };
    const write = goal.writer?.();
    if (write)
      outcome.manifest = await writeOutputs(planOutputs(outcome.emitInput), write, {
        diagnostics,
        expected: site.table.size,
        onProgress: options.onProgress,
      });
  });
  return outcome;
}

async function withPictures(site: Site, options: BuildOptions, { isPreview = false }: Goal): Promise<Site> {
  const { config } = site.loaded;
  if (config.site.share_image !== 'generate' && !config.images.resize) return site;
  const { addPictures } = await import('../images/add-pictures.js');
  return addPictures(site, { cacheFolder: cacheFolderOf(options), workers: options.workers, isOnRequest: isPreview });
}

function contextOf({ options, diagnostics }: Run, { loaded, urls }: Setup, silences: Silences): SiteContext {
  const { displayPath } = diagnostics;
  const report = silences.filter(diagnostics.report);
  return { loaded, urls, settings: settingsOf(options), locales: localesOf(loaded.config), displayPath, report };
}

function settingsOf(options: BuildOptions): SiteContext['settings'] {
  return {
    inferTitles: options.inferTitles ?? false,
    skipUntitledMarkdown: options.skipUntitledMarkdown ?? false,
    skipLinkCheck: options.skipLinkCheck ?? false,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    drafts: options.drafts ?? false,
    wholeRepository: options.wholeRepository ?? false,
    now: new Date().toISOString(),
  };
}

function formatNotices({ current: { tree, sourceFolder, files }, displayPath }: Site): Diagnostic[] {
  return unreadFormats(tree, sourceFolder, files.besidePages, displayPath);
}
