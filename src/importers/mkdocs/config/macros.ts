import { childPointer } from '../../../core/data/pointer.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import { doubtsIn } from './layers.js';
import type { Settings } from './settings.js';
import { asFeature, folderOf, picked } from './values.js';

const DELIMITERS = ['block', 'variable', 'comment'].flatMap((kind) => [
  `j2_${kind}_start_string`,
  `j2_${kind}_end_string`,
]);

function macroSettingsOf(settings: Settings): JsonObject | undefined {
  return settings.plugin('macros') ?? settings.extension('zensical.extensions.macros')?.values;
}

/** The markdownextradata plugin also makes each page a template, with the data files of some folders. */
export function extraDataOf(settings: Settings): JsonValue | undefined {
  const values = settings.plugin('markdownextradata');
  if (!values) return undefined;
  const named = textsOf(values.data).flatMap((list) => list.split(',').map((path) => folderOf(path.trim(), settings)));
  const folders = named.length > 0 ? named : [joinPath(settings.folder, '_data'), joinPath(settings.source, '_data')];
  const delimiters = Object.entries(objectAt(values.jinja_options)).map(([key, value]) => [`j2_${key}`, value]);
  return asFeature(
    withoutEmpty({
      ...picked(Object.fromEntries(delimiters) as JsonObject, DELIMITERS),
      unknown: unknownIn(settings.marked.extra),
      data: folders.filter((folder) => settings.tree.kind(folder) === 'folder'),
    }),
  );
}

/** The dotted names of the values in `extra` that come from a variable which we do not know, and have no default. */
function unknownIn(marked: JsonValue | undefined, name = ''): string[] {
  if (!isJsonObject(marked)) return doubtsIn(marked).some(({ hasFallback }) => !hasFallback) ? [name] : [];
  return Object.entries(marked).flatMap(([key, value]) => unknownIn(value, name ? `${name}.${key}` : key));
}

export function macrosOf(settings: Settings): JsonValue | undefined {
  const values = macroSettingsOf(settings);
  if (!values) return undefined;
  const includeFolder = textOf(values.include_dir);
  const module = joinPath(settings.folder, textOf(values.module_name) ?? 'main');
  const hasPython = [module, `${module}.py`].some((path) => settings.tree.kind(path)) || textsOf(values.modules)[0];
  // Each is a path, or an object that gives the file's values a name.
  const dataFiles = [...listOf(values.include_yaml), objectAt(values.include_yaml)].flatMap((item): JsonValue[] =>
    typeof item === 'string'
      ? [folderOf(item, settings)]
      : Object.entries(objectAt(item)).map(([name, path]) => ({ [name]: folderOf(textOf(path) ?? '', settings) })),
  );
  return asFeature(
    withoutEmpty({
      ...picked(values, ['render_by_default', ...DELIMITERS]),
      include_dir: includeFolder && folderOf(includeFolder, settings),
      include_yaml: dataFiles,
      force_render_paths: textsOf(textOf(values.force_render_paths)?.split('\n')),
      unknown: unknownIn(settings.marked.extra),
      python: hasPython || settings.values.hooks ? true : undefined,
    }),
  );
}

type Variable = [name: string, value: string | number | boolean];

/** The keys of `extra` that set Material up, where they hold more than a text. */
const THEME_KEYS = ['alternate', 'analytics', 'annotate', 'consent', 'social', 'status', 'tags'];
const SITE_KEYS = ['site_name', 'site_description', 'site_author', 'site_url', 'repo_name', 'repo_url', 'copyright'];

export function hasTemplates(settings: Settings): boolean {
  return Boolean(macroSettingsOf(settings) ?? settings.plugin('markdownextradata'));
}

export function isThemeSetting(key: string, value: JsonValue | undefined): boolean {
  return (THEME_KEYS.includes(key) && typeof value === 'object') || (isJsonObject(value) && value.provider === 'mike');
}

/** Under the macros plugin: `extra`, and the site's own names below `config`. Dots lead into objects and lists. */
export function variablesOf(settings: Settings): Record<string, Variable[1]> {
  if (!hasTemplates(settings)) return {};
  const flatten = (name: string, value: JsonValue | undefined, pointer: string): Variable[] => {
    if (value === null || value === undefined) return [];
    if (typeof value !== 'object')
      return [[name, (typeof value === 'number' && settings.spellingOf(pointer)) || value]];
    return Object.entries(value).flatMap(([key, item]) => flatten(`${name}.${key}`, item, childPointer(pointer, key)));
  };
  const extra = Object.entries(objectAt(settings.values.extra)).filter((entry) => !isThemeSetting(...entry));
  return Object.fromEntries([
    ...extra.flatMap(([key, value]) => flatten(key, value, childPointer('/extra', key))),
    ...SITE_KEYS.flatMap((key) => flatten(`config.${key}`, settings.values[key], `/${key}`)),
  ]);
}
