import { DiagnosticError, type Diagnostic, type Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { DiskTree } from '../repository/disk-tree.js';
import type { Config, LoadedConfig } from './config.js';
import { resolveBlogs, resolveCollections, resolveCustomHtml, resolveFrontPage, resolveGlobs } from './content.js';
import { resolveAuthors, resolveLinkAliases, resolveMenus, resolveRedirects } from './links.js';
import { resolveLocales } from './locales.js';
import { NamedFiles } from './named-files.js';
import { ConfigProblems } from './problems.js';
import { readConfigFile } from './read-file.js';
import { mapRecord } from './records.js';
import { resolveSite } from './site.js';
import { validateFile } from './validate-file.js';
import { resolveVersions } from './versions.js';

export interface ConfigInput {
  /** Absolute. */
  sourceFolder: string;
  /** Absolute. It must exist, whereas the default config need not. */
  configFile?: string;
  /** Beats `site.url`. */
  siteUrl?: string;
}

/** Reads, checks and completes the config, and reports all its faults in the order of their lines. Undefined after an error. */
export async function loadConfig(input: ConfigInput, report: Report): Promise<LoadedConfig | undefined> {
  const found: Diagnostic[] = [];
  const loaded = await load(input, (diagnostic) => found.push(diagnostic)).catch((thrown: unknown) => {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    found.push(thrown.diagnostic);
    return undefined;
  });
  for (const diagnostic of found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) report(diagnostic);
  return found.some(({ severity }) => severity === 'error') ? undefined : loaded;
}

async function load(input: ConfigInput, report: Report): Promise<LoadedConfig> {
  const source = new DiskTree(input.sourceFolder);
  const read = readConfigFile(source, input.configFile, report);
  const problems = new ConfigProblems(read?.file, read?.data.lines ?? {}, report);
  const file = read ? validateFile(read.data.value, problems) : {};
  const files = new NamedFiles(source, problems);
  const { locale, locales } = resolveLocales(file, problems);
  const front = resolveFrontPage(file, files, problems);
  const custom = resolveCustomHtml(file, files);
  const config: Config = {
    site: await resolveSite(file, { locale, siteUrl: input.siteUrl }, problems),
    markdown: { updated_at: file.markdown?.updated_at, html: file.markdown?.html ?? 'safe' },
    routes: {
      style: file.routes?.style ?? file.markdown?.link_output ?? 'clean',
      strip_order_prefix: file.routes?.strip_order_prefix ?? false,
    },
    include: resolveGlobs(file.include),
    exclude: resolveGlobs(file.exclude),
    front_page: front.frontPage,
    menus: resolveMenus(file, problems),
    collections: resolveCollections(file, files, problems),
    custom_html: custom.slots,
    redirects: resolveRedirects(file, problems),
    link_aliases: resolveLinkAliases(file, problems),
    content_types: mapRecord(file.content_types, ({ match, schema }) => ({
      match: resolveGlobs(match),
      schema: schema as JsonObject,
    })),
    checks: mapRecord(file.checks, (severity) => severity),
    blogs: resolveBlogs(file, problems),
    authors: resolveAuthors(file, problems),
    locales,
    versions: resolveVersions(file, problems),
  };
  return { config, html: { ...front.html, ...custom.html }, placeOf: (...path) => problems.placeOf(path) };
}
