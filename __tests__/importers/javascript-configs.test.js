import { importSettings } from '../../src/importers/import-settings.js';
import {
  ignoredByGlobby,
  ignoredByTinyglobby,
  listedByGlobby,
  listedByTinyglobby,
} from '../../src/importers/shared/globs.js';
import { unreadKeys } from '../../src/importers/shared/unread-keys.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { load } from '../support/inputs.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page } from '../support/site.js';

const PACKAGE = `import pkg from 'pkg';`;
const vitepress = (text) => ({ 'docs/.vitepress/config.mjs': `${PACKAGE} ${text}` });
const docusaurus = (classic, more = '') => ({
  'docusaurus.config.js': `${PACKAGE} export default { title: 'Kiln', presets: [['classic', { ${classic} }]], ${more} };`,
});
const starlight = (options, loader) => ({
  'docs/astro.config.mjs': `import starlight from '@astrojs/starlight';
    export default { integrations: [starlight({ title: 'Kiln', ${options} })] };`,
  'docs/src/content/docs/index.md': page({ title: 'Home' }),
  ...(loader && {
    'docs/src/content.config.ts': `${PACKAGE} import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      export const collections = { docs: defineCollection({ loader: ${loader} }) };`,
  }),
});
const globLoader = (pattern) => `glob({ base: './src/content/docs', pattern: ${pattern} })`;

/** The imported settings, or the message with which the import stopped. */
function read(files, variables) {
  const tree = new DiskTree(createProject({ 'docs/index.md': '# Home', 'blog/a.md': '# A', ...files }).root);
  return importSettings(tree, 'docs', () => undefined, { variables }).catch((thrown) => thrown.diagnostic.message);
}

