import { listOf } from '../../../core/json.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import type { Additions } from '../../shared/carry-over.js';
import { unreadKeys } from '../../shared/unread-keys.js';
import { JUPYTER_KEYS } from '../notebooks.js';
import { hasTemplates, isThemeSetting } from './macros.js';
import type { Settings } from './settings.js';
import { themeOf } from './theme.js';

/**
 * The keys that are read, then those that change nothing for a reader: they steer MkDocs' own commands, or say what we
 * learn from the repository. `passedOverIn` names what the lists of plugins, scripts and the like hold.
 */
const KNOWN_KEYS = `
  INHERIT site_name site_description site_url copyright docs_dir use_directory_urls nav pages exclude_docs draft_docs
  not_in_nav plugins markdown_extensions hooks extra_css extra_javascript extra.social theme.custom_dir theme.favicon
  theme.logo theme.language theme.locale theme.features theme.palette

  site_dir dev_addr strict validation watch remote_branch remote_name repo_url repo_name theme.name`;

/** The plugins whose work is done here, each with the settings that are read or that change nothing for a reader. */
export const KNOWN_PLUGINS = new Map(
  Object.entries({
    'api-autonav': `modules module_options exclude exclude_private nav_section_title api_root_uri nav_item_prefix
      show_full_namespace on_implicit_namespace_package`,
    autorefs: 'resolve_closest',
    'awesome-nav': 'filename logs',
    'awesome-pages': 'filename order sort_type order_by ignore_case collapse_single_pages strict',
    blog: `blog_dir post_dir post_url_format post_url_date_format post_url_max_categories post_slugify
      post_slugify_separator archive_url_format archive_url_date_format categories_url_format categories_slugify
      categories_slugify_separator authors_file authors_profiles authors_profiles_url_format pagination_per_page
      draft_on_serve draft_if_future_date categories_allowed`,
    encryptcontent: '*',
    exclude: 'glob regex',
    'exclude-search': 'exclude ignore',
    'exclude-unused-files': 'enabled_on_serve',
    'file-filter': `exclude_glob exclude_regex exclude_tag include_glob include_regex include_tag metadata_property
      config mkdocsignore only_doc_pages enabled_on_serve`,
    'gen-files': 'scripts',
    'gh-admonitions': '',
    'git-revision-date': '',
    'git-revision-date-localized': 'fallback_to_build_date strict',
    glightbox: '',
    i18n: `languages.locale languages.name languages.default languages.build languages.nav_translations default_language
      nav_translations build_only_locale docs_structure reconfigure_material reconfigure_search`,
    'include-markdown': 'opening_tag closing_tag start end dedent heading_offset',
    include_exclude_files: 'exclude',
    ipynb: '',
    'literate-nav': 'nav_file implicit_index',
    macros: `render_by_default include_dir include_yaml j2_block_start_string j2_block_end_string
      j2_variable_start_string j2_variable_end_string j2_comment_start_string j2_comment_end_string on_error_fail verbose`,
    markdownextradata: 'data jinja_options',
    mermaid2: 'version',
    meta: 'meta_file',
    minify: '*',
    'mkdocs-jupyter': `${JUPYTER_KEYS.join(' ')} allow_errors kernel_name no_prompt cache cache_dir`,
    mkdocstrings: `default_handler enable_inventory watch handlers.python.paths handlers.python.options
      handlers.python.selection handlers.python.rendering handlers.python.load_external_modules`,
    mkdocs_exclude_tagged_files: 'tags_to_exclude strip_leading_hashtags',
    mknotebooks: 'allow_errors timeout write_markdown',
    monorepo: '',
    'neoteroi.mkdocsoad': 'use_pymdownx',
    offline: '',
    redirects: 'redirect_maps',
    'redoc-tag': '',
    render_swagger: 'allow_arbitrary_locations javascript css',
    'same-dir': '',
    search: '',
    'section-index': '',
    'swagger-ui-tag': '',
    tags: '',
  }),
);

