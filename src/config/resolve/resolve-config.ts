import { quote } from '../../core/data/quote.js';
import type { JsonObject } from '../../core/json.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Config, LoadedConfig, Version } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import type { ConfigProblems } from '../problems.js';
import { resolveBlogs, resolveCollections, resolveCustomHtml, resolveFrontPage, resolveGlobs } from './content.js';
import { resolveAuthors, resolveLinkAliases, resolveMenus, resolveRedirects } from './links.js';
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

type Locale = Config['locales'][number];

const DEFAULT_LOCALE = 'en-US';
const NOT_A_TAG = 'is not a language tag. Write one like "en", "ko" or "pt-BR".';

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

/** The site's languages, the default first, and the default's tag. */
function resolveLocales(file: ConfigFile, problems: ConfigProblems): { locale: string; locales: Locale[] } {
  const written = file.site?.locale?.trim() || undefined;
  const chosen = written === undefined ? undefined : canonicalTag(written);
  if (written !== undefined && chosen === undefined) {
    problems.refuse(['site', 'locale'], `is ${quote(written)}, which ${NOT_A_TAG}`);
  }
  const locale = chosen ?? DEFAULT_LOCALE;
  const locales = listLocales(file, problems);
  const match =
    locales.find(({ language }) => language === locale) ??
    locales.find(({ language }) => language.split('-')[0] === locale.split('-')[0]);
  const main = match ?? locales[0];
  if (!main) return { locale, locales };
  if (!match && chosen !== undefined && problems.isComplete(['locales'])) {
    const message = `is ${quote(written)}, which is not in "locales", so the default language is "${main.code}". Add it there.`;
    problems.warn(['site', 'locale'], message);
  }
  return { locale: main.language, locales: [main, ...locales.filter((other) => other !== main)] };
}

function listLocales({ locales = {} }: ConfigFile, problems: ConfigProblems): Locale[] {
  const found = new Map<string, Locale>();
  for (const [code, entry] of Object.entries(locales)) {
    const language = canonicalTag(entry?.language ?? code);
    const same = language === undefined ? undefined : found.get(language);
    if (language === undefined) problems.refuse(['locales', code], NOT_A_TAG);
    else if (!/^\w[\w-]*$/.test(code))
      problems.refuse(['locales', code], 'cannot name a folder. Write one like "pt-BR".');
    else if (same) problems.refuse(['locales', code], `is the same language as "${same.code}". Remove one of them.`);
    else
      found.set(language, {
        code,
        language,
        label: entry?.label ?? ownName(language),
        ...(entry?.source && { source: folderPath(entry.source) }),
      });
  }
  return [...found.values()];
}

function canonicalTag(written: string): string | undefined {
  // The grammar also admits a longer first part, but no language has one: "English" is a mistake.
  if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(written)) return undefined;
  // The usual tag needs no help from Intl, whose first use is slow.
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
  if (language) return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : '');
  try {
    return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function ownName(language: string): string {
  // English comes second so that the machine's own language never decides.
  const names = new Intl.DisplayNames([language, 'en'], { type: 'language' });
  const name = names.of(new Intl.Locale(language).baseName) ?? language;
  return name.replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u, (first) => first.toUpperCase());
}