describe('a value that we do not know', () => {
  const excluding = (code) => vitepress(`const out = []; ${code}; export default { srcExclude: out };`);

  test.each([
    ['an if', excluding(`if (pkg.isPublic) out.push('a')`), '"pkg"'],
    ['a negated if', excluding(`if (!pkg.isStaff) out.push('a')`), '"pkg"'],
    ['a later else', excluding(`if (pkg.a) {} else if (pkg.b) { if (pkg.c) out.push('a') }`), '"pkg"'],
    ['a statement with &&', excluding(`pkg.isPublic && out.push('a')`), '"pkg"'],
    ['a switch', excluding(`switch (pkg.mode) { case 'x': break; case 'y': out.push('a') }`), '"pkg"'],
    ['a test of text', excluding(`if (String(pkg.branch).startsWith('v')) out.push('a')`), 'code'],
    ['a variable', excluding(`if (process.env.PUBLIC) out.push('a')`), 'Give PUBLIC'],
    ['a compared variable', excluding(`if (process.env.FOR?.toLowerCase() === 'all') out.push('a')`), 'Give FOR'],
    ['a variable in a list', excluding(`if (['a', 'b'].includes(process.env.FOR)) out.push('a')`), 'Give FOR'],
    ['two variables', excluding(`const { A, B } = process.env; if (A && B) out.push('a')`), 'Give A and B'],
    ["a variable's text", excluding(`out.push(...(process.env.LIST?.split(',') ?? []))`), 'Give LIST'],
    ['a copied variable', excluding(`const env = { ...process.env, B: 1 }; if (env.A) out.push('a')`), 'Give A'],
    [
      'a variable that chooses from a table',
      excluding(
        `const by = { staff: { out: [] }, all: { out: ['a'] } }; out.push(...by[process.env.FOR ?? 'staff'].out)`,
      ),
      'Give FOR',
    ],
    ['a table in place', excluding(`out.push(...({ staff: [], all: ['a'] })[process.env.FOR || 'staff'])`), 'Give FOR'],
    ["a walk of a package's list", excluding(`pkg.hidden.forEach((name) => out.push(name))`), '"pkg"'],
    ['a spread', vitepress(`export default { ...pkg.shared }`), '"pkg"'],
    ['a later spread', vitepress(`export default { ...pkg.a, srcDir: '.', srcExclude: [], ...pkg.b }`), '"pkg"'],
    ['a merge', vitepress(`export default pkg({ srcExclude: [] }, { srcExclude: ['a'] })`), '"pkg"'],
    ['a merge in place', vitepress(`const a = {}; pkg.merge(a, { srcExclude: ['a'] }); export default a`), '"pkg"'],
    ['a base', vitepress(`export default { extends: () => ({ extends: pkg.base }) }`), '"pkg"'],
    ["Docusaurus' options", docusaurus(`docs: pkg.docs`), '"pkg"'],
    ["Docusaurus' presets", docusaurus('', `presets: pkg.presets`), '"pkg"'],
    ['the working version', docusaurus(`docs: { includeCurrentVersion: !process.env.LIVE }`), 'Give LIVE'],
    ['a blog', docusaurus(`blog: process.env.LIVE ? false : {}`), 'Give LIVE'],
    ['a hook', docusaurus('', `markdown: { parseFrontMatter: () => ({ draft: true }) }`), 'parseFrontMatter'],
    ["a loader's pattern", starlight('', globLoader(`process.env.LIVE ? ['**', '!a'] : '**'`)), 'Give LIVE'],
    ["a package's loader", starlight('', 'pkg.loader()'), '"pkg"'],
  ])('stops the import where it could keep more back: %s', async (_, files, named) => {
    expect(await read(files)).toMatch(new RegExp(`decides which pages are published.*${named}|^"${named}" decides`));
  });

  test.each([
    ['could only publish more', excluding(`if (!process.env.STAFF) out.push('a')`)],
    ['decides something else', excluding(`out.push('a'); let title; if (pkg.a || process.env.B) title = 'B'`)],
    [
      'chooses the strictest',
      excluding(`const by = { staff: [], all: ['a'] }; out.push(...by[process.env.FOR ?? 'all'])`),
    ],
    ['only guards', excluding(`out.push('a'); if (!pkg.token) throw new Error('No token')`)],
    ['is spread first', vitepress(`export default { ...pkg.shared, srcDir: '.', srcExclude: ['a'] }`)],
    ['has other keys', vitepress(`export default { srcExclude: ['a'], ...(pkg.b ? { base: '/b/' } : {}) }`)],
    [
      'is a theme',
      vitepress(`import base from '@x/theme/config'; export default { extends: base, srcExclude: ['a'] }`),
    ],
    ['has a default', vitepress(`export default { srcDir: process.env.FOLDER ?? '.', srcExclude: ['a'] }`)],
    ["is a runner's", excluding(`if (process.env.CI && process.env.GITHUB_ACTIONS === 'true') out.push('a')`)],
  ])('does not where it %s', async (_, files) => {
    expect((await read(files)).layer.config.exclude).toEqual(['a']);
  });

  test.each([
    ['yes', ['a']],
    [null, undefined],
  ])('is settled by %s in "environment"', async (value, exclude) => {
    const imported = await read(excluding(`if (process.env.PUBLIC) out.push('a')`), { PUBLIC: value });
    expect([imported.layer.config.exclude, imported.unknownVariables]).toEqual([exclude, []]);
  });
});

test('the notice names the other variables and the keys that were not read, and the real environment is unseen', async () => {
  const site = await buildSite({
    ...vitepress(`const { CI, PATH, NAME } = process.env; export default {
      title: [CI, PATH, NAME].join('+'), cacheDir: 'a', appearance: false, themeConfig: { editLink: { pattern() {} } },
      head: [['meta', { name: 'robots', content: 'noindex, nofollow' }], ['script', { src: 'https://plausible.example/a.js' }]] }`),
    [CONFIG]: { environment: { NAME: 'Kiln' } },
  });
  expect(site.read('index.html')).toContain('true++Kiln');
  expect(site.attributes('index.html', 'meta[name=robots]', 'content')[0]).toContain('noindex');
  expect(site.message('import-read')).toContain('not read: appearance, themeConfig.editLink.');
  expect(site.message('import-read')).toMatch(/the analytics and other scripts.*not set here: PATH\./);
});

