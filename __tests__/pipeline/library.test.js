import { pathToFileURL } from 'node:url';
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { build, loadSite } from '../../src/index.js';
import { createProject } from '../support/project.js';
import { buildSite, CONFIG, page, SITE_URL } from '../support/site.js';

const FILES = {
  'docs/index.md': '# Home',
  'docs/guides/deep/a.md': page(
    { id: 'first', tags: ['Node JS'], owner: 'core' },
    '# A\n\nSee [home](../../index.md).',
  ),
  'docs/blog/2024-01-05-b.md': page({ title: 'B', tags: ['node-js'] }),
};

test('loadSite lists and looks up pages, and writes nothing', async () => {
  const project = createProject(FILES);
  const site = await loadSite({ cwd: project.root, env: {}, siteUrl: SITE_URL });
  const titles = (pages) => pages.map(({ title }) => title).sort();

  expect(titles(site.pages)).toEqual(['A', 'B', 'Home']);
  expect(site.byId('first')).toMatchObject({
    url: '/repo/guides/deep/a',
    file: 'docs/guides/deep/a.md',
    frontMatter: { owner: 'core' },
  });
  expect(site.byId('first').html()).toContain('<a href="/repo/">home</a>');
  expect(titles(site.byTag('node js'))).toEqual(['A', 'B']);
  expect(titles(site.bySection('guides'))).toEqual(['A']);
  expect(site.pages.find(({ type }) => type === 'post').date).toMatch(/^2024-01-05T00:00:00/);
  expect(readdirSync(project.root)).toEqual(['docs']);
});

test('loadSite reports a failure as a value', async () => {
  expect(await loadSite({ cwd: createProject().root })).toMatchObject({
    ok: false,
    pages: [],
    diagnostics: [{ code: 'folder-missing' }],
  });
});

test('the working files describe the build', async () => {
  const site = await buildSite({
    ...FILES,
    [CONFIG]: { custom_html: { head_end: { file: '.zeropress/head.html' } } },
    'docs/.zeropress/head.html': '<meta name="a">',
  });
  const working = (name) => JSON.parse(site.project.read(`.zeropress/${name}.json`));

  expect(working('build-report')).toEqual(site.report);
  expect(site.report).toMatchObject({
    markdown: { discovered: 3, published: 3 },
    frontPage: { type: 'markdown', file: 'index.md' },
    customHtml: ['head_end'],
  });
  expect(working('build-pages-config').site).toMatchObject({ title: 'Home', url: SITE_URL });
  expect(working('preview-data')).toMatchObject({ version: 1, site: { basePath: '/repo' }, pages: { length: 3 } });
  const { version, files } = working('manifest');
  expect([version, Object.keys(files).sort()]).toEqual([1, site.files()]);
  expect(files['index.html']).toMatchObject({
    source: 'docs/index.md',
    sha256: createHash('sha256').update(site.read('index.html')).digest('hex'),
  });
});

test('an option may be a file URL or null, and one of another type is an error', async () => {
  const { root } = createProject({ 'docs/index.md': '# Home' });
  expect((await build({ cwd: pathToFileURL(root), env: {}, source: null, theme: null })).ok).toBe(true);
  const { diagnostics } = await build({ cwd: root, env: {}, source: 3 });
  expect(diagnostics).toMatchObject([{ severity: 'error', message: expect.stringContaining('source') }]);
});
