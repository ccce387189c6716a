import { buildSite, CONFIG, SVG } from '../support/site.js';

const docusaurus = (path) =>
  `import { join } from 'node:path';\nexport default { title: 'Kiln', presets: [['classic', { docs: { path: ${path} } }]] };`;

test.each([
  ['website', `'../docs'`],
  ['website', `join(__dirname, '..', 'docs')`],
  ['packages/website', `'../../docs'`],
])('a config in %s that names the source as %s is read', async (folder, path) => {
  const site = await buildSite({ 'docs/a.md': '# A', [`${folder}/docusaurus.config.js`]: docusaurus(path) });
  expect(site.texts('docs/a/index.html', 'h1')).toEqual(['A']);
  expect(site.message('import-other-site')).toBeUndefined();
});

describe("where docs is not the generator's site", () => {
  const website = { 'website/docusaurus.config.js': docusaurus(`'pages'`), 'website/pages/a.md': '# A' };

  test('it is built, and the other source is named', async () => {
    const site = await buildSite(website);
    expect(site.texts('index.html', 'h1')).toEqual(['Home']);
    expect(site.message('import-other-site')).toContain('set the source to "website/pages"');
  });

  test.each([
    ['the source is named', {}, { source: 'docs' }],
    ['it has our config', { [CONFIG]: { site: { title: 'Notes' } } }, {}],
  ])('nothing is said if %s', async (_, files, options) => {
    expect((await buildSite({ ...website, ...files }, options)).message('import-other-site')).toBeUndefined();
  });

  test('it is passed over if it holds no Markdown', async () => {
    const site = await buildSite({ ...website, 'docs/index.md': null, 'docs/index.html': '<p>Built' });
    expect([site.problems(), site.texts('docs/a/index.html', 'h1')]).toEqual([[], ['A']]);
  });

  test('but a part of it, that part keeps the public files', async () => {
    const site = await buildSite({
      '.vitepress/config.js': 'export default {};',
      'public/a.svg': SVG,
      'index.md': '# KEPTBACK',
      'docs/index.md': '# Home\n\n![A](/a.svg)',
    });
    expect([site.problems(), site.filesWith('KEPTBACK'), site.deadLinks()]).toEqual([[], [], []]);
    expect(site.message('import-other-site')).toContain('set the source to "."');
  });
});

test('a project of Docusaurus 1 is said not to be read', async () => {
  const site = await buildSite({ 'website/siteConfig.js': `module.exports = { baseUrl: '/' };` });
  expect(site.notices()).toContain('import-unsupported website/siteConfig.js');
});

test.each([
  ['.vitepress/config.js', `export default { srcExclude: ['*/a.md', '(docs|x)/b.md'] };`],
  ['docusaurus.config.js', docusaurus(`'.', exclude: ['docs/(a|b).md']`)],
  ['mkdocs.yml', 'site_name: A\ndocs_dir: pages\nexclude_docs: /docs/a.md\ndraft_docs: /docs/b.md'],
])('a part of the pages keeps back what %s does from its own folder', async (file, config) => {
  const prefix = file === 'mkdocs.yml' ? 'pages/' : '';
  const files = {
    [`${prefix}docs/a.md`]: '# KEPTBACK',
    [`${prefix}docs/b.md`]: '# KEPTBACK',
    [`${prefix}docs/c.md`]: '# C',
  };
  const site = await buildSite({ ...files, [file]: config }, { source: `${prefix}docs` });
  expect([site.report.ok, site.filesWith('KEPTBACK')]).toEqual([true, []]);
});

test.each([
  ['book.toml', '[book]\nsrc = "Docs"'],
  ['mkdocs.yml', 'site_name: A\ndocs_dir: Docs'],
  ['docusaurus.config.js', docusaurus(`'Docs'`)],
  ['.vitepress/config.js', `export default { srcDir: 'Docs' };`],
])('a %s that names a missing folder is said once', async (file, config) => {
  const site = await buildSite({ [file]: config });
  expect([site.problems(), site.notices()]).toEqual([[], [`import-no-folder ${file}`]]);
  expect(site.message('import-no-folder')).toContain('"Docs"');
});

test('a build with no pages, because their folder is missing, names only real files', async () => {
  const site = await buildSite({ 'docs/.vitepress/config.mjs': "export default { srcDir: 'src' };" });
  expect(site.message('import-no-folder')).toContain('"docs/src"');
  expect(site.report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([
    { severity: 'error', code: 'source-empty', message: expect.stringContaining('cannot be used') },
  ]);
});

test.each([
  ['Hugo', 'config.toml', 'baseURL = "/"'],
  ['Eleventy', 'eleventy.config.js', ''],
  ['VuePress', 'docs/.vuepress/config.ts', ''],
  ['Mintlify', 'docs/docs.json', '{ "navigation": {} }'],
])('a project of %s is said not to be read', async (generator, file, config) => {
  const site = await buildSite({ [file]: config });
  expect(site.notices()).toEqual([`import-unsupported ${file}`]);
  expect(site.message('import-unsupported')).toContain(generator);
});

test.each([
  ['mkdocs.yml', 'site_name: A\nplugins:\n  - exclude:\n      regex:\n        - a\n        - "(b"', 6],
  [CONFIG, '{ "dialect": { "name": "mkdocs", "options": { "exclude": {\n"regex": ["(b"] } } } }', 2],
])('a bad regular expression in %s has its line', async (file, config, line) => {
  expect((await buildSite({ [file]: config })).problems()).toEqual([`import-unsafe ${file}:${line}`]);
});
