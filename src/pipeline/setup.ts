import type { LoadedConfig } from '../config/config.js';
import { loadConfig } from '../config/load-config.js';
import { error, notice, type Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { Urls } from '../core/urls.js';
import { pathFrom } from '../repository/disk-paths.js';
import { findRepository } from '../repository/find-repository.js';
import type { ForgeApi, Repository } from '../repository/types.js';
import { loadFileRules, type FileRules } from '../source/file-rules.js';
import { readTemplateData } from '../source/template-data.js';
import { loadTheme } from '../theme/load-theme.js';
import type { Theme } from '../theme/theme.js';
import type { Diagnostics } from '../output/diagnostics.js';
import type { Locations } from '../config/locations.js';
import type { SiteOptions } from '../config/options.js';

/** What a build needs besides the pages. `dev` keeps it until the config or the theme changes. */
export interface Setup {
  options: SiteOptions;
  locations: Locations;
  repository: Repository;
  /** From the repository's root. */
  sourceFolder: string;
  publicFolder: string;
  loaded: LoadedConfig;
  rules: FileRules;
  urls: Urls;
  theme: Theme;
  data: JsonObject;
  api?: ForgeApi;
}

/** Options to config and theme. Undefined after errors. */
export async function setUp(
  options: SiteOptions,
  locations: Locations,
  diagnostics: Diagnostics,
): Promise<Setup | undefined> {
  const { report } = diagnostics;
  const env = options.env ?? process.env;
  const repository = findRepository(locations.source, locations.cwd, env);
  const fromRoot = (folder: string): string => pathFrom(repository.root, folder).normalize();
  const [sourceFolder, publicFolder] = [fromRoot(locations.source), fromRoot(locations.publicFolder)];
  diagnostics.root = repository.root;
  if (sourceFolder === '' || publicFolder === '') {
    const message =
      'This is the root of a repository, all of which would be published. Name a folder inside it, such as docs.';
    report(error('folder-overlap', message, { file: repository.root }));
    return undefined;
  }

  const loaded = await loadConfig(
    { sourceFolder: locations.source, configFile: locations.config, siteUrl: options.siteUrl || undefined },
    report,
  );
  if (!loaded) return undefined;
  const api = options.token ? (await import('../repository/forge-api.js')).openForgeApi(options.token, env) : undefined;
  const urls = new Urls(
    loaded.config.site.url ?? (await askForSiteUrl(api, env.GITHUB_ACTIONS === 'true', report)),
    loaded.config.routes.style,
  );
  const theme = await loadTheme(
    {
      name: options.theme || 'docs',
      themeFolder: locations.theme,
      sourceFolder: locations.source,
      urls,
      customHtml: loaded.html,
    },
    report,
  );
  const data = readTemplateData(locations.source, report);
  const rules = await loadFileRules(loaded.config);
  return theme && { options, locations, repository, sourceFolder, publicFolder, loaded, rules, urls, theme, data, api };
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
