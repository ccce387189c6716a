import { Environment } from '../../../src/importers/environment.js';
import { importer } from '../../../src/importers/mkdocs/importer.js';
import { DiskTree } from '../../../src/repository/trees/disk-tree.js';
import { createProject } from '../../support/project.js';
import { summarise } from '../../support/site.js';

async function read(yaml, files = {}, variables = {}) {
  const diagnostics = [];
  const tree = new DiskTree(createProject({ 'mkdocs.yml': yaml, 'docs/index.md': '# Home', ...files }).root);
  const imported = await importer.read(tree, 'mkdocs.yml', {
    report: (found) => diagnostics.push(found),
    environment: new Environment(variables),
  });
  return { ...imported, options: imported.config.dialect.options, problems: summarise(diagnostics) };
}

test('lays the config over what it inherits, and knows where each entry was written', async () => {
  const { config, places, replaces } = await read('INHERIT: base.yml\ntheme:\n  language: de', {
    'base.yml':
      'site_name: !ENV [NAME, Kiln]\ntheme:\n  logo: a.png\nnav:\n  - index.md\n  - More:\n    - b/index.md\n    - C: c.md',
    'docs/a.png': '',
  });
  expect(config.site).toEqual({ title: 'Kiln', locale: 'de', logo: { src: 'a.png' } });
  expect(config.sidebar).toEqual([
    'index.md',
    { title: 'More', link: 'b/index.md', items: [{ title: 'C', link: 'c.md' }] },
  ]);
  expect([places['/sidebar/1/items/0'], replaces]).toEqual([{ file: 'base.yml', line: 8 }, ['base.yml']]);
});

test.each([
  ['nav: [', 'data-syntax mkdocs.yml:1'],
  ['INHERIT: absent.yml', 'config-inherit mkdocs.yml:1'],
  ['INHERIT: mkdocs.yml', 'config-inherit mkdocs.yml:1'],
  ['plugins:\n- encryptcontent:\n    global_password: !ENV WORD', 'import-unsafe mkdocs.yml:1'],
  ['exclude_docs: !ENV KEPT', 'import-unsafe mkdocs.yml:1'],
  ['site_name: A\ndraft_docs: !ENV [KEPT, ""]', 'import-unsafe mkdocs.yml:2'],
  ['extra: {a: &kept !ENV KEPT}\nexclude_docs: *kept', 'import-unsafe mkdocs.yml:2'],
  ['INHERIT: !ENV BASE', 'import-unsafe mkdocs.yml:1'],
  ['plugins:\n- exclude:\n    glob: [a.md, !ENV KEPT]', 'import-unsafe mkdocs.yml:3'],
  ['plugins:\n- i18n:\n    languages: [{locale: fr, build: !ENV FRENCH}]', 'import-unsafe mkdocs.yml:3'],
  ['plugins:\n- search\n- publish-control: {enabled: !ENV [LIVE, false]}', 'import-unsafe mkdocs.yml:3'],
])('refuses %j, which may keep pages back', async (yaml, problem) => {
  expect((await read(yaml)).problems).toEqual([problem]);
});

test('reads the settings of extensions, with their Python tags', async () => {
  const { options } = await read(`markdown_extensions:
  toc:
    slugify: !!python/name:pymdownx.slugs.uslugify
  pymdownx.tabbed:
    slugify: !!python/object/apply:pymdownx.slugs.slugify {}
  pymdownx.snippets:
    base_path: [!relative $docs_dir/parts]
    check_paths: yes`);
  expect(options).toEqual({
    heading_ids: { style: 'lower' },
    tab_ids: { style: 'cased' },
    snippets: { base_path: ['docs/parts', '.'], check_paths: true },
  });
});

test('makes variables of `extra` only under the macros plugin', async () => {
  const extra = 'extra:\n  v: 1.0\n  os: [linux]\n  social: [{link: "https://example.org"}]\n';
  expect((await read(extra)).config.variables).toBeUndefined();
  expect((await read(`${extra}plugins: [macros]`)).config.variables).toEqual({ v: '1.0', 'os.0': 'linux' });
});

test('brings the branding, and names what has no effect', async () => {
  const { config, passedOver } = await read(
    `theme: {custom_dir: over, logo: mark.svg, favicon: icon.png, features: [navigation.tabs]}
nav: [Home: index.md]
copyright: '&copy; <b>Kiln</b>'
extra: {social: [{icon: fontawesome/brands/github, link: "https://github.com/a"}]}
plugins: [search, social, rss: {enabled: false}]
hooks: [a.py]
extra_css: [a.css]`,
    {
      'docs/mark.svg': '<svg><path fill="#fff"/></svg>',
      'over/icon.png': '',
      'over/main.html': `{% block announce %}\n<a href="{{ 'news/' | url }}">Version\n2</a> is out{% endblock %}`,
    },
  );
  expect(config.site).toEqual({
    logo: { src: '/icon.png', dark: 'mark.svg' },
    favicon: '/icon.png',
    announcement: '[Version 2](/news/) is out',
    links: [{ title: 'GitHub', url: 'https://github.com/a' }],
    footer: { copyright: '© Kiln' },
  });
  expect(config.menus.primary.items).toEqual([{ title: 'Home', url: 'index.md' }]);
  expect(passedOver).toEqual([
    'the plugin "social"',
    'the hook "a.py"',
    'the templates in "over"',
    'the stylesheet "a.css"',
  ]);
});

