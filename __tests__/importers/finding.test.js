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
