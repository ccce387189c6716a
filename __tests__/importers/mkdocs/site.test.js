import { buildSite, page, SVG } from '../../support/site.js';

const build = (yaml, files) => buildSite({ 'mkdocs.yml': `site_name: Kiln\n${yaml}`, ...files });
const pages = (...paths) => Object.fromEntries(paths.map((path) => [`docs/${path}.md`, `# ${path}`]));
const sidebarOf = (site, file = 'index.html') => site.texts(file, '.zp-sidebar a');

test.each([
  ['', ['A_b/index.html', '_c/index.html', 'd/index.html'], 'old/index.html', '/repo/A_b/#x'],
  ['use_directory_urls: false', ['A_b.html', '_c.html', 'd/index.html'], 'old.html', '/repo/A_b.html#x'],
])('keeps the addresses of a site with %j', async (setting, files, old, target) => {
  const site = await build(`${setting}\nplugins:\n- redirects: {redirect_maps: {old.md: "A_b.md#x"}}`, {
    ...pages('_c', 'd/README'),
    'docs/A_b.md': '# A\n## X',
  });
  expect(files.map((file) => site.select(file, 'h1').length)).toEqual([1, 1, 1]);
  expect([site.redirectOf(old), site.problems()]).toEqual([target, []]);
});

test('publishes nothing that MkDocs keeps back', async () => {
  const secret = '# Secret\n\nKEPTBACK';
  const site = await build(
    `exclude_docs: |
  staff/*  # the rota
  !staff/open.md
draft_docs: soon*
plugins:
  - meta
  - encryptcontent
  - exclude: {glob: ['*.tmp'], regex: ['.*/wip-']}
  - file-filter: {exclude_tag: [internal]}`,
    {
      ...Object.fromEntries(
        [
          'staff/a.md',
          'soon.md',
          'soon.txt',
          'a/b.tmp',
          'a/wip-1.md',
          'templates/a.md',
          'README.md',
          'plans/q/a.md',
        ].map((path) => [`docs/${path}`, secret]),
      ),
      ...pages('staff/open'),
      'docs/plans/.meta.yml': 'draft: true',
      'docs/locked.md': page({ password: 'a' }, secret),
      'docs/tagged.md': page({ tags: ['internal'] }, secret),
    },
  );
  expect([site.filesWith('KEPTBACK'), site.problems()]).toEqual([[], ['page-encrypted docs/locked.md']]);
  expect(site.files()).toContain('staff/open/index.html');
});

test('stops at a pattern that it cannot run', async () => {
  const site = await build('plugins:\n- exclude: {regex: ["("]}', {});
  expect(site.problems()).toEqual(['import-unsafe mkdocs.yml:3']);
});

test('orders a site with no nav as MkDocs does', async () => {
  const site = await build('not_in_nav: c.md', pages('a/x', 'a/index', 'b', 'Z', 'c'));
  expect(sidebarOf(site)).toEqual(['Home', 'Z', 'b', 'a/index', 'a/x']);
});

test.each([
  ['awesome-pages', { 'docs/.pages': 'nav: [index.md, g, ..., Last: a.md]', 'docs/g/.pages': 'order: desc' }],
  [
    'awesome-nav',
    { 'docs/.nav.yml': 'nav: [index.md, g, "*", Last: a.md]', 'docs/g/.nav.yml': 'sort: {direction: desc}' },
  ],
  [
    'literate-nav',
    {
      'docs/SUMMARY.md': '* [Home](index.md)\n* [G](g/)\n* b*.md\n* [Last](a.md)',
      'docs/g/SUMMARY.md': '- [g/y](y.md)\n- *',
    },
  ],
])('follows the files of %s', async (plugin, files) => {
  const site = await build(`plugins: [${plugin}]`, { ...pages('a', 'b', 'g/x', 'g/y'), ...files });
  expect([sidebarOf(site), site.problems()]).toEqual([['Home', 'g/y', 'g/x', 'b', 'Last'], []]);
});

test('fills the patterns of nav', async () => {
  const site = await build('plugins: [awesome-pages]\nnav: [..., Guides: ["... | flat | g/**"]]', pages('a', 'g/x'));
  expect(sidebarOf(site)).toEqual(['Home', 'a', 'g/x']);
  expect(site.texts('index.html', '.zp-sidebar li li a')).toEqual(['g/x']);
});

