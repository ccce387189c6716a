import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, SVG } from '../support/site.js';

const sidebar = (site, file) => site.texts(file, '.zp-sidebar li a');

test('a sidebar holds pages, groups, whole folders and links, for the site or for a path', async () => {
  const site = await buildSite({
    [CONFIG]: {
      sidebar: {
        '/': [
          { title: 'Start', link: 'z.md' },
          { title: 'Guides', folder: 'guides' },
          { title: 'Far', link: 'https://example.org/' },
        ],
        '/api/': ['api/b.md', 'api/a.md'],
      },
    },
    ...Object.fromEntries(['z', 'guides/g', 'api/a', 'api/b'].map((key) => [`docs/${key}.md`, `# ${key}`])),
  });
  expect(sidebar(site, 'guides/g.html').filter((title) => title !== 'Guides')).toEqual(['Start', 'guides/g', 'Far']);
  expect(sidebar(site, 'api/a.html')).toEqual(['api/b', 'api/a']);
  expect(site.attributes('api/b.html', 'a[rel=next]', 'href')).toEqual(['/repo/api/a']);
  expect(site.problems()).toEqual([]);
});

test('further folders, versions and languages lie below their paths, and links cross between them', async () => {
  const site = await buildSite({
    [CONFIG]: {
      folders: [
        { source: '../pkg/docs', path: 'pkg', exclude: ['inner.md'] },
        { source: '../static', type: 'files' },
      ],
      versions: [{ label: 'Now' }, { label: 'Old', source: '../old', path: 'v1' }],
      locales: { en: {}, de: { source: '../german' } },
    },
    'docs/index.md': '# Home\n\n[package](../pkg/docs/a.md) ![logo](/logo.svg)',
    'pkg/docs/a.md': '# A\n\n[home](../../docs/index.md)',
    'pkg/docs/inner.md': '# SECRET',
    'static/logo.svg': SVG,
    'old/index.md': '# Old home',
    'german/index.md': '# Start',
  });
  expect([site.links('index.html'), site.links('pkg/a.html')]).toEqual([
    { package: '/repo/pkg/a' },
    { home: '/repo/' },
  ]);
  expect(['v1/index.html', 'de/index.html'].map((file) => site.texts(file, 'h1')[0])).toEqual(['Old home', 'Start']);
  expect([site.problems(), site.deadLinks(), site.filesWith('SECRET')]).toEqual([[], [], []]);
});

test("a page has its generator's address, and routes of the user's own turn that into a redirect", async () => {
  const files = { 'mkdocs.yml': 'site_name: Theirs', 'docs/First_steps.md': '# A' };
  const theirs = await buildSite(files);
  expect(theirs.redirectOf('first-steps.html')).toBe('/repo/First_steps/');
  const ours = await buildSite({ ...files, [CONFIG]: { routes: { style: 'clean' }, site: { title: 'Ours' } } });
  expect(ours.redirectOf('First_steps/index.html')).toBe('/repo/first-steps');
  expect(ours.texts('first-steps.html', 'title')[0]).toContain('Ours');
  const alone = await buildSite({ ...files, [CONFIG]: { import: false } });
  expect(alone.filesWith('Theirs')).toEqual([]);
});

test("with no docs folder, the source is the one that the generator's config names", async () => {
  const project = createProject({
    'book/book.toml': '',
    'book/src/SUMMARY.md': '- [A](a.md)',
    'book/src/a.md': '# A',
  }).commit();
  expect((await buildProject(project)).texts('index.html', 'h1')).toEqual(['A']);
  project.write({ 'site/mkdocs.yml': 'site_name: S', 'site/docs/index.md': '# S' });
  expect((await buildProject(project)).message('folder-missing')).toMatch(/book\/src.*site\/docs/);
});

test('the whole repository is its tracked Markdown, and the files that this uses', async () => {
  const project = createProject({
    'README.md': '# Read me\n\n![logo](art/logo.svg) [more](lib/NOTES.md)',
    'lib/NOTES.md': '# Notes',
    'art/logo.svg': SVG,
    ...Object.fromEntries(
      ['lib/code.js', '.github/a.md', 'third_party/a.md', 'PULL_REQUEST_TEMPLATE.md'].map((file) => [file, '# SECRET']),
    ),
  }).commit();
  project.write({ 'untracked.md': '# SECRET' });
  expect((await buildProject(project, { source: '.' })).message('folder-overlap')).toContain('whole-repository');
  const site = await buildProject(project, { wholeRepository: true });
  expect(site.files()).toEqual(expect.arrayContaining(['index.html', 'lib/notes.html', 'art/logo.svg']));
  expect([site.problems(), site.filesWith('SECRET')]).toEqual([[], []]);
});
