import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import fc from 'fast-check';
import { createProject } from '../support/project.js';
import { buildProject, CONFIG, page } from '../support/site.js';

/** One word, so that the search index would hold it whole. */
const SECRET = 'xqzsecretxqz';
const secretPage = (frontMatter) =>
  page({ title: SECRET, tags: [SECRET], ...frontMatter }, `## ${SECRET}\n\n${SECRET}`);

/** Each way to keep something back: its files by their path from a folder, and the globs that it needs. */
const WAYS = [
  { files: { 'a.md': secretPage({ draft: true }) } },
  { files: { 'b.md': secretPage({ DRAFT: 'yes' }) } },
  { files: { 'c.md': secretPage({ draft: 'ture' }) } },
  { files: { 'd.mdx': secretPage({ published: false }) } },
  { files: { 'e.md': `<!-- Licence -->\n${secretPage({ status: 'draft' })}` } },
  { files: { 'f.md': secretPage({ status: 'review' }) } },
  { files: { 'g.md.bak': SECRET, 'g.md~': SECRET, 'g.key.old': SECRET } },
  { files: { 'h.txt': `-----BEGIN RSA PRIVATE KEY-----\n${SECRET}` } },
  { files: { '.env': SECRET, '.notes/i.md': secretPage(), 'node_modules/j/k.md': secretPage() } },
  { files: { 'plan/index.md': secretPage({ draft: true }) }, unlinked: { 'plan/more/cost.csv': SECRET } },
  {
    files: { 'blog/2999-01-01-soon/index.md': secretPage(), 'blog/2020-01-01-out.md': '# Out' },
    unlinked: { 'blog/2999-01-01-soon/price.txt': SECRET },
  },
  { files: { 'inner/l.md': secretPage(), 'inner/m.svg': SECRET }, exclude: ['**/inner'] },
  { files: { 'n.csv': SECRET, 'n.csv.bak': SECRET }, exclude: ['**/n.csv'] },
];

const USES = [
  (path) => ({ body: `[link](${path})` }),
  (path) => ({ body: `![image](${path}) <video src="${path}"></video>` }),
  (path) => ({ body: `[root](/${path}) [repository](/docs/${path})` }),
  (path) => ({ frontMatter: { related: [path], cover: path, next: path } }),
  (path) => ({ config: { menus: { primary: { items: [{ title: 'Menu', url: path }] } } } }),
  (path) => ({ config: { sidebar: ['index.md', path], redirects: { '/old': path } } }),
  (path) => ({
    config: { collections: { tour: { items: ['index.md'] } }, site: { links: [{ title: 'L', url: path }] } },
  }),
];

const SETTINGS = [
  { config: { include: ['**', '**/.*'] } },
  { config: { follow_symlinks: true, routes: { style: 'directory' } } },
  { config: { locales: { en: {}, ko: {} } } },
  { config: { versions: [{ label: 'Now' }, { label: 'Then', ref: 'main' }] } },
  { config: { site: { print: true } } },
  { config: { folders: [{ source: 'guide', path: 'again' }] } },
  { options: { publicDir: 'public' } },
  { options: { copyMarkdownSource: false } },
];

const placedWay = fc.record({
  way: fc.constantFrom(...WAYS),
  folder: fc.constantFrom('', 'guide', 'guide/deep', 'ko'),
  use: fc.constantFrom(...USES),
});

function projectOf(placed, settings, more = {}) {
  const files = { ...more, 'docs/guide/open.md': '# Open', 'public/open.txt': 'Open' };
  const parts = [...settings];
  for (const { way, folder, use } of placed) {
    for (const [name, text] of Object.entries({ ...way.files, ...way.unlinked }))
      files[posix.join('docs', folder, name)] = text;
    parts.push(...Object.keys(way.files).map((name) => use(posix.join(folder, name))));
  }
  const merged = (key) => Object.assign({}, ...parts.map((part) => part[key]));
  files['docs/index.md'] = page(
    { title: 'Home', ...merged('frontMatter') },
    parts.map(({ body }) => body).join('\n\n'),
  );
  files[CONFIG] = { ...merged('config'), exclude: placed.flatMap(({ way }) => way.exclude ?? []) };
  return { project: createProject(files).commit(), options: merged('options') };
}

async function expectNoLeak({ project, options }) {
  const site = await buildProject(project, options);
  expect(site.report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const outputs = [...site.files().map((file) => `_site/${file}`), '.zeropress/preview-data.json'];
  expect(outputs.filter((file) => file.includes(SECRET) || readFileSync(project.path(file)).includes(SECRET))).toEqual(
    [],
  );
}

test('no byte of a withheld file reaches any output, whatever uses it and however the site is set up', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(placedWay, { minLength: 3, maxLength: 8 }), fc.subarray(SETTINGS), (placed, settings) =>
      expectNoLeak(projectOf(placed, settings)),
    ),
    { seed: 1, numRuns: 25, endOnFailure: true },
  );
});

const json = JSON.stringify;
const listed = (ways, key) => ways.flatMap((way) => way[key] ?? []);

/**
 * Each generator's config for some of its own ways to keep a file back, and those ways. A way gives the file's path
 * below a folder, perhaps its front matter, and what the config must say.
 */
