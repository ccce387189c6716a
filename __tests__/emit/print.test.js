import { splitBySection } from '../../src/site/print/print-parts.js';
import { buildSite, CONFIG, page, SITE_URL, SVG } from '../support/site.js';
import { runtimeTheme } from '../theme/site.js';

const printed = (files, config = {}, options = {}) =>
  buildSite({ [CONFIG]: { ...config, site: { title: 'Pool', print: true, ...config.site } }, ...files }, options);
const chapters = (site, file = 'print.html') => site.texts(file, '.zp-content h1');
const ids = (site) => site.attributes('print.html', '[id]', 'id');

test('a site that does not ask for it has neither the page nor its stylesheet', async () => {
  expect((await buildSite({})).files().filter((path) => path.includes('print'))).toEqual([]);
});

test("it has a cover, contents and each listed page once, in the sidebar's order, with posts last", async () => {
  const site = await printed(
    {
      'docs/a.md': '# Ash\n',
      'docs/guide/z.md': '# Zinc\n',
      'docs/extra.md': '# In no sidebar\n',
      'docs/secret.md': page({ discoverability: 'delist' }, '# Delisted'),
      'docs/later.md': page({ draft: true }, '# Draft'),
      'docs/404.md': '# Lost\n',
      'docs/blog/2024-01-01-news.md': '# News\n',
    },
    {
      site: { description: 'Kept <warm>.' },
      sidebar: [{ title: 'Metals', items: ['guide/z.md'] }, 'a.md', 'guide/z.md', 'https://example.org/'],
    },
  );
  expect(site.texts('print.html', '.zp-print-cover :is(h1, .zp-lead)')).toEqual(['Pool', 'Kept <warm>.']);
  expect(chapters(site)).toEqual(['Home', 'Zinc', 'Ash', 'In no sidebar', 'News']);
  expect(site.texts('print.html', '.zp-print-contents > ol > li > a')).toEqual([
    'Home',
    'Metals',
    'Ash',
    'In no sidebar',
    'Blog',
  ]);
  expect(site.texts('print.html', '.zp-print-place')).toEqual(['Metals', 'Blog']);
  expect(site.deadLinks()).toEqual([]);
});

test('a book stands where the sidebar links to it', async () => {
  const site = await printed({
    'docs/a/book.yml': 'title: Manual\n',
    'docs/a/use.md': '# Use\n',
    'docs/b/other.md': '# Other\n',
  });
  expect(site.texts('print.html', '.zp-print-contents a')).toEqual(['Home', 'Manual', 'Use', 'B', 'Other']);
});

test('every page links to it, and it is in no index', async () => {
  const site = await printed({ 'docs/a.md': '# A\n\n[All of it](/print)\n' });
  expect(site.problems()).toEqual([]);
  expect(site.attributes('a.html', 'header a[aria-label="Print all pages"]', 'href')).toEqual(['/repo/print']);
  expect(site.attributes('print.html', 'meta[name=robots]', 'content')).toEqual(['noindex']);
  expect(site.filesWith('/print').filter((path) => !/\.(html|md|css)$|llms-full/.test(path))).toEqual([]);
  expect(site.read('print.html')).not.toContain('data-pagefind-body');
});

test('ids are unique, and each link stays with its own target', async () => {
  const body = '\n\n## Usage\n\n[own](#usage) [note][^1]\n\n<a name="old"></a>\n\n[^1]: A note.\n';
  const site = await printed({
    'docs/a-b.md': `# One${body}`,
    'docs/a/b.md': `# Two${body}`,
    'docs/index.md': `# Home

[page](a/b.md) [part](a-b.md#usage) [named](a/b.md#old) [whole](${SITE_URL}/a/b#usage) [top](#top)
[file](plan.svg) [hidden](secret.md) [broken](../../gone.md) [out](https://example.org/#usage)

\`<a id="usage" href="#usage">\``,
    'docs/plan.svg': SVG,
    'docs/secret.md': page({ discoverability: 'delist' }, '# Secret'),
  });
  const chapterAt = (href) =>
    site.texts('print.html', `article:is(${href}, :has(${href}, [name=${href.slice(1)}])) h1`);
  const links = site.links('print.html');
  expect(new Set(ids(site)).size).toBe(ids(site).length);
  expect(['page', 'part', 'named', 'whole', 'top'].flatMap((text) => chapterAt(links[text]))).toEqual([
    'Two',
    'One',
    'Two',
    'Two',
    'Home',
  ]);
  expect(site.select('print.html', links.part)[0].name).toBe('h2');
  expect(site.attributes('print.html', '.zp-footnote-ref a', 'href').flatMap(chapterAt).sort()).toEqual(['One', 'Two']);
  expect(links).toMatchObject({
    file: `${SITE_URL}/plan.svg`,
    hidden: `${SITE_URL}/secret`,
    broken: 'https://example.github.io/gone.md',
    out: 'https://example.org/#usage',
  });
  expect(site.texts('print.html', 'code')).toEqual(['<a id="usage" href="#usage">']);
});

test('what refers to an id in raw HTML follows it', async () => {
  const site = await printed(
    {
      'docs/index.md': `# Home

<label for="x">X</label><input id="x" aria-describedby="x y">
<svg viewBox="0 0 1 1"><linearGradient id="y"/><use href="#y" fill="url(#y)"/></svg>`,
    },
    { markdown: { html: 'trusted' } },
  );
  const html = site.read('print.html');
  expect(html).toContain('<label for="page-index--x">');
  expect(html).toContain('aria-describedby="page-index--x page-index--y"');
  expect(html).toContain('<use href="#page-index--y" fill="url(#page-index--y)"');
  expect(html).toMatch(/viewBox="0 0 1 1"/i);
});