test.each([
  ['Starlight', starlight(`head: [{ tag: 'meta', attrs: { name: 'robots', content: 'none' } }]`)],
  ["Docusaurus' metadata", docusaurus('', `themeConfig: { metadata: [{ name: 'robots', content: 'noindex' }] }`)],
  [
    "Docusaurus' headTags",
    docusaurus('', `headTags: [{ tagName: 'meta', attributes: { name: 'robots', content: 'noindex' } }]`),
  ],
])('a noindex in %s holds for the site', async (_, files) => {
  expect((await read(files)).layer.config.site.indexing).toBe(false);
});

test("Starlight's search can be off, and its other options are named", async () => {
  const { layer, unread } = await read(starlight('pagefind: false, lastUpdated: true'));
  expect([layer.config.site.search, unread]).toEqual([false, ['starlight.lastUpdated']]);
});

test("Docusaurus' listings and feeds keep their addresses, and its analytics are named", async () => {
  const blog = `tagsBasePath: 'topics', archiveBasePath: 'past', feedOptions: { type: 'all' }, blogTitle: 'News'`;
  const site = await buildSite({
    ...docusaurus(`blog: { ${blog} }, gtag: { trackingID: 'G-1' }`),
    'blog/2024-01-02-fired.md': page({ tags: ['clay'] }, '# Fired'),
  });
  expect(site.files()).toEqual(expect.arrayContaining(['blog/topics/clay/index.html', 'blog/past/index.html']));
  expect(JSON.parse(site.read('blog/feed.json')).items).toMatchObject([{ title: 'Fired', tags: ['clay'] }]);
  expect(site.message('import-read')).toContain('not read: presets.gtag (analytics), blog.blogTitle.');
});

test('unread keys are named by their paths, through lists and wildcards', () => {
  const values = { a: 1, b: { c: 1, d: [{ e: 1, f: 1 }] }, g: { x: { h: 1, i: 1 } }, empty: [], j: { k: 1 } };
  expect(unreadKeys(values, 'a b.c b.d.e g.*.h')).toEqual(['b.d.f', 'g.x.i', 'j']);
});

// The answers are those of globby 11 and tinyglobby 0.2.
describe('globs', () => {
  const FILES = ['a.md', 'b.mdx', 'x/a.md', 'x/y/a.md'];

  test.each([
    [ignoredByTinyglobby, ['(x|z)/**', '!x/a.md'], 'x/a.md x/y/a.md'],
    [ignoredByTinyglobby, ['x/*'], 'x/a.md x/y/a.md'],
    [ignoredByTinyglobby, ['**.md'], 'a.md x/a.md x/y/a.md'],
    [listedByTinyglobby, ['**/*.(md|mdx)', '!x/y'], 'a.md b.mdx x/a.md'],
    [listedByTinyglobby, ['./**/[!a]*'], 'b.mdx'],
    [ignoredByGlobby, ['x/*', '!b.mdx'], 'b.mdx x/a.md'],
    [ignoredByGlobby, ['**/y'], 'x/y/a.md'],
    [listedByGlobby, ['x/*'], 'x/a.md'],
    [listedByGlobby, ['**/*.(md|mdx)', '!x/**', 'x/y'], 'a.md b.mdx x/y/a.md'],
  ])('%p reads %j', (matcher, globs, matched) => {
    expect(FILES.filter(matcher(globs)).join(' ')).toBe(matched);
  });
});

test('a misspelt option of a dialect is an error with its line and the right key', async () => {
  const { found } = await load('{ "dialect": { "name": "starlight", "options": {\n"pattern": ["a"] } } }');
  expect(found).toMatchObject([{ severity: 'error', line: 2, message: expect.stringContaining('"patterns"') }]);
});

test("an old version's config sees today's environment", async () => {
  const project = createProject({
    ...vitepress(`export default { srcExclude: process.env.PUBLIC ? ['a.md'] : [] }`),
    'docs/index.md': '# Home',
    'docs/a.md': '# KEPTBACK',
  }).commit();
  project.write({ [CONFIG]: { environment: { PUBLIC: 1 }, versions: [{ label: '2' }, { label: '1', ref: 'main' }] } });
  const site = await buildProject(project);
  expect([site.problems(), site.filesWith('KEPTBACK')]).toEqual([[], []]);
});
