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

function projectOf(placed, settings) {
  const files = { 'docs/guide/open.md': '# Open', 'public/open.txt': 'Open' };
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

test('no byte of a withheld file reaches any output, whatever uses it and however the site is set up', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(placedWay, { minLength: 3, maxLength: 8 }),
      fc.subarray(SETTINGS),
      async (placed, settings) => {
        const { project, options } = projectOf(placed, settings);
        const site = await buildProject(project, options);
        expect(site.report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
        const outputs = [...site.files().map((file) => `_site/${file}`), '.zeropress/preview-data.json'];
        expect(
          outputs.filter((file) => file.includes(SECRET) || readFileSync(project.path(file)).includes(SECRET)),
        ).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 25, endOnFailure: true },
  );
});