const GENERATORS = {
  vitepress: {
    config: (ways) => ({
      'docs/.vitepress/config.mjs': `export default { srcExclude: ${json(listed(ways, 'globs'))},
        extends: () => ({ srcExclude: process.env.CI ? ${json(listed(ways, 'inBase'))} : [] }) };`,
    }),
    ways: (folder) => [
      { path: 'a.md', globs: ['**/(a|z).md'] },
      { path: 'b/one.md', globs: [`${folder}b/**`, `!${folder}b/one.md`] },
      { path: 'c/deep/one.md', globs: [`./${folder}c/*`] },
      { path: 'd.md', inBase: ['**/d.md'] },
      { path: 'dist/one.md' },
      { path: '[name].md' },
    ],
  },
  docusaurus: {
    config: (ways) => {
      const docs = {
        include: ['**/*.(md|mdx)', ...listed(ways, 'include')],
        exclude: ['**/_*', ...listed(ways, 'globs')],
      };
      return { 'docusaurus.config.js': `export default { presets: [['classic', { docs: ${json(docs)} }]] };` };
    },
    ways: (folder) => [
      { path: 'a.md', globs: ['**/(a|z).md'] },
      { path: 'b/one.md', globs: [`${folder}{b,y}`] },
      { path: 'c/one.md', include: ['!**/c/**'] },
      { path: 'd.md', globs: [`!${folder}d.md`] },
      { path: 'e.md', frontMatter: { draft: true } },
      { path: '_f.mdx' },
    ],
  },
  starlight: {
    config: (ways) => ({
      'astro.config.mjs': `import starlight from '@astrojs/starlight'; export default { integrations: [starlight({})] };`,
      'src/content.config.ts': `import { glob } from 'astro/loaders';
        const pattern = ['**/[^_]*.(md|mdx)', ...(import.meta.env.PROD ? ${json(listed(ways, 'globs'))} : [])];
        export const collections = { docs: { loader: glob({ base: './docs', pattern }) } };`,
    }),
    ways: (folder) => [
      { path: 'a.md', globs: ['!**/(a|z).md'] },
      { path: 'b/one.md', globs: [`!${folder}b`] },
      { path: 'c.md', frontMatter: { draft: true } },
      { path: '_d.md' },
    ],
  },
  mkdocs: {
    config: (ways) => ({
      'mkdocs.yml': `site_name: Kiln
exclude_docs: ${json(listed(ways, 'lines').join('\n'))}
draft_docs: ${json(listed(ways, 'drafts').join('\n'))}
plugins: [meta, exclude: { glob: ${json(listed(ways, 'globs'))}, regex: ${json(listed(ways, 'regex'))} }]`,
    }),
    ways: (folder) => [
      { path: 'a.md', lines: ['a.md'] },
      { path: 'b/one.csv', lines: [`/${folder}b/`] },
      { path: 'c.md', drafts: ['c.*'] },
      { path: 'd/deep/one.md', globs: ['*d/deep*'] },
      { path: 'e.md', regex: ['(.*/)?e\\.md'] },
      { path: 'f/one.md', beside: { 'f/.meta.yml': 'draft: yes' } },
    ],
  },
  jekyll: {
    config: (ways) => ({
      'docs/_config.yml': `exclude: ${json(['none', ...listed(ways, 'names')].join(', '))}
defaults: ${json(listed(ways, 'scopes').map((path) => ({ scope: { path }, values: { published: false } })))}`,
      'docs/list.md': page(
        { title: 'List' },
        '{% for each in site.pages %}{{ each.title }}{{ each.content }}{% endfor %}',
      ),
    }),
    ways: (folder) => [
      { path: 'a.md', names: [`${folder}a.md`] },
      { path: 'b/one.csv', names: [`${folder}b`] },
      { path: 'c/one.md', scopes: [`${folder}c/**/*.md`] },
      { path: 'd.md', frontMatter: { published: false } },
      { path: '_drafts/one.md' },
    ],
  },
  mdbook: {
    config: (ways) => ({
      'book.toml': '[book]\nsrc = "docs"',
      'docs/SUMMARY.md': ['- [Home](index.md)', ...listed(ways, 'lines')].join('\n'),
    }),
    ways: (folder) => [
      { path: 'a.md' },
      { path: 'b.md', lines: [`<!-- - [B](${folder}b.md) -->`] },
      { path: 'c.md', lines: ['- [C]()'] },
    ],
  },
};

test.each(Object.entries(GENERATORS))('nor does one that %s keeps back in its own ways', async (_, generator) => {
  const drawn = fc.constantFrom('', 'guide/', 'guide/deep/').chain((folder) => {
    const ways = generator.ways(folder);
    return fc.tuple(fc.constant(folder), fc.subarray(ways, { minLength: ways.length - 2 }), fc.constantFrom(...USES));
  });
  const settings = fc.subarray(SETTINGS.filter(({ config }) => !config?.folders));
  await fc.assert(
    fc.asyncProperty(drawn, settings, async ([folder, ways, use], settings) => {
      const placed = ways.map(({ path, frontMatter, beside }) => ({
        way: { files: { [path]: secretPage(frontMatter) }, unlinked: beside },
        folder,
        use,
      }));
      await expectNoLeak(projectOf(placed, settings, generator.config(ways)));
    }),
    { seed: 1, numRuns: 3, endOnFailure: true },
  );
});
