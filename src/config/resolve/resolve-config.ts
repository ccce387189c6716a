import { quote } from '../../core/data/quote.js';
import type { JsonObject } from '../../core/json.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Config, LoadedConfig, Version } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import type { ConfigProblems } from '../problems.js';
import { resolveBlogs, resolveCollections, resolveCustomHtml, resolveFrontPage, resolveGlobs } from './content.js';
import { resolveAuthors, resolveLinkAliases, resolveMenus, resolveRedirects } from './links.js';
import { resolveLocales } from './locales.js';
import { NamedFiles } from './named-files.js';
import { mapRecord } from './records.js';
import { resolveSite } from './site.js';
import {
  folderPath,
  resolveDialect,
  resolveFolders,
  resolveInventories,
  resolveReference,
  resolveSidebars,
} from './structure.js';

const SAFE_SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u;
const SAFE_REF = /^(?!-)[^\s\p{Cc}:]+$/u;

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

function resolveVersions({ versions = [] }: ConfigFile, problems: ConfigProblems): Version[] {
  const labelsByPath = new Map<string, string>();
  let workingTree: string | undefined;
  const resolved = versions.flatMap(
    ({ label, ref, source, path: written, sidebar, translations }, index): Version[] => {
      if (!problems.isComplete(['versions', index])) return [];
      const isWorkingTree = ref === undefined && source === undefined;
      const path = written?.replace(/^\/|\/$/g, '').normalize() ?? (isWorkingTree ? '' : slugOf(label));
      const at = (key: string): (string | number)[] => ['versions', index, key];
      // Folders that differ only in case are one folder on macOS and Windows.
      const other = labelsByPath.get(path.toLowerCase());
      if (ref !== undefined && !SAFE_REF.test(ref)) {
        problems.refuse(at('ref'), `is ${quote(ref)}, which is not a git ref. Name a tag, a branch or a commit.`);
      }
      if (isWorkingTree && workingTree !== undefined) {
        problems.refuse(
          at('ref'),
          `is missing, but ${quote(workingTree)} is already the working tree. Name a tag or a branch.`,
        );
      } else if (!SAFE_SEGMENT.test(path) && (path !== '' || ref !== undefined)) {
        problems.refuse(at('path'), `is ${quote(path)}, which is not one URL segment. Write one like "v1" or "1.x".`);
      } else if (other !== undefined) {
        problems.refuse(
          at('path'),
          `is ${quote(path)}, as is that of ${quote(other)}. Give each version its own path.`,
        );
      } else labelsByPath.set(path.toLowerCase(), label);
      if (isWorkingTree) workingTree ??= label;
      const version: Version = { label, path };
      if (ref !== undefined) version.ref = ref;
      if (source !== undefined) version.source = folderPath(source);
      if (translations) version.translations = mapRecord(translations, folderPath);
      if (sidebar) version.sidebar = resolveSidebars(sidebar, at('sidebar'), problems);
      return [version];
    },
  );
  const isComplete = resolved.length === 0 || workingTree !== undefined || labelsByPath.has('');
  return isComplete ? resolved : [{ label: 'Latest', path: '' }, ...resolved];
}

/** Keeps dots, as a page's route does: "1.10" and "11.0" must differ. */
function slugOf(label: string): string {
  const words = label
    .toLowerCase()
    .normalize()
    .match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu);
  return words?.join('-') ?? '';
}
