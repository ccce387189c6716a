import { symlinkSync } from 'node:fs';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page, SVG } from '../support/site.js';

const KEY = '-----BEGIN OPENSSH PRIVATE KEY-----\nSECRET\n';
const withSymlinks = process.platform === 'win32' ? test.skip : test;

test('a page that may be a draft is kept back, and doubt is said', async () => {
  const site = await buildSite({
    'docs/case.md': '---\nDraft: true\n---\n# SECRET',
    'docs/typo.md': '---\ndraft: ture\n---\n# SECRET',
    'docs/yes.md': '---\ndraft: yes\n---\n# SECRET',
    'docs/not.md': '---\npublished: false\n---\n# SECRET',
    'docs/status.md': '---\nstatus: new\n---\n# SECRET',
    'docs/comment.md': '<!-- A licence -->\n\n---\ndraft: true\n---\n# SECRET',
    'docs/draft.mdx': '---\ndraft: true\n---\n# SECRET',
    'docs/dated.md': '---\npublished: 2020-01-01\ndraft: false\n---\n# Open',
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('dated.html');
  expect(site.problems()).toEqual(['front-matter-status docs/status.md:2', 'front-matter-status docs/typo.md:2']);
  expect(site.notices()).toEqual(['page-doubtful docs/case.md:2']);
});

test('the files beside a withheld index page stay back, except those that a published page uses', async () => {
  const site = await buildSite({
    [CONFIG]: { blogs: { news: true } },
    'docs/index.md': '# Home\n\n![used](plan/used.svg)',
    'docs/plan/index.md': page({ draft: true }, '# Plan'),
    'docs/plan/used.svg': SVG,
    'docs/plan/deep/figures.csv': 'SECRET',
    'docs/news/launch/index.md': page({ date: '2999-01-01' }, '# Launch'),
    'docs/news/launch/price.txt': 'SECRET',
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('plan/used.svg');
});

test('copies of pages and keys stay back, and so does a key under any name, even when a page uses it', async () => {
  const names = ['a.md.old', 'a.md.save', 'a.md.bak', '#a.md#', 'a.mdx.orig', 'tls.key~', 'tls.pem.1'];
  const site = await buildSite({
    ...Object.fromEntries(names.map((name) => [`docs/${name}`, 'SECRET'])),
    'docs/index.md': '# Home\n\n[key](deploy.txt) ![key](../id.png) [copy](a.md.old)',
    'docs/deploy.txt': KEY,
    'docs/key.md': KEY,
    'id.png': KEY,
    'docs/README.md.png': 'a picture',
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('README.md.png');
});

test('a file that "related" looks up is not published', async () => {
  const site = await buildSite({ 'docs/a.md': page({ related: ['../notes.txt'] }, '# A'), 'notes.txt': 'SECRET' });
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('an old version keeps back what its own config excluded', async () => {
  const project = createProject({
    [CONFIG]: { exclude: ['internal'] },
    'docs/index.md': '# Home',
    'docs/internal/a.md': '# SECRET',
    'docs/internal/a.txt': 'SECRET',
  }).commit();
  project.git(['tag', 'v1']);
  project.remove('docs/internal');
  const site = await buildProject(
    project.write({ [CONFIG]: { versions: [{ label: '2' }, { label: '1', ref: 'v1' }] } }),
  );
  expect(site.files()).toContain('1/index.html');
  expect(site.filesWith('SECRET')).toEqual([]);
});

test.each([
  ['mkdocs.yml', (name) => `site_name: K\nexclude_docs: ${name}.md`],
  ['mkdocs.yml', (name) => `site_name: K\ndraft_docs: ${name}.md`],
  [
    'docusaurus.config.js',
    (name) =>
      `export default { title: 'K', presets: [['classic', { docs: { routeBasePath: '/', exclude: ['${name}.md'] } }]] }`,
  ],
  ['docs/_config.yml', (name) => `exclude: [${name}.md]`],
  ['docs/.vitepress/config.mjs', (name) => `export default { srcExclude: ['(${name}|x).md'] }`],
])('an old version keeps back what %s excluded then, and what it excludes today', async (file, excluding) => {
  const pages = { 'docs/index.md': '# Home', 'docs/then.md': '# SECRET', 'docs/now.md': '# SECRET' };
  const project = createProject({ ...pages, [file]: excluding('then') }).commit();
  project.git(['tag', 'v1']);
  project.remove('docs/then.md');
  project.write({ [file]: excluding('now'), [CONFIG]: { versions: [{ label: '2' }, { label: '1', ref: 'v1' }] } });
  const site = await buildProject(project);
  expect(site.files()).toContain('1/index.html');
  expect(site.filesWith('SECRET')).toEqual([]);
});

test("an old version keeps back what today's Starlight pattern and today's hidden components do", async () => {
  const config = (patterns, Staff) => ({
    dialect: { name: 'starlight', options: { patterns } },
    components: { Staff },
  });
  const project = createProject({
    [CONFIG]: config(['**', '!then.md'], 'note'),
    'docs/index.md': '# Home\n\n<Staff>SECRET</Staff>',
    'docs/then.md': '# SECRET',
    'docs/now.md': '# SECRET',
  }).commit();
  project.remove('docs/then.md');
  const versions = [{ label: '2' }, { label: '1', ref: 'main' }];
  const site = await buildProject(project.write({ [CONFIG]: { ...config(['**', '!now.md'], 'hidden'), versions } }));
  expect(site.files()).toContain('1/index.html');
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('"exclude" keeps back a generated page too, and says what it cannot hide', async () => {
  const site = await buildSite({
    [CONFIG]: { exclude: ['api/staff'], reference: [{ python: '../kiln', path: 'api' }] },
    'kiln/__init__.py': '"Kilns."',
    'kiln/staff.py': 'def pay(): "SECRET"',
  });
  expect([site.problems(), site.notices()]).toEqual([[], ['file-left-out docs/api/staff.md']]);
  expect([site.filesWith('SECRET'), site.deadLinks()]).toEqual([[], []]);
});

test('with indexing off, every page says noindex', async () => {
  const site = await buildSite({
    [CONFIG]: { site: { indexing: false } },
    'docs/a/b.md': page({ tags: ['t'] }, '# B'),
  });
  const pages = site.files().filter((file) => file.endsWith('.html'));
  expect(pages.length).toBeGreaterThan(3);
  expect(pages.filter((file) => !/noindex/.test(site.attributes(file, 'meta[name=robots]', 'content')[0]))).toEqual([]);
});

test('what the checkout lacks is said, with the input that brings it', async () => {
  const project = createProject({
    'docs/index.md': '# Home\n\n![a](a.png)',
    'docs/a.png': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
    '.gitmodules': '[submodule "api"]\n\tpath = docs/api\n',
    'docs/api/gone': '',
  });
  project.remove('docs/api/gone');
  const site = await buildProject(project);
  expect(site.message('file-lfs-pointer')).toContain('lfs: true');
  expect(site.message('submodule-absent')).toContain('submodules: true');
});

(process.platform === 'linux' ? test : test.skip)('two names that differ only in Unicode form are said', async () => {
  const site = await buildSite({ 'docs/caf\u00e9.md': '# One', 'docs/cafe\u0301.md': '# Two' });
  expect(site.problems()).toEqual(['file-name-twin docs/caf\u00e9.md']);
});

withSymlinks('a symlink is followed on request, and never to a secret or out of the repository', async () => {
  const outside = createProject({ 'far.md': '# SECRET' });
  const project = createProject({ 'README.md': '# Read me', '.env': 'SECRET', 'docs/a.md': '# A' }).commit();
  const links = { 'index.md': '../README.md', 'env.txt': '../.env', 'far.md': outside.path('far.md'), up: '..' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(`docs/${name}`));
  expect((await buildProject(project)).message('file-left-out')).toContain('follow_symlinks');
  const site = await buildProject(project.write({ [CONFIG]: { follow_symlinks: true } }));
  expect(site.texts('index.html', 'h1')).toEqual(['Read me']);
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('a draft in a public folder stays back with its files, unless "include" names it', async () => {
  const draft = page({ draft: true }, '# SECRET');
  const files = {
    'docs/pub/plan/index.md': draft,
    'docs/pub/plan/a.csv': 'SECRET',
    'docs/pub/adr.md': page({ status: 'accepted' }),
  };
  const site = await buildSite(files, { publicDir: 'docs/pub' });
  expect([site.filesWith('SECRET'), site.filesWith('accepted')]).toEqual([[], ['adr.md']]);
  const named = await buildSite({ ...files, [CONFIG]: { include: ['plan/index.md'] } }, { publicDir: 'docs/pub' });
  expect(named.files()).toContain('plan/index.md');
});

test('a draft stays back in a format that is no page, and under a backup ending in place of its own', async () => {
  const draft = page({ draft: true }, '# SECRET');
  const site = await buildSite({
    'docs/plan.md': '# Plan',
    'docs/plan.bak': 'SECRET',
    'docs/notes.qmd': draft,
    'docs/landing.html': draft,
    'docs/database.bak': 'a download',
    'docs/rules.yml': '---\nstatus: draft\n---\nstatus: final\n',
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toEqual(expect.arrayContaining(['database.bak', 'rules.yml']));
  expect(site.notices()).toEqual(
    expect.arrayContaining(['file-left-out docs/plan.bak', 'file-left-out docs/landing.html']),
  );
});

test('a key stays back where its tool writes something above it, and a sample of one is published', async () => {
  const account = (key) => ({ type: 'service_account', private_key: `-----BEGIN PRIVATE KEY-----\n${key}\n` });
  const site = await buildSite({
    'docs/ec.txt':
      '-----BEGIN EC PARAMETERS-----\nBgg=\n-----END EC PARAMETERS-----\n-----BEGIN EC PRIVATE KEY-----\nSECRET',
    'docs/age.txt': '# created: 2024-01-01\n# public key: age1abc\nAGE-SECRET-KEY-1SECRET',
    'docs/account.json': account('SECRET'.repeat(11)),
    'docs/sample.json': account('YOUR KEY'),
  });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('sample.json');
});

withSymlinks('what is excluded in a folder is excluded behind a link to that folder', async () => {
  const project = createProject({
    [CONFIG]: { follow_symlinks: true, exclude: ['v2/internal', 'README.md'] },
    'docs/README.md': '# Read me',
    'docs/v2/a.md': '# A',
    'docs/v2/internal/plan.md': '# SECRET',
    'docs/v2/internal/prices.csv': 'SECRET',
  });
  symlinkSync('v2', project.path('docs/latest'));
  symlinkSync('README.md', project.path('docs/index.md'));
  const site = await buildProject(project);
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('latest/a.html');
  expect(site.texts('index.html', 'h1')).toEqual(['Read me']);
});

test('a draft in another format stays back where only the files that pages use are copied', async () => {
  const files = {
    'docs/index.md': '# Home\n\n[Notes](notes.qmd) [Figures](figures.qmd)',
    'docs/notes.qmd': page({ draft: true }, 'SECRET'),
    'docs/figures.qmd': page({ draft: false }, 'Open'),
    'public/a.txt': 'a',
  };
  const site = await buildSite(files, { publicDir: 'public' });
  expect(site.filesWith('SECRET')).toEqual([]);
  expect(site.files()).toContain('figures.qmd');
});