test('reads a title that the environment may give', async () => {
  const { config, problems } = await read(
    'nav:\n  - !ENV [HOME_TITLE, "Start"]: index.md\n  - !ENV [A, B, More]:\n    - a.md',
  );
  expect(problems).toEqual([]);
  expect(config.sidebar).toEqual([
    { title: 'Start', link: 'index.md' },
    { title: 'More', items: ['a.md'] },
  ]);
});

test.each([
  ['exclude_docs: !ENV KEPT', { KEPT: 'a.md' }, { exclude_docs: ['a.md'] }],
  ['exclude_docs: !ENV KEPT', { KEPT: null }, {}],
  ['exclude_docs: !ENV [KEPT, b.md]', {}, { exclude_docs: ['b.md'] }],
  ['exclude_docs: |\n  *.txt # notes\n  !a.txt # this one too', {}, { exclude_docs: ['*.txt'] }],
  ['plugins: [meta: {enabled: !ENV [LIVE, no]}]', {}, { meta_file: '.meta.yml' }],
  ['plugins: [meta: {enabled: !ENV [LIVE, no]}]', { LIVE: 'off' }, {}],
  ['plugins: [meta: {meta_file: "**/.m.yml"}]', {}, { meta_file: '.m.yml' }],
  ['plugins: [offline]', {}, { use_directory_urls: false }],
  ['plugins: [offline: {enabled: !ENV [CI, false]}]', {}, { use_directory_urls: false }],
  ['plugins: [offline: {enabled: !ENV [OFFLINE, false]}]', {}, {}],
  ['plugins: [group: {enabled: !ENV OFFLINE, plugins: [offline]}]', {}, {}],
  ['plugins: [mkdocs_exclude_tagged_files: {tags_to_exclude: [a]}]', {}, { exclude_tags: ['a', '#a'] }],
  [
    'plugins: [i18n: {build_only_locale: en, languages: [locale: en, locale: fr]}]',
    {},
    { exclude_docs: ['/fr/', '*.fr.*'] },
  ],
])('%j with the variables %j gives %j', async (yaml, variables, expected) => {
  const { options = {}, problems } = await read(yaml, {}, variables);
  expect([options, problems]).toEqual([expected, []]);
});

test('reads `extra` as YAML 1.1', async () => {
  const { config } = await read('plugins: [macros]\nextra: {beta: no, word: "no", live: On}');
  expect(config.variables).toEqual({ beta: false, word: 'no', live: true });
});

test('names every key that it did not read', async () => {
  const { unread } = await read(`site_name: Kiln
site_author: A
strict: true
theme: {name: material, palette: {primary: red}}
extra: {version: 2, analytics: {property: !ENV KEY}}
plugins: [macros, blog: {blog_dir: news, archive: false}, social: {cards: true}]
markdown_extensions: [toc: {permalink: true, toc_depth: 2, baselevel: 2}]`);
  expect(unread).toEqual(['site_author', 'extra.analytics', 'plugins.blog.archive', 'toc.baselevel']);
});

const NOINDEX = '<meta name="robots" content="noindex, nofollow">';

test.each([
  [NOINDEX, false, 0],
  [`{# ${NOINDEX} #}`, undefined, 0],
  [`{% if page and page.meta.robots %}<meta name="robots" content="all">{% else %}${NOINDEX}{% endif %}`, false, 0],
  [`{% if page.meta.hidden %}${NOINDEX}{% endif %}`, undefined, 0],
  [`{% if config.extra.staging %}${NOINDEX}{% endif %}`, false, 0],
  [`{% if config.extra.staging %}{% else %}${NOINDEX}{% endif %}`, undefined, 0],
  [`{% if is_old() %}${NOINDEX}{% endif %}`, undefined, 1],
])('the template %j sets indexing to %s', async (template, indexing, doubts) => {
  const { config, passedOver } = await read('theme: {custom_dir: over}\nextra: {staging: yes}', {
    'over/main.html': template,
  });
  expect([config.site?.indexing, passedOver.filter((name) => name.includes('noindex')).length]).toEqual([
    indexing,
    doubts,
  ]);
});
