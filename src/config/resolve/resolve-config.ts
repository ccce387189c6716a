import type { JsonObject } from '../../core/json.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Config, LoadedConfig } from '../config.js';
import { resolveBlogs, resolveCollections, resolveCustomHtml, resolveFrontPage, resolveGlobs } from './content.js';
import type { ConfigFile } from '../generated/config-file.js';
import { resolveAuthors, resolveLinkAliases, resolveMenus, resolveRedirects } from './links.js';
import { resolveLocales } from './locales.js';
import { NamedFiles } from './named-files.js';
import type { ConfigProblems } from '../problems.js';
import { mapRecord } from './records.js';
import { resolveSite } from './site.js';
import { resolveDialect, resolveFolders, resolveInventories, resolveReference, resolveSidebars } from './structure.js';
import { resolveVersions } from './versions.js';

/** Applies the defaults to a file that fits the schema, and checks what the schema cannot. */
export async function resolveConfig(
  file: ConfigFile,
  { source, siteUrl }: { source: SourceTree; siteUrl?: string },
  problems: ConfigProblems,
): Promise<Pick<LoadedConfig, 'config' | 'html'>> {
  const files = new NamedFiles(source, problems);
  const { locale, locales } = resolveLocales(file, problems);
  const front = resolveFrontPage(file, files, problems);
  const custom = resolveCustomHtml(file, files);
  const config: Config = {
    site: await resolveSite(file, { locale, siteUrl, files }, problems),
    markdown: { updated_at: file.markdown?.updated_at, html: file.markdown?.html ?? 'safe' },
    routes: {
      style: file.routes?.style ?? file.markdown?.link_output ?? 'clean',
      strip_order_prefix: file.routes?.strip_order_prefix ?? false,
    },
    include: resolveGlobs(file.include),
    exclude: resolveGlobs(file.exclude),
    follow_symlinks: file.follow_symlinks ?? false,
    folders: resolveFolders(file, problems),
    dialect: resolveDialect(file),
    sidebar: resolveSidebars(file.sidebar, ['sidebar'], problems),
    variables: mapRecord(file.variables, (value) => String(value)),
    components: mapRecord(file.components, (kind) => kind),
    reference: resolveReference(file, problems),
    inventories: resolveInventories(file),
    images: { resize: file.images?.resize ?? false },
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
  return { config, html: { ...front.html, ...custom.html } };
}
