import type { JsonObject } from '../../../core/json.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import { switchOf } from '../options.js';
import { FOREIGN_NAMES } from '../syntax/foreign-kinds.js';
import { extraDataOf, macrosOf } from './macros.js';
import type { Settings } from './settings.js';
import { asFeature, folderOf, picked, slugRuleOf } from './values.js';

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
    extra_data: extraDataOf(settings),
    arithmatex: settings.extension('pymdownx.arithmatex', 'mdx_math', 'markdown_katex') && true,
    autorefs: settings.plugin('autorefs', 'mkdocstrings', 'api-autonav') && true,
    openapi_tags: settings.plugin('swagger-ui-tag', 'redoc-tag', 'render_swagger', 'neoteroi.mkdocsoad') && true,
    foreign: FOREIGN_NAMES.filter((name) => names.includes(name)),
    nl2br: settings.extension('nl2br') && true,
    linenums: switchOf(highlight?.linenums) || undefined,
    heading_ids: toc && slugRuleOf(settings, toc, 'slugify', 'separator'),
    tab_ids: tabs && tabRule && { ...tabRule, ...picked(tabs.values, ['combine_header_slug']) },
  });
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
