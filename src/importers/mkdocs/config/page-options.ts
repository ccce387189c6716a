import { error, type Report } from '../../../core/diagnostic.js';
import { objectsOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { isPrivatePath, pathWithin } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { adviceForVariable } from '../../environment.js';
import { withoutEmpty } from '../../shared/values.js';
import { unreadWithholder } from '../../shared/withholding.js';
import { JUPYTER_KEYS } from '../notebooks.js';
import { switchOf } from '../options.js';
import { unbuiltLanguagesOf } from './languages.js';
import { doubtsIn } from './layers.js';
import { KNOWN_PLUGINS } from './passed-over.js';
import { KEEPS_BACK, type Settings } from './settings.js';
import type { Subproject } from './sidebar.js';
import { overridesOf } from './theme.js';
import { regexMatcher } from '../conventions/patterns.js';
import { asFeature, picked } from './values.js';

const FILE_FILTERS = ['glob', 'regex', 'tag'].flatMap((kind) => [`exclude_${kind}`, `include_${kind}`]);

/** These settings decide which files are published. */
const DECIDING_KEYS = ['INHERIT', 'docs_dir', 'exclude_docs', 'draft_docs'];
const DECIDING_PLUGIN_KEYS = new Map([
  ['exclude', ['glob', 'regex']],
  ['file-filter', ['exclude_glob', 'exclude_regex', 'exclude_tag', 'metadata_property', 'config', 'mkdocsignore']],
  ['include_exclude_files', ['exclude']],
  ['mkdocs_exclude_tagged_files', ['tags_to_exclude']],
  ['encryptcontent', ['password_file']],
  ['meta', ['meta_file']],
  ['i18n', ['languages']],
]);

export function usesDirectories(settings: Settings): boolean {
  // Material's offline plugin turns them off, since no server is there to find a folder's index.
  return switchOf(settings.values.use_directory_urls) !== false && !settings.plugin('offline');
}

/** The part of `dialect.options` that decides which pages there are, and where. */
export function pageOptionsOf(settings: Settings, subprojects: Subproject[], report: Report): JsonObject {
  const { values } = settings;
  for (const project of [settings, ...subprojects.map((each) => each.settings)]) refuseDoubts(project, report);
  refuseBadExpressions(settings);
  const excludes = settings.plugins.filter(({ name }) => name === 'exclude').map((plugin) => plugin.values);
  const overrides = pathWithin(settings.source, overridesOf(settings) ?? '..');
  const ofSubprojects = (key: string): string[] =>
    subprojects.flatMap((project) => linesOf(project.settings.values[key]).map((line) => below(project.path, line)));
  const meta = settings.plugin('meta');
  const jupyter =
    settings.plugin('mkdocs-jupyter') ?? (settings.plugin('ipynb', 'mknotebooks') && { include: '*.ipynb' });
  const searchExclusions = settings.plugin('exclude-search') ?? {};
  return withoutEmpty({
    use_directory_urls: usesDirectories(settings) ? undefined : false,
    exclude_docs: [
      ...(overrides && !isPrivatePath(overrides) ? [`/${overrides}/**/*.html`] : []),
      ...linesOf(values.exclude_docs),
      ...ofSubprojects('exclude_docs'),
      ...unbuiltLanguagesOf(settings),
    ],
    draft_docs: [...linesOf(values.draft_docs), ...ofSubprojects('draft_docs')],
    not_in_nav: values.nav ? undefined : linesOf(values.not_in_nav),
    exclude: withoutEmpty({
      glob: [...excludes.flatMap(({ glob }) => textsOf(glob)), ...excludedStartsOf(settings)],
      regex: excludes.flatMap(({ regex }) => textsOf(regex)),
    }),
    file_filter: fileFilterOf(settings, report),
    exclude_tags: excludedTagsOf(settings),
    jupyter: jupyter && asFeature(picked(jupyter, JUPYTER_KEYS)),
    used_files_only: settings.plugin('exclude-unused-files') && true,
    exclude_search: withoutEmpty({
      exclude: textsOf(searchExclusions.exclude),
      ignore: textsOf(searchExclusions.ignore),
    }),
    encrypted: isEncrypted(settings, report) || undefined,
    meta_file: meta && (textOf(meta.meta_file)?.replace(/^\*\*\//, '') ?? '.meta.yml'),
    folder_nav: folderNavOf(settings),
  });
}

/** Compiling them here, where their lines are known, gives a fault its place. */
function refuseBadExpressions({ plugins, placeOf }: Settings): void {
  for (const { name, values, pointer } of plugins) {
    const keys = name === 'exclude' ? ['regex'] : name === 'file-filter' ? ['exclude_regex', 'include_regex'] : [];
    for (const key of keys)
      textsOf(values[key]).forEach((pattern, index) => regexMatcher(pattern, placeOf(`${pointer}/${key}/${index}`)));
  }
}

/** Stops the build where what is kept back depends on a variable that we do not know, or on a plugin that we do not run. */
function refuseDoubts({ marked, plugins, placeOf }: Settings, report: Report): void {
  const deciding = DECIDING_KEYS.map((key) => ({ key, value: marked[key], pointer: `/${key}` }));
  for (const { name, marked: own, pointer } of plugins) {
    if (KEEPS_BACK.test(name) && !KNOWN_PLUGINS.has(name)) {
      report(unreadWithholder(`plugin "${name}"`, placeOf(pointer)));
    }
    for (const key of DECIDING_PLUGIN_KEYS.get(name) ?? []) {
      const value = key === 'languages' ? objectsOf(own.languages).map(({ build = null }) => build) : own[key];
      deciding.push({ key: `${name}.${key}`, value, pointer: `${pointer}/${key}` });
    }
  }
  // A variable may also stand for a plugin's name, or for the whole list.
  const names = [marked.plugins ?? []].flat().filter((plugin) => typeof plugin === 'string');
  for (const { key, value, pointer } of [...deciding, { key: 'plugins', value: names, pointer: '/plugins' }]) {
    const variable = doubtsIn(value).find(({ hasFallback }) => !hasFallback)?.variable;
    if (variable === undefined) continue;
    const message = `"${key}" decides which pages are published, and it depends on the variable ${variable}. ${adviceForVariable(variable)}`;
    report(error('import-unsafe', message, placeOf(pointer)));
  }
}

/**
 * MkDocs' manual shows a comment after a pattern, but MkDocs takes it as a part of the pattern, which then matches
 * nothing. So such a line keeps back what its author meant, and lets nothing through.
 */
function linesOf(written: JsonValue | undefined): string[] {
  const lines = textsOf(written).flatMap((text) => text.split('\n'));
  return lines
    .filter((line) => !/^\s*!.*\s#|^\s+!/.test(line))
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter(Boolean);
}

/** The plugin include_exclude_files leaves out each path that starts with one of its texts. */
function excludedStartsOf(settings: Settings): string[] {
  const starts = textsOf(settings.plugin('include_exclude_files')?.exclude);
  return starts.map((start) => `${start.replace(/[*?[]/g, '[$&]')}*`);
}

function excludedTagsOf(settings: Settings): string[] {
  const { tags_to_exclude, strip_leading_hashtags } = settings.plugin('mkdocs_exclude_tagged_files') ?? {};
  return textsOf(tags_to_exclude).flatMap((tag) => (strip_leading_hashtags === false ? tag : [tag, `#${tag}`]));
}

/** A `.gitignore` pattern, moved into a folder. */
function below(folder: string, pattern: string): string {
  const [, negation, rest = ''] = /^(!?)(.*)/.exec(pattern) ?? [];
  return `${negation}/${folder}/${/\/./.test(rest) ? rest.replace(/^\//, '') : `**/${rest}`}`;
}

function fileFilterOf(settings: Settings, report: Report): JsonObject {
  const values = settings.plugin('file-filter') ?? {};
  if (values.config || switchOf(values.mkdocsignore) || switchOf(values.only_doc_pages)) {
    const message =
      'The plugin "file-filter" keeps files back by settings that are not read here. Write its patterns in "exclude_docs", and remove the plugin.';
    report(error('import-unsafe', message, settings.placeOf('/plugins')));
  }
  const lists = FILE_FILTERS.map((key) => [key, textsOf(values[key])] as const);
  return withoutEmpty({ ...Object.fromEntries(lists), metadata_property: textOf(values.metadata_property) });
}

function isEncrypted(settings: Settings, report: Report): boolean {
  const values = settings.plugin('encryptcontent');
  if (
    values &&
    ('global_password' in values || values.password_file || '_global' in objectAt(values.password_inventory))
  ) {
    const message =
      'The plugin "encryptcontent" may put the whole site behind a password, and this build would publish it in the clear. If that is meant, remove the plugin.';
    report(error('import-unsafe', message, settings.placeOf('/plugins')));
  }
  return values !== undefined;
}

/** The plugins that let each folder order itself. */
function folderNavOf(settings: Settings): JsonObject | undefined {
  const [pages, nav, literate] = ['awesome-pages', 'awesome-nav', 'literate-nav'].map((name) => settings.plugin(name));
  if (literate) return { file: textOf(literate.nav_file) ?? 'SUMMARY.md', ...picked(literate, ['implicit_index']) };
  if (nav) return { file: textOf(nav.filename) ?? '.nav.yml', sort_type: 'natural' };
  const sorting = ['order', 'sort_type', 'order_by', 'ignore_case', 'collapse_single_pages'];
  return pages && { file: textOf(pages.filename) ?? '.pages', ...picked(pages, sorting) };
}
