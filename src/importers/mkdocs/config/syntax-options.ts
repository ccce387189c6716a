import type { JsonObject, JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { listOf, withoutEmpty } from '../../shared/values.js';
import { switchOf } from '../options.js';
import { FOREIGN_NAMES } from '../syntax/foreign-kinds.js';
import type { Settings } from './settings.js';
import { asFeature, picked, slugRuleOf } from './values.js';

const DELIMITERS = ['block', 'variable', 'comment'].flatMap((kind) => [
  `j2_${kind}_start_string`,
  `j2_${kind}_end_string`,
]);

/** The part of `dialect.options` that the parser reads. */
export function syntaxOptionsOf(settings: Settings): JsonObject {
  const [toc, tabs] = [settings.extension('toc'), settings.extension('pymdownx.tabbed', 'pymdownx.blocks.tab')];
  const tabRule = tabs && 'slugify' in tabs.values ? slugRuleOf(settings, tabs, 'slugify', 'separator') : undefined;
  const includeMarkdown = settings.plugin('include-markdown');
  const highlight = settings.extension('pymdownx.highlight', 'codehilite')?.values;
  const names = [...settings.plugins, ...settings.extensions].map(({ name }) => name);
  return withoutEmpty({
    snippets: snippetsOf(settings),
    markdown_include: markdownIncludeOf(settings),
    include_markdown:
      includeMarkdown &&
      asFeature(picked(includeMarkdown, ['opening_tag', 'closing_tag', 'start', 'end', 'dedent', 'heading_offset'])),
    macros: macrosOf(settings),
    arithmatex: settings.extension('pymdownx.arithmatex', 'mdx_math', 'markdown_katex') && true,
    autorefs: settings.plugin('autorefs', 'mkdocstrings') && true,
    foreign: FOREIGN_NAMES.filter((name) => names.includes(name)),
    nl2br: settings.extension('nl2br') && true,
    linenums: switchOf(highlight?.linenums) || undefined,
    heading_ids: toc && slugRuleOf(settings, toc, 'slugify', 'separator'),
    tab_ids: tabs && tabRule && { ...tabRule, ...picked(tabs.values, ['combine_header_slug']) },
  });
}

/** From the repository's root. A bare `!relative` is the page's own folder, which is always tried. */
function folderOf(written: string, { tree, folder, source }: Settings): string {
  const [, root, rest = ''] = /^(?:\$(config_dir|docs_dir))?(.*)/.exec(written) ?? [];
  const path = joinPath(root === 'docs_dir' ? source : folder, rest);
  // Extensions start from where MkDocs is run, which may be the repository's root.
  return (!root && !tree.kind(path) && tree.kind(joinPath(rest)) ? joinPath(rest) : path) || '.';
}

function snippetsOf(settings: Settings): JsonObject {
  const values = settings.extension('pymdownx.snippets')?.values ?? {};
  const folders = [...new Set([...textsOf(values.base_path), '.'].map((path) => folderOf(path, settings)))];
  return withoutEmpty({
    base_path: folders.join() === '.' ? undefined : folders,
    auto_append: textsOf(values.auto_append),
    ...picked(values, ['check_paths', 'dedent_subsections']),
  });
}

function markdownIncludeOf(settings: Settings): JsonObject | undefined {
  const extension = settings.extension('markdown_include.include', 'mdx_include');
  if (!extension) return undefined;
  return withoutEmpty({
    base_path: folderOf(textOf(extension.values.base_path) ?? '.', settings),
    variants: settings.extension('markdown_include_variants') && true,
  });
}

export function macroSettingsOf(settings: Settings): JsonObject | undefined {
  return settings.plugin('macros', 'markdownextradata') ?? settings.extension('zensical.extensions.macros')?.values;
}

function macrosOf(settings: Settings): JsonValue | undefined {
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
      python: hasPython || settings.values.hooks ? true : undefined,
    }),
  );
}