/** The same for extensions. Every setting of one that is not listed here is named. */
const KNOWN_EXTENSION_KEYS = new Map(
  Object.entries({
    toc: 'slugify separator permalink permalink_title anchorlink toc_depth',
    codehilite: 'linenums guess_lang css_class',
    'markdown_include.include': 'base_path encoding',
    mdx_include: 'base_path',
    'pymdownx.arithmatex': 'generic',
    'pymdownx.blocks.tab': 'slugify separator combine_header_slug alternate_style',
    'pymdownx.emoji': 'emoji_index emoji_generator',
    'pymdownx.highlight': 'linenums anchor_linenums line_spans pygments_lang_class use_pygments guess_lang css_class',
    'pymdownx.snippets': 'base_path auto_append check_paths dedent_subsections',
    'pymdownx.superfences': 'custom_fences',
    'pymdownx.tabbed': 'slugify separator combine_header_slug alternate_style',
    'pymdownx.tasklist': 'custom_checkbox',
    'zensical.extensions.macros': KNOWN_PLUGINS.get('macros') ?? '',
  }),
);

const KNOWN_EXTENSIONS = `
  abbr admonition attr_list codehilite def_list extra fenced_code footnotes markdown_include.include
  markdown_include_variants md_in_html mdx_include mdx_math mdx_truly_sane_lists meta mkautodoc nl2br sane_lists tables toc
  zensical.extensions.macros`.split(/\s+/);

const UNREAD_PYMDOWNX = /^pymdownx\.(?:b64|fancylists|pathconverter|progressbar|smartsymbols|striphtml)$/;

/** What has no effect here, each named for the notice. */
export function passedOverIn(settings: Settings): string[] {
  const { values } = settings;
  const named = (kind: string, names: string[]): string[] => [...new Set(names)].map((name) => `${kind} "${name}"`);
  const plugins = settings.plugins.map(({ name }) => name).filter((name) => !KNOWN_PLUGINS.has(name));
  const extensions = settings.extensions.map(({ name }) => name).filter((name) => !isKnownExtension(name));
  const { scripts, styles } = additionsIn(settings);
  return [
    ...named('the plugin', plugins),
    ...named('the extension', extensions),
    ...named('the hook', textsOf(values.hooks)),
    ...named('the templates in', textsOf(themeOf(settings).custom_dir)),
    ...named('the stylesheet', styles),
    ...named(
      'the script',
      scripts.flatMap(({ src }) => textsOf(src)),
    ),
  ];
}

export function additionsIn({ values }: Settings): Additions {
  const scripts = listOf(values.extra_javascript).flatMap((item) => {
    const src = textOf(item) ?? textOf(objectAt(item).path);
    const isModule = objectAt(item).type === 'module' || src?.endsWith('.mjs');
    return src === undefined ? [] : { src, ...(isModule && { type: 'module' }) };
  });
  return { scripts, styles: textsOf(values.extra_css) };
}

function isKnownExtension(name: string): boolean {
  return name.startsWith('pymdownx.') ? !UNREAD_PYMDOWNX.test(name) : KNOWN_EXTENSIONS.includes(name);
}

/** The keys that were not read. A plugin or an extension that has no effect is named whole, by `passedOverIn`. */
export function unreadIn(settings: Settings): string[] {
  // A key counts even where its value comes from a variable that we do not know.
  const { marked, plugins, extensions } = settings;
  const inExtra = hasTemplates(settings) ? Object.keys(objectAt(marked.extra)) : [];
  const variables = inExtra.filter((key) => !isThemeSetting(key, objectAt(marked.extra)[key]));
  return [
    ...unreadKeys(marked, `${KNOWN_KEYS} ${variables.map((key) => `extra.${key}`).join(' ')}`),
    ...plugins
      .filter(({ name }) => KNOWN_PLUGINS.has(name))
      .flatMap(({ name, marked: own }) => unreadKeys(own, `enabled ${KNOWN_PLUGINS.get(name)}`, `plugins.${name}`)),
    ...extensions
      .filter(({ name }) => isKnownExtension(name))
      .flatMap(({ name, values }) => unreadKeys(values, KNOWN_EXTENSION_KEYS.get(name) ?? '', name)),
  ];
}
