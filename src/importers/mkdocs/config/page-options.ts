import { error, type Report } from '../../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { isPrivatePath, pathWithin } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import { switchOf } from '../options.js';
import { unbuiltLanguagesOf } from './languages.js';
import type { Settings } from './settings.js';
import type { Subproject } from './sidebar.js';
import { overridesOf } from './theme.js';
import { picked } from './values.js';

const FILE_FILTERS = ['glob', 'regex', 'tag'].flatMap((kind) => [`exclude_${kind}`, `include_${kind}`]);

export function usesDirectories(settings: Settings): boolean {
  return switchOf(settings.values.use_directory_urls) !== false;
}

/** The part of `dialect.options` that decides which pages there are, and where. */
export function pageOptionsOf(settings: Settings, subprojects: Subproject[], report: Report): JsonObject {
  const { values } = settings;
  const excludes = settings.plugins.filter(({ name }) => name === 'exclude').map((plugin) => plugin.values);
  const overrides = pathWithin(settings.source, overridesOf(settings) ?? '..');
  const ofSubprojects = (key: string): string[] =>
    subprojects.flatMap((project) => linesOf(project.settings.values[key]).map((line) => below(project.path, line)));
  const meta = settings.plugin('meta');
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
      glob: excludes.flatMap(({ glob }) => textsOf(glob)),
      regex: excludes.flatMap(({ regex }) => textsOf(regex)),
    }),
    file_filter: fileFilterOf(settings, report),
    exclude_search: withoutEmpty({
      exclude: textsOf(searchExclusions.exclude),
      ignore: textsOf(searchExclusions.ignore),
    }),
    encrypted: isEncrypted(settings, report) || undefined,
    meta_file: meta && (textOf(meta.meta_file) ?? '.meta.yml'),
    folder_nav: folderNavOf(settings),
  });
}

function linesOf(written: JsonValue | undefined): string[] {
  const lines = textsOf(written).flatMap((text) => text.split('\n'));
  // MkDocs' manual shows a comment after a pattern.
  return lines.map((line) => line.replace(/(?:^|\s)#.*/, '').trim()).filter(Boolean);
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
  return picked(values, [...FILE_FILTERS, 'metadata_property']);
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
