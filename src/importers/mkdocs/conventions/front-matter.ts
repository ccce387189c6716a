import { decodeHTMLStrict } from 'entities/decode';
import { warning } from '../../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { parentOf } from '../../../core/paths.js';
import type { Project, SourcePage } from '../../../source/conventions.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { ownStatus } from '../../shared/front-matter.js';
import { ownIndexing } from '../../shared/withholding.js';
import { readMetaLines } from '../meta-lines.js';
import { switchOf } from '../options.js';
import { readFolderFile } from './nav-folders.js';
import { ignoreMatcher, wildcardMatcher } from './patterns.js';
import { writtenPath } from './withheld.js';

/** Material shows these in the sidebar. */
const BADGES = new Map([
  ['new', 'New'],
  ['deprecated', 'Deprecated'],
]);

export function frontMatterReader(project: Project): (page: SourcePage) => JsonObject {
  const { options } = project;
  const defaultsOf = defaultsReader(project);
  const isDraft = ignoreMatcher(options.draft_docs);
  const { exclude, ignore } = objectAt(options.exclude_search);
  const [isUnsearched, isSearchedAnyway] = [wildcardMatcher(exclude), wildcardMatcher(ignore)];

  return (page) => {
    const path = writtenPath(page, project);
    const metaLines = metaLinesOf(page, project);
    const values = merged(defaultsOf(parentOf(page.file)), { ...shownOf(metaLines), ...page.frontMatter });
    const all = { ...values, ...metaLines };
    const badge = BADGES.get(textOf(values.status) ?? '');
    const leavesSearch = switchOf(objectAt(values.search).exclude) ?? (isUnsearched(path) && !isSearchedAnyway(path));
    const isKeptBack = isDraft(path) || isFilteredByTag(all, options) || isEncrypted(page, all, project);
    return {
      ...values,
      ...ownStatus(values),
      // MkDocs prints a title as HTML.
      ...(typeof values.title === 'string' && { title: decodeHTMLStrict(values.title) }),
      ...ownIndexing(values.robots),
      // With `source`, it was where Material's link to a source file led.
      ...(values.source !== undefined && { path: null }),
      ...(badge && values.navigation !== false && { navigation: { badge, ...objectAt(values.navigation) } }),
      ...(leavesSearch
        ? { search: false }
        : isJsonObject(values.search) && { search: { ...values.search, exclude: null } }),
      ...(isTemplatedHome(path, values) && { hero: {} }),
      ...(isKeptBack && { draft: true }),
    };
  };
}

/** The theme's own home page stands in for a template that only MkDocs can run. */
function isTemplatedHome(path: string, { template, hero }: JsonObject): boolean {
  const isHome = /^(?:[a-z]{2}(?:[-_]\w{2,4})?\/)?(?:index|README)(?:\.[\w-]+)?\.md$/.test(path);
  const name = textOf(template) ?? 'main.html';
  // A folder of two letters is a language's only if its page is a home page by name, too.
  const isLanding = !path.includes('/') || /home|landing/.test(name);
  return isHome && isLanding && !/(?:^|\/)main\.html$|redirect/.test(name) && !isJsonObject(hero);
}

function metaLinesOf({ file, frontMatter }: SourcePage, { tree }: Project): Record<string, string> {
  if (Object.keys(frontMatter).length > 0 || tree.kind(file) !== 'file') return {};
  return readMetaLines(
    tree
      .head(file)
      .toString()
      .replace(/^\uFEFF/, ''),
  ).values;
}

function shownOf({ title, description, summary }: Record<string, string>): JsonObject {
  return title || description || summary ? { title: title ?? null, description: description ?? summary ?? null } : {};
}

/** What the meta plugin's files give the pages of a folder, with those of the folders above it. */
function defaultsReader(project: Project): (folder: string) => JsonObject {
  const name = textOf(project.options.meta_file);
  const known = new Map<string, JsonObject>();
  const defaultsOf = (folder: string): JsonObject => {
    if (name === undefined) return {};
    let values = known.get(folder);
    if (!values) {
      const above = folder === project.sourceFolder || folder === '' ? {} : defaultsOf(parentOf(folder));
      values = merged(above, folderDefaults(project, folder, name));
      known.set(folder, values);
    }
    return values;
  };
  return defaultsOf;
}

/** A file that cannot be read counts as empty. If it may be keeping its pages back, they are drafts. */
function folderDefaults(project: Project, folder: string, name: string): JsonObject {
  const { file, values = {} } = readFolderFile(project, folder, name) ?? {};
  if (file === undefined || Object.keys(values).length > 0) return values;
  const mayWithhold = /^[^#\n]*\b(?:draft|password|level|tags)\b/m.test(project.tree.read(file).toString());
  return mayWithhold ? { draft: true } : {};
}

/** Lists are joined, and objects merged. */
function merged(defaults: JsonObject, own: JsonObject): JsonObject {
  const entries = Object.entries(own).map(([key, value]): [string, JsonValue] => {
    const usual = Object.hasOwn(defaults, key) ? defaults[key] : undefined;
    if (Array.isArray(usual) && Array.isArray(value)) return [key, [...new Set([...usual, ...value])]];
    return [key, isJsonObject(usual) && isJsonObject(value) ? merged(usual, value) : value];
  });
  return { ...defaults, ...Object.fromEntries(entries) };
}

function isFilteredByTag(values: JsonObject, options: JsonObject): boolean {
  const filter = objectAt(options.file_filter);
  const tags = values[textOf(filter.metadata_property) ?? 'tags'];
  // Where the tags are one text, Python's "in" looks for a tag anywhere in it.
  const hasAny = (listed: JsonValue | undefined, own: JsonValue | undefined): boolean =>
    textsOf(listed).some((tag) => (typeof own === 'string' ? own : textsOf(own)).includes(tag));
  return (
    (hasAny(filter.exclude_tag, tags) && !hasAny(filter.include_tag, tags)) || hasAny(options.exclude_tags, values.tags)
  );
}

function isEncrypted({ file }: SourcePage, values: JsonObject, { options, report }: Project): boolean {
  if (!options.encrypted || !(values.password || values.level || values.use_secret)) return false;
  const message =
    'MkDocs put this page behind a password, which is not done here, so it is left out. Remove the password to publish it, or add "draft: true".';
  if (values.draft !== true) report(warning('page-encrypted', message, { file }));
  return true;
}
