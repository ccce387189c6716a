// What `mkdocs.yml` says of the API reference: mkdocstrings, mkautodoc, and the plugins that write a page for each module.
import { Minimatch } from 'minimatch';
import type { SidebarEntry } from '../../../config/config.js';
import type { ConfigFile } from '../../../config/generated/config-file.js';
import type { JsonObject } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { joinPath, leavesRoot, nameOf, parentOf } from '../../../core/paths.js';
import { decodeText } from '../../../core/text.js';
import { isPackage, isSourceFolder, projectRoots, rootOf } from '../../../reference/python/search-path.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import type { Settings } from '../config/settings.js';
import { asFeature } from '../config/values.js';
import { switchOf } from '../options.js';
import { readRecipe, type Recipe } from './gen-files.js';
import { honouredOptions, optionsIn, unhonouredOptions } from './options.js';

export interface ReferenceSettings {
  reference?: ConfigFile['reference'];
  /** For `dialect.options`. */
  options: JsonObject;
  /** The scripts that were read. */
  scripts: string[];
  passedOver: string[];
}

const SECTION_TITLE = 'API Reference';

export function referenceSettingsOf(settings: Settings): ReferenceSettings {
  const plugin = settings.plugin('mkdocstrings') ?? (settings.plugin('api-autonav') && {});
  const hasAutodoc = settings.extension('mkautodoc') !== undefined;
  const handler = objectAt(plugin, 'handlers', 'python');
  const roots = plugin || hasAutodoc ? rootsOf(handler, settings) : [];
  const written = optionsIn(handler);
  const defaultHandler = textOf(plugin?.default_handler);

  const scripts = textsOf(settings.plugin('gen-files')?.scripts).map((name) => joinPath(settings.folder, name));
  const recipes = scripts.map((file) => plugin && recipeIn(file, roots, settings));
  const fromSource = roots.map((root) => pathFrom(settings.source, root) || '.');
  return {
    reference: fromSource[0] === undefined ? undefined : [{ python: fromSource[0], paths: fromSource }],
    options: withoutEmpty({
      mkdocstrings:
        plugin &&
        asFeature(
          withoutEmpty({
            default_handler: defaultHandler === 'python' ? undefined : defaultHandler,
            options: honouredOptions(written),
          }),
        ),
      mkautodoc: hasAutodoc || undefined,
      module_pages: [...autonavOf(settings), ...recipes.flatMap((recipe) => recipe?.modulePages ?? [])],
      written_pages: scripts.flatMap((script, index) =>
        (recipes[index]?.writtenPages ?? []).map((page) => ({ ...page, script })),
      ),
    }),
    scripts: scripts.filter((_, index) => recipes[index]),
    passedOver: [
      ...scripts.filter((_, index) => !recipes[index]).map((file) => `the gen-files script "${file}"`),
      ...scripts
        .filter((_, index) => recipes[index]?.writesMore)
        .map((file) => `the other files that "${file}" writes`),
      ...scripts
        .filter((_, index) => recipes[index]?.losesText)
        .map((file) => `the text that "${file}" works out, or writes under a condition, in a module's page`),
      ...unhonouredOptions(written).map((key) => `the mkdocstrings option "${key}"`),
    ],
  };
}

/** The handler's `paths`, and then the repository's own projects, which MkDocs would find installed. */
function rootsOf(handler: JsonObject, settings: Settings): string[] {
  const { tree, folder } = settings;
  const foldersMatching = (parents: string[], segment: string): string[] =>
    parents.flatMap((parent) => {
      if (!segment.includes('*')) return joinPath(parent, segment);
      const glob = new Minimatch(segment);
      return tree.list(parent).flatMap(({ name }) => (glob.match(name) ? joinPath(parent, name) : []));
    });
  const named = textsOf(handler.paths ?? '.').flatMap((path) => path.split('/').reduce(foldersMatching, [folder]));
  const ofAutonav = textsOf(settings.plugin('api-autonav')?.modules).map((path) => parentOf(joinPath(folder, path)));
  const existing = [...named, ...ofAutonav].filter(
    (path) => path === '' || (!leavesRoot(path) && tree.kind(path) === 'folder'),
  );
  return [...new Set([...existing, ...projectRoots(tree)])];
}

function recipeIn(file: string, roots: string[], { tree, folder }: Settings): Recipe | undefined {
  if (leavesRoot(file) || tree.kind(file) !== 'file' || tree.size(file) > LIMITS.frontMatterBytes) return undefined;
  const recipe = readRecipe(decodeText(tree.read(file), file, () => {}) ?? '', file, folder);
  if (!recipe) return undefined;
  const sourceFolders = roots.filter((path) => path !== '' && !isPackage(tree, path));
  const modulePages = recipe.modulePages.flatMap((rule) => {
    const source = joinPath(textOf(rule.source) ?? '..');
    if (leavesRoot(source) || (source !== '' && tree.kind(source) !== 'folder')) return [];
    const root = isSourceFolder(tree, source) ? source : rootOf(tree, `${source}/__init__.py`, sourceFolders);
    return { ...rule, root: root || '.' };
  });
  return modulePages.length + recipe.writtenPages.length > 0 ? { ...recipe, modulePages } : undefined;
}

function autonavOf(settings: Settings): JsonObject[] {
  const values = settings.plugin('api-autonav');
  if (!values) return [];
  const section = joinPath(textOf(values.api_root_uri) ?? 'reference');
  const excluded = textsOf(values.exclude).map((text) =>
    text.startsWith('re:') ? text.slice('re:'.length) : `^${text.replaceAll('.', '\\.')}`,
  );
  return textsOf(values.modules).flatMap((written) => {
    const source = joinPath(settings.folder, written);
    if (leavesRoot(source)) return [];
    return withoutEmpty({
      source,
      root: parentOf(source) || '.',
      path: joinPath(section, nameOf(source)),
      section,
      title: textOf(values.nav_section_title) ?? SECTION_TITLE,
      namespaces: false,
      full_names: switchOf(values.show_full_namespace) || undefined,
      exclude: [...(switchOf(values.exclude_private) === false ? [] : ['(^|\\.)_']), ...excluded],
      options: { '.*': { heading_level: 1, show_root_heading: true }, ...objectAt(values.module_options) },
    });
  });
}

/** api-autonav puts its section where the `nav` has that title, or else at the end. */
export function withAutonavSection(entries: SidebarEntry[], settings: Settings): SidebarEntry[] {
  const [first] = autonavOf(settings);
  const [title, folder] = [textOf(first?.title), textOf(first?.section)];
  if (!first || entries.length === 0) return entries;
  const named = entries.find((entry) => (entry.title ?? entry.link) === title);
  if (!named) return [...entries, { title, folder }];
  const section = named.items ? { ...named, folder } : { title, folder, place: named.place };
  return entries.map((entry) => (entry === named ? section : entry));
}
