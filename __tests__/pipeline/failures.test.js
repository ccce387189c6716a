import { chmodSync, existsSync, truncateSync } from 'node:fs';
import { LIMITS } from '../../src/core/limits.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite } from '../support/site.js';

test.each([
  ['a missing source', { source: 'nowhere' }, 'folder-missing'],
  ['a missing public folder', { publicDir: 'nowhere' }, 'folder-missing'],
  ['the working directory as source', { source: '.' }, 'folder-overlap'],
  ['a destination in the source', { destination: 'docs/out' }, 'folder-overlap'],
  ['a destination around the source', { destination: '.' }, 'folder-overlap'],
  ['the working folder as destination', { destination: '.zeropress' }, 'folder-overlap'],
  ['a theme in the source', { themePath: 'docs/theme' }, 'folder-overlap'],
  ['the theme as destination', { themePath: 'theme', destination: 'theme' }, 'folder-overlap'],
])('%s is refused', async (_, options, code) => {
  const site = await buildSite({}, options);
  expect(site.problems()).toEqual([code]);
  expect(site.project.list('docs')).toEqual(['index.md']);
});

test.each([
  ['an error', { 'docs/a.md': 'No title.' }, {}],
  ['a warning under strict', { 'docs/a.md': '# A\n\n[x](x.md)' }, { strict: true }],
  [
    'a template that fails on one page',
    { 'docs/z.md': '# Z', 'theme/partials/footer.njk': '{% if page.title == "Z" %}{{ nothing() }}{% endif %}' },
    { themePath: 'theme' },
  ],
])('%s leaves the last site whole, and says so in the report', async (_, files, options) => {
  const { project, files: list } = await buildSite({});
  const before = [list(), project.read('_site/index.html')];
  await buildProject(project.write({ ...files, 'docs/index.md': '# Changed' }), options);
  expect([list(), project.read('_site/index.html')]).toEqual(before);
  expect(JSON.parse(project.read('.zeropress/build-report.json'))).toMatchObject({
    ok: false,
    diagnostics: [expect.anything()],
  });
});

test('all errors are found in one run', async () => {
  const site = await buildSite({
    'docs/a.md': '---\npath: ../up\n---\n# A',
    'docs/b.md': '# B\n\0',
    'docs/c.md': 'No title.',
    'docs/d.md': '# D\n\n[x](x.md)',
  });
  expect(site.report.diagnostics.map(({ file }) => file)).toEqual(['docs/a.md', 'docs/b.md', 'docs/c.md', 'docs/d.md']);
});

test('a page past the size limit is refused without being read', async () => {
  const project = createProject({ 'docs/index.md': '# Home', 'docs/big.md': '# Big' });
  truncateSync(project.path('docs/big.md'), LIMITS.pageBytes + 1);
  const site = await buildProject(project);
  expect(site.problems()).toEqual(['page-too-large docs/big.md']);
  expect(site.message('page-too-large')).toContain('32 MiB');
});

test('a file that turns unreadable during the build is an error that names it', async () => {
  const project = createProject({ 'docs/index.md': '# Home', 'docs/a.txt': 'x' });
  const onProgress = () => existsSync(project.path('docs/a.txt')) && project.remove('docs/a.txt');
  expect((await buildProject(project, { onProgress })).problems()).toEqual(['file-unreadable docs/a.txt']);
  expect(existsSync(project.path('_site'))).toBe(false);
});

// Permissions stop neither root nor, in this form, Windows.
(process.getuid?.() ? test : test.skip)('a page that may not be read is an error that names it', async () => {
  const project = createProject({ 'docs/index.md': '# Home', 'docs/a.md': '# A' });
  chmodSync(project.path('docs/a.md'), 0);
  expect((await buildProject(project)).problems()).toEqual(['file-unreadable docs/a.md']);
});

test('working files that cannot be written do not fail the build', async () => {
  const site = await buildSite({ '.zeropress': 'a file' });
  expect([site.report.ok, site.notices()]).toEqual([true, ['working-files .zeropress']]);
});

test.each([
  ['a link of 15,000 segments', `[a](${'a/'.repeat(15_000)}b.md)`],
  ['a huge reference that is used many times', `${'[a] '.repeat(3000)}\n\n[a]: ${'x'.repeat(200_000)}.md`],
])('%s is said with its file', async (_, markdown) => {
  const { report } = await buildSite({ 'docs/a.md': `# A\n\n${markdown}` });
  expect(report.diagnostics.map(({ file }) => file)).toEqual(['docs/a.md']);
});
