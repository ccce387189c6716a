import { OutputTable } from '../../src/site/output-table.js';
import { buildSite, CONFIG, page } from '../support/site.js';

const htmlFiles = (site) => site.files().filter((file) => file.endsWith('.html'));

test('a route is the path in lower case, with one hyphen for each run of other characters', async () => {
  const site = await buildSite({
    'docs/CLI/Index.md': '# CLI',
    'docs/CLI/Odd Name_v0.6.md': '# Odd',
    'docs/한글.md': '# 안내',
    'docs/notes.MARKDOWN': '# Notes',
    'docs/moved.md': page({ title: 'Moved', path: 'guides/install' }),
  });
  expect(htmlFiles(site)).toEqual([
    '404.html',
    'cli/index.html',
    'cli/odd-name-v0.6.html',
    'guides/install.html',
    'index.html',
    'notes.html',
    '한글.html',
  ]);
  expect(site.problems()).toEqual([]);
});

test('a name with no letter, or only dots, gets a route inside the site', async () => {
  const site = await buildSite({ 'docs/+++.md': '# Plus', 'docs/(..)/a.md': '# A' });
  expect(htmlFiles(site).filter((file) => /^[\da-f]{8}(\.html|\/a\.html)$/.test(file))).toHaveLength(2);
  expect(site.deadLinks()).toEqual([]);
});

test.each([
  [{}, '/repo/01-cli/2.tool', '01-cli/2.tool.html'],
  [{ routes: { style: 'directory' } }, '/repo/01-cli/2.tool/', '01-cli/2.tool/index.html'],
  [{ routes: { style: 'html', strip_order_prefix: true } }, '/repo/cli/tool.html', 'cli/tool.html'],
])('route style %j', async (config, url, file) => {
  const site = await buildSite({
    [CONFIG]: config,
    'docs/index.md': '# Home\n\n[tool](01-cli/2.tool.md)',
    'docs/01-cli/2.tool.md': '# Tool',
  });
  expect(site.links('index.html')).toEqual({ tool: url });
  expect(site.texts(file, 'h1')).toEqual(['Tool']);
  expect(site.deadLinks()).toEqual([]);
});

test('a date or a version number is not an order prefix', async () => {
  const site = await buildSite({
    [CONFIG]: { routes: { strip_order_prefix: true } },
    'docs/1.2.md': '# 1.2',
    'docs/2024-01-05-notes.md': '# Notes',
  });
  expect(site.files()).toEqual(expect.arrayContaining(['1.2.html', '2024-01-05-notes.html']));
});

test("a README is its folder's index only where there is no index.md, and leaves a redirect", async () => {
  const site = await buildSite({
    'docs/a/README.MD': '# A',
    'docs/b/README.md': '# B notes',
    'docs/b/index.md': '# B',
  });
  expect(site.texts('a/index.html', 'h1')).toEqual(['A']);
  expect(site.redirectOf('a/readme.html')).toBe('/repo/a/');
  expect(site.texts('b/readme.html', 'h1')).toEqual(['B notes']);
});

test('an accented name keeps its letters, and its old route redirects', async () => {
  const site = await buildSite({ ['docs/café noir.md'.normalize('NFD')]: '# Café' });
  expect(site.redirectOf('caf-noir.html')).toBe('/repo/caf%C3%A9-noir');
  expect(site.deadLinks()).toEqual([]);
});

test('two pages on one route fail, naming both', async () => {
  const site = await buildSite({ 'docs/a b.md': '# One', 'docs/a_b.md': '# Two' });
  expect(site.problems()).toEqual(['route-clash docs/a_b.md']);
  expect(site.message('route-clash')).toContain('docs/a b.md');
});

test('a slug starts at its folder or at the root, and one that cannot be used only warns', async () => {
  const site = await buildSite({
    'docs/g/a.md': page({ title: 'A', slug: 'First Steps' }),
    'docs/g/b.md': page({ title: 'B', slug: '/top' }),
    'docs/g/c.md': page({ title: 'C', slug: 'd' }),
    'docs/g/d.md': '# D',
    'docs/g/e.md': page({ title: 'E', slug: '../../out' }),
  });
  expect(['g/first-steps', 'top', 'g/c', 'g/d', 'g/e'].flatMap((route) => site.texts(`${route}.html`, 'h1'))).toEqual([
    ...'ABCDE',
  ]);
  expect(site.problems()).toEqual(['slug-unusable docs/g/c.md:3', 'front-matter-value docs/g/e.md:3']);
});

test('a folder with no page of its own gets a listing, unless a public file is there', async () => {
  const site = await buildSite({ 'docs/how-to/a.md': '# A', 'docs/demo/b.md': '# B', 'docs/demo/index.html': 'MINE' });
  expect(site.texts('how-to/index.html', 'h1')).toEqual(['How to']);
  expect(site.attributes('how-to/index.html', 'main a', 'href')).toContain('/repo/how-to/a');
  expect(site.read('demo/index.html')).toBe('MINE');
});

describe('output paths', () => {
  const clashesOf = (paths) => {
    const table = new OutputTable(false);
    const found = [];
    for (const path of paths) table.claim(path, { kind: 'copy', file: path });
    table.reportClashes(({ code, file }) => found.push(`${code} ${file}`));
    return found;
  };

  test('whole paths that differ only in case are reported, and folders are not', () => {
    expect(clashesOf(['Guides/a.md', 'guides/a.html', 'logo.png', 'Logo.png'])).toEqual(['output-case-clash Logo.png']);
  });

  test('a file where a folder must be is an error', () => {
    expect(clashesOf(['guide', 'guide/a/b.html'])).toEqual(['output-clash guide']);
  });

  test('on a disk that ignores case, a copy is linked in the folder where it really lands', () => {
    const table = new OutputTable(true);
    table.claim('guides/a.html', { kind: 'reserved' });
    expect(table.claim('Guides/Img/x.png', { kind: 'reserved' })).toBe('guides/Img/x.png');
  });
});