test('keeps a blog’s addresses and authors', async () => {
  const site = await build('plugins: [blog]', {
    'docs/blog/index.md': '# Blog',
    'docs/blog/.authors.yml': 'authors:\n  core: {name: Core team, avatar: img/core.svg}',
    'docs/img/core.svg': SVG,
    'docs/blog/posts/a.md': page(
      { date: { created: '2024-03-09' }, authors: ['core'], categories: ['Hot news'] },
      '# First, firing!',
    ),
  });
  const post = 'blog/2024/03/09/first-firing/index.html';
  expect(site.attributes(post, 'main img', 'src')).toEqual(['/repo/img/core.svg']);
  expect(site.redirectOf('blog/category/hot-news/index.html')).toBe('/repo/categories/hot-news/');
  expect(site.redirectOf('blog/archive/2024/index.html')).toBe('/repo/blog/archive/');
});

test('builds the languages of static-i18n', async () => {
  const site = await build(
    `nav: [index.md, Glazes: a_b.md]
plugins:
- i18n:
    languages:
    - {locale: en, default: true}
    - {locale: fr, nav_translations: {Glazes: Émaux}}
    - {locale: de, build: false}`,
    { ...pages('a_b', 'a_b.fr'), 'docs/a_b.de.md': '# KEPTBACK' },
  );
  expect(sidebarOf(site, 'fr/a_b/index.html')).toEqual(['Home', 'Émaux']);
  expect([site.filesWith('KEPTBACK'), site.problems()]).toEqual([[], []]);
});

test('brings the projects of a monorepo', async () => {
  const site = await build('plugins: [monorepo]\nnav: [index.md, Tool: "!include ./tool/mkdocs.yml"]', {
    'tool/mkdocs.yml': 'site_name: tool\nnav: [Use: use.md]\nexclude_docs: own.md',
    'tool/docs/use.md': '# Use',
    'tool/docs/own.md': '# KEPTBACK',
  });
  expect(site.attributes('index.html', '.zp-sidebar li li a', 'href')).toEqual(['/repo/tool/use/']);
  expect([site.filesWith('KEPTBACK'), site.problems()]).toEqual([[], []]);
});

test('reads Material’s front matter, and metadata with no rules around it', async () => {
  const site = await build('', {
    'docs/a.md': page({ status: 'accepted', search: { exclude: true } }, '# A\n\nunsearched'),
    'docs/b.md': 'Title: Bisque\n\nWords',
  });
  expect([sidebarOf(site), site.problems()]).toEqual([['Home', 'A', 'Bisque'], []]);
  expect(site.filesWith('unsearched').filter((file) => file.startsWith('_zeropress'))).toEqual([]);
  expect(site.read('b/index.html')).not.toContain('Title:');
});

test('a "!" takes one file back from an excluded folder, and a folder only as it does for git', async () => {
  const site = await buildSite({
    'mkdocs.yml':
      'site_name: Kiln\nexclude_docs: |\n  inner/\n  !inner/open.md\n  !inner/deep/\n  !late.md\n  notes/\n',
    'docs/inner/open.md': '# Open',
    'docs/inner/pay.md': '# KEPTBACK',
    'docs/inner/deep/pay.md': '# KEPTBACK',
    'docs/notes/late.md': '# KEPTBACK',
  });
  expect([site.texts('inner/open/index.html', 'h1'), site.filesWith('KEPTBACK')]).toEqual([['Open'], []]);
});

test('the macros know from the config which values are unknown, and which pages they must run', async () => {
  const site = await buildSite({
    'mkdocs.yml': `site_name: Kiln
extra: { public: !ENV PUBLIC, heat: 900 }
plugins: [macros: { render_by_default: false, force_render_paths: "index.md" }]`,
    'docs/index.md': '# Home\n\n{% if not public %}KEPTBACK{% endif %}At {{ heat }}.',
  });
  expect([site.texts('index.html', '.zp-content p'), site.filesWith('KEPTBACK')]).toEqual([['At 900.'], []]);
  expect(site.notices().toSorted()).toEqual(['foreign-syntax docs/index.md:3', 'import-read mkdocs.yml']);
});