test('a banner that every page repeats gives way to the title after it', async () => {
  const files = ['a', 'b', 'c', 'd'].map((name) => [`docs/${name}.md`, `# Pool\n\n## About ${name}\n\nText.\n`]);
  const site = await printed(Object.fromEntries(files), {}, { inferTitles: true });
  expect(site.texts('print.html', '.zp-content h1:not([hidden])')).toEqual(['Home']);
  expect(site.texts('print.html', '[aria-level="1"]')).toEqual(['About a', 'About b', 'About c', 'About d']);
});

test.each([
  ['clean', ['print.html', 'ko/print.html', 'v1/print.html']],
  ['directory', ['print/index.html', 'ko/print/index.html', 'v1/print/index.html']],
])('each language and version has its own, with %s routes', async (style, [english, korean, old]) => {
  const site = await printed(
    {
      'docs/a.md': '# Ash\n\n![Plan](plan.svg)\n',
      'docs/plan.svg': SVG,
      'docs/ko/index.md': '# 홈\n',
      'old/index.md': '# Old home\n',
    },
    {
      routes: { style },
      locales: { en: {}, ko: {} },
      versions: [{ label: '2.x' }, { label: '1.x', source: '../old', path: 'v1' }],
    },
  );
  expect([english, korean, old].map((file) => chapters(site, file))).toEqual([
    ['Home', 'Ash'],
    ['홈', 'Ash'],
    ['Old home'],
  ]);
  expect(site.attributes(korean, '.zp-content', 'lang')).toEqual([undefined, 'en']);
  expect(site.texts(old, '.zp-print-cover > p')).toEqual(['Version: 1.x']);
  expect(site.deadLinks()).toEqual([]);
});

test.each(['docs/print.md', 'docs/print/index.md'])('%s keeps its address', async (file) => {
  const site = await printed({ [file]: '# Printers\n' });
  expect(site.problems()).toEqual([]);
  expect(chapters(site, 'print-2.html')).toEqual(['Home', 'Printers']);
  expect(site.attributes('index.html', 'a[title="Print all pages"]', 'href')).toEqual(['/repo/print-2']);
});

test('a ZeroPress theme gets the bundled print page', async () => {
  const site = await printed(runtimeTheme('{{page.html}}'), {}, { themePath: 'theme' });
  expect(chapters(site)).toEqual(['Home']);
  expect(site.read('index.html')).not.toContain('stylesheet');
  expect(site.attributes('print.html', 'link[rel=stylesheet]', 'href')).toHaveLength(2);
  expect(site.deadLinks()).toEqual([]);
});

test('an mdBook has it, with its chapter numbers', async () => {
  const site = await buildSite({
    'docs/index.md': null,
    'book.toml': '[book]\ntitle = "Pool"\n',
    'src/SUMMARY.md': '- [One](one.md)\n  - [Two](two.md)\n',
    'src/one.md': '# One\n',
    'src/two.md': '# Two\n',
  });
  expect(chapters(site)).toEqual(['One', 'Two']);
  expect(site.texts('print.html', '.zp-print-contents a')).toEqual(['1. One', '1.1. Two']);
});

describe('past the limit', () => {
  test('it is split by section, and a link to another part leads to the site', async () => {
    const large = `\n\n\`\`\`\n${`${'"'.repeat(999)}\n`.repeat(480)}\`\`\`\n`;
    const site = await printed({
      'docs/a/one.md': `# One\n\n[near](two.md) [far](../b/three.md)${large}`,
      'docs/a/two.md': '# Two\n',
      'docs/b/three.md': `# Three${large}`,
    });
    expect(chapters(site)).toEqual(['Home', 'One', 'Two']);
    expect(chapters(site, 'print-2.html')).toEqual(['Three']);
    expect(site.links('print.html')).toEqual({ near: '#page-a-two', far: `${SITE_URL}/b/three` });
    expect(site.texts('print-2.html', '.zp-print-cover li')).toEqual(['Home – A', 'B: Three']);
    expect(site.attributes('print-2.html', '.zp-print-cover li a', 'href')).toEqual(['./print', './print-2']);
  });

  test('only a section that is larger than a part is cut, and a page never is', () => {
    const entry = (title, bytes, ...children) => ({
      title,
      page: bytes ? { content: { document: { htmlBytes: () => bytes } } } : undefined,
      children,
    });
    const pagesOf = (entries) => entries.flatMap((one) => [...(one.page ? [one.title] : []), ...pagesOf(one.children)]);
    const parts = splitBySection(
      [
        entry('a', 4),
        entry('B', 0, entry('b1', 4), entry('b2', 4)),
        entry('C', 1, entry('c1', 6), entry('c2', 6)),
        entry('D', 0, entry('huge', 50)),
      ],
      10,
    );
    expect(parts.map(pagesOf)).toEqual([['a'], ['b1', 'b2'], ['C', 'c1'], ['c2'], ['huge']]);
    expect(parts.map(([{ title }]) => title)).toEqual(['a', 'B', 'C', 'C', 'D']);
  });
});
