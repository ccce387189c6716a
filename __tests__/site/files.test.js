import { symlinkSync } from 'node:fs';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page, SVG } from '../support/site.js';

test('nothing private or unpublished reaches the site, or the working files', async () => {
  const site = await buildSite({
    'docs/draft.md': page({ status: 'draft' }, '# SECRET'),
    'docs/draft.md~': '# SECRET',
    'docs/rough.md': page({ draft: true, tags: ['SECRET'] }, '# SECRET\n\n[broken](nowhere.md)'),
    'docs/review.md': page({ status: 'review' }, '# SECRET'),
    'docs/_notes.md': '# SECRET',
    'docs/.env': 'SECRET',
    'docs/tls/site.PEM': 'SECRET',
    'docs/node_modules/x/a.md': '# SECRET',
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.project.read('.zeropress/preview-data.json')).not.toContain('SECRET');
  expect(site.problems()).toEqual([expect.stringMatching(/ docs\/review\.md:2$/)]);
  expect(site.notices()).toEqual([
    'page-hidden docs/_notes.md',
    'file-left-out docs/draft.md~',
    'file-left-out docs/tls/site.PEM',
  ]);
});

test('public files keep their paths, .well-known among them', async () => {
  const site = await buildSite({
    'docs/_headers': 'x',
    'docs/vendor/app.js': 'x',
    'docs/.well-known/security.txt': 'x',
  });
  expect(site.files()).toEqual(
    expect.arrayContaining(['_headers', 'vendor/app.js', '.well-known/security.txt', '.nojekyll']),
  );
});

test('a hidden folder gets one notice, and a part that is included gets none', async () => {
  const site = await buildSite({
    'docs/index.md': '# Home\n\n:::include{src="_parts/a.md"}',
    'docs/_parts/a.md': 'Shared.',
    'docs/_old/a.md': '# A',
    'docs/_old/b.md': '# B',
  });
  expect(site.notices()).toEqual(['page-hidden docs/_old']);
});

test('include admits hidden pages but never private ones, and exclude takes whole folders', async () => {
  const site = await buildSite({
    [CONFIG]: { include: ['api/__*.md', '**/.*', '**/*.key'], exclude: ['internal', '!internal/open.md'] },
    'docs/api/__init__.md': '# Package',
    'docs/.hidden.md': '# SECRET',
    'docs/a.key': 'SECRET',
    'docs/internal/a.md': '# SECRET',
    'docs/internal/plan.txt': 'SECRET',
    'docs/internal/open.md': '# Open',
  });
  expect(site.files()).toEqual(expect.arrayContaining(['api/init.html', 'internal/open.html']));
  expect(site.filesWith('SECRET')).toEqual([]);
});

(process.platform === 'win32' ? test.skip : test)(
  'a symlink is left out, even when a page links through it',
  async () => {
    const project = createProject({
      'docs/index.md': '# Home\n\n![a](in/a.svg) ![b](b.svg)',
      'outside/a.svg': 'SECRET',
    });
    symlinkSync('../outside', project.path('docs/in'));
    symlinkSync('../outside/a.svg', project.path('docs/b.svg'));
    const site = await buildProject(project);
    expect(site.filesWith('SECRET')).toEqual([]);
    expect(site.notices()).toEqual(['file-left-out docs/b.svg', 'file-left-out docs/in']);
  },
);

test('with a public folder, only the source files that pages use are copied', async () => {
  const site = await buildSite(
    {
      'docs/index.md': '# Home\n\n![a](../public/a.svg) ![b](b.svg)',
      'docs/b.svg': SVG,
      'docs/c.svg': SVG,
      'public/a.svg': SVG,
    },
    { publicDir: 'public' },
  );
  expect(site.attributes('index.html', '.zp-content img', 'src')).toEqual(['/repo/a.svg', '/repo/b.svg']);
  expect(site.files().filter((file) => /^\w\.svg$/.test(file))).toEqual(['a.svg', 'b.svg']);
});

test('a source inside the public folder does not publish its drafts as files', async () => {
  const site = await buildSite(
    { 'site/docs/index.md': '# Home', 'site/docs/a.md': page({ draft: true }, '# SECRET') },
    { source: 'site/docs', publicDir: 'site' },
  );
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('the Markdown copy is the file itself, and can be turned off', async () => {
  const files = { 'docs/Guide/A b.md': '\ufeff# A\r\n' };
  expect((await buildSite(files)).read('Guide/A b.md')).toBe('\ufeff# A\r\n');
  const without = await buildSite(files, { copyMarkdownSource: false });
  expect(without.files().filter((file) => /\.md$|^llms/.test(file))).toEqual([]);
});

test('a generated file beats a public one, except for robots.txt and llms.txt', async () => {
  const site = await buildSite({
    'docs/a.md': '# A',
    'docs/a.html': 'MINE',
    'docs/sitemap.xml': 'MINE',
    'docs/robots.txt': 'MINE',
    'docs/llms.txt': 'MINE',
  });
  expect(site.filesWith('MINE')).toEqual(['llms.txt', 'robots.txt']);
  expect(site.notices()).toEqual(['file-replaced docs/a.html', 'file-replaced docs/sitemap.xml']);
});

test('a source with no Markdown is an error', async () => {
  expect((await buildSite({ 'docs/index.md': null, 'docs/a.txt': 'x' })).problems()).toEqual(['source-empty docs']);
});
