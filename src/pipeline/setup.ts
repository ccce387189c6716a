import { withConfiguredSeverities } from '../checks/severities.js';
import type { LoadedConfig } from '../config/config.js';
import { rootRefusal } from '../config/options/locations.js';
import { error, notice, type Diagnostic, type Report } from '../core/diagnostic.js';
import { Urls } from '../core/urls.js';
import { importNotice } from '../importers/import-notice.js';
import type { ImportedSettings } from '../importers/import-settings.js';
import { findOtherSite, otherSiteNotice } from '../importers/other-site.js';
import type { Settings } from '../importers/read-settings.js';
import type { Run } from '../output/finish-run.js';
import { folderHolds, pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { findRepository } from '../repository/find-repository.js';
import type { ForgeApi } from '../repository/types.js';
import { PageDates } from '../site/versions/dates.js';
import { readSettingsIn } from '../site/versions/settings-at.js';
import type { Workspace } from '../site/versions/workspace.js';
import { loadTheme } from '../theme/load-theme.js';
import type { Theme } from '../theme/theme.js';
import { cacheFolderOf } from './run.js';

/** What a build needs besides the pages. `dev` keeps it until the config or the theme changes. */
export interface Setup {
  workspace: Workspace;
  loaded: LoadedConfig;
  imported?: ImportedSettings;
  urls: Urls;
  theme: Theme;
  /** What was reported of the theme. */
  themeFaults: Diagnostic[];
  /** Absent where pages need no dates. */
  dates?: PageDates;
}

/** The first stage: options to config and theme. Undefined after errors. */
export async function setUp(run: Run): Promise<Setup | undefined> {
  const { options, locations, diagnostics } = run;
  const { report } = diagnostics;
  const workspace = openWorkspace(run);
  const errorsBefore = diagnostics.errors;
  const settings = await readSettingsIn(
    new DiskTree(workspace.repository.root),
    workspace,
    report,
    options.siteUrl || undefined,
  );
  const { loaded, imported } = settings;
  workspace.environment = settings.environment;
  if (!mayPublishSource(run, workspace, settings) || diagnostics.errors > errorsBefore) return undefined;
  diagnostics.adjustWith(withConfiguredSeverities(loaded, report));
  if (imported) report(importNotice(imported, loaded.config, workspace.sourceFolder, diagnostics.displayPath));
  if (imported?.typeDocRuns.length) {
    const { typeDocNotice } = await import('../importers/shared/typedoc.js');
    const advice = typeDocNotice(imported.typeDocRuns, loaded.config, workspace.sourceFolder, imported.layer.file);
    if (advice) report(advice);
  }
  await pointToOtherSite(run, workspace, settings);

  const env = options.env ?? process.env;
  const api = options.token
    ? (await import('../repository/forge/forge-api.js')).openForgeApi(options.token, env)
    : undefined;
  const siteUrl = loaded.config.site.url ?? (await askForSiteUrl(api, env.GITHUB_ACTIONS === 'true', report));
  const urls = new Urls(siteUrl, loaded.config.routes.style, options.preview ? { of: loaded.ownUrl } : undefined);
  if (options.preview) loaded.config.site.indexing = false;
  const themeFaults: Diagnostic[] = [];
  const reportTheme: Report = (fault) => {
    themeFaults.push(fault);
    report(fault);
  };
  const theme = await loadTheme(
    {
      name: options.theme || 'docs',
      themeFolder: locations.theme,
      sourceFolder: locations.source,
      urls,
      customHtml: loaded.html,
      hasPrintPage: loaded.config.site.print,
    },
    reportTheme,
  );
  const dates = new PageDates(workspace.repository, api);
  return theme && { workspace, loaded, imported, urls, theme, themeFaults, dates };
}

export function openWorkspace({ options, locations, diagnostics }: Run): Workspace {
  const repository = findRepository(locations.source, locations.cwd, options.env ?? process.env);
  const fromRoot = (folder: string): string => pathFrom(repository.root, folder).normalize();
  diagnostics.root = repository.root;
  return {
    repository,
    sourceFolder: fromRoot(locations.source),
    publicFolder: fromRoot(locations.publicFolder),
    publicOutside: folderHolds(repository.root, locations.publicFolder) ? undefined : locations.publicFolder,
    configFile: locations.config,
    passOver: [locations.destination, locations.theme].flatMap((folder) =>
      folder === undefined ? [] : fromRoot(folder),
    ),
    isWholeRepository: options.wholeRepository === true,
    cacheFolder: cacheFolderOf(options),
  };
}

/** Our own config shows that the default source was meant. */
async function pointToOtherSite(
  { options, diagnostics }: Run,
  workspace: Workspace,
  settings: Settings,
): Promise<void> {
  const { repository, sourceFolder, isWholeRepository, cacheFolder } = workspace;
  if (options.source || isWholeRepository || settings.hasOwnConfig || settings.imported?.isWhole) return;
  const other = await findOtherSite(new DiskTree(repository.root), sourceFolder, diagnostics.report, cacheFolder);
  if (other) diagnostics.report(otherSiteNotice(other, sourceFolder, diagnostics.displayPath));
}

/** A source that holds everything is refused, unless that was asked for or a generator publishes it too. */
function mayPublishSource(
  { locations, diagnostics: { report } }: Run,
  workspace: Workspace,
  { loaded, imported }: Settings,
): boolean {
  const { sourceFolder, publicFolder, repository, isWholeRepository } = workspace;
  const holdsEverything = sourceFolder === '' || folderHolds(locations.source, locations.cwd);
  const isGeneratorsSource = imported ? imported.source === sourceFolder : loaded.config.dialect !== undefined;
  if (isWholeRepository && repository.history === 'none') {
    const message = `whole-repository publishes what git tracks, and this is no git repository. ${repository.refusal ?? 'Run "git init" and "git add", or name a source.'}`;
    report(error('folder-missing', message));
  } else if (publicFolder === '' && sourceFolder !== '') {
    const message =
      'This is the root of a repository, all of which would be published. Name a folder inside it, such as public.';
    report(error('folder-overlap', message, { file: repository.root }));
  } else if (holdsEverything && !isWholeRepository && !isGeneratorsSource) report(rootRefusal(locations));
  else return true;
  return false;
}

/** Never guesses. Outside a workflow an unknown URL is ordinary: the site is for a host's root. */
async function askForSiteUrl(
  api: ForgeApi | undefined,
  inWorkflow: boolean,
  report: Report,
): Promise<string | undefined> {
  const answer = (await api?.pagesUrl()) ?? { unknown: 'Set site-url, or "site.url" in the config.' };
  if ('url' in answer) return answer.url;
  if (inWorkflow) {
    const effect =
      "The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled.";
    report(notice('site-url-unknown', `${effect} ${answer.unknown}`));
  }
  return undefined;
}
