import { buildSite } from '../../support/site.js';

const BOOK = {
  'docs/index.md': null,
  'book.toml': `[book]
title = "Kiln"
src = "docs"
language = "fa"
[preprocessor.quiz]
[output.html]
additional-css = ["extra.css"]
[output.html.redirect]
"./old/clay.html" = "../making/index.html"
"/gone.html" = "../other/book.html"
`,
  'docs/SUMMARY.md': `# Summary

[Welcome](./Opening_Words.md)

# Part one

- [Making](making/README.md)
  - [Draft]()
  - [\`Glaze\`](making/_glaze.md)

---

- [Firing](<hot kiln.md>)

[Thanks](thanks.md)
`,
  'docs/Opening_Words.md': 'The first chapter. [Fire](hot%20kiln.html)\n',
  'docs/making/README.md': '# Making\n',
  'docs/making/_glaze.md': '# Glaze\n',
  'docs/hot kiln.md': '# Firing\n',
  'docs/thanks.md': '# Thanks\n',
  'docs/unlisted.md': '# KEPTBACK\n',
};

let site;
beforeAll(async () => (site = await buildSite(BOOK)));

test('publishes the listed chapters at their addresses, and no other', () => {
  expect(site.problems()).toEqual([]);
  expect(site.files()).toEqual(expect.arrayContaining(['making/index.html', 'making/_glaze.html', 'hot kiln.html']));
  expect(site.filesWith('KEPTBACK')).toEqual([]);
  expect(site.deadLinks()).toEqual([]);
});

test('makes the first chapter the home page, under the title in the summary', () => {
  expect(site.texts('index.html', 'h1')).toEqual(['Welcome']);
  expect(site.redirectOf('Opening_Words.html')).toMatch(/\/repo\/$/);
});

test('numbers chapters through parts and separators, counting drafts', () => {
  const links = site.texts('thanks.html', '.zp-sidebar li a').map((title) => title.replace(/\s/g, ''));
  expect(links).toEqual(['Welcome', '1.Making', '1.2.Glaze', '2.Firing', 'Thanks']);
});

test('brings the language and the redirects, and names what it passes over', () => {
  expect(site.select('thanks.html', 'html')[0].attribs).toMatchObject({ lang: 'fa', dir: 'rtl' });
  expect(site.redirectOf('old/clay.html')).toMatch(/\/repo\/making\/$/);
  const said = site.report.diagnostics.map(({ message }) => message).join('\n');
  for (const name of ['"quiz"', '"extra.css"', '"/gone.html"']) expect(said).toContain(name);
});

test('stops at a book.toml that cannot be read', async () => {
  const broken = await buildSite({ 'book.toml': '[book]\nsrc = "docs\n' });
  expect(broken.problems()).toEqual(['data-syntax book.toml:2']);
});

test("another preprocessor's directive in links is said once", async () => {
  const book = await buildSite({
    'book.toml': '[book]\nsrc = "docs"\n',
    'docs/SUMMARY.md': '- [Home](index.md)\n',
    'docs/index.md': '# Home\n\n[`A`]({{#API}}/a.html) and `{{#each}}`\n\n[B]({{#API}}/b.html)\n',
  });
  expect(book.problems()).toEqual(['foreign-syntax docs/index.md:3']);
  expect(book.message('foreign-syntax')).toContain('2 times');
});

test('reads the page for missing addresses, the chapters to search and a noindex, and names the other keys', async () => {
  const book = await buildSite({
    'book.toml': `[book]
src = "docs"
[output.html]
input-404 = "lost.md"
google-analytics = "UA-1"
[output.html.search.chapter]
"more" = { enable = false }
"more/b.md" = { enable = true }
`,
    'theme/head.hbs': '<meta name="robots" content="noindex">',
    'docs/SUMMARY.md': '- [Home](index.md)\n- [A](more/a.md)\n- [B](more/b.md)\n',
    'docs/more/a.md': '# A\n\nquince\n',
    'docs/more/b.md': '# B\n\nmedlar\n',
    'docs/lost.md': '# Lost\n',
    'docs/404.md': '# KEPTBACK\n',
  });
  const isSearched = (word) => book.filesWith(word).some((file) => file.includes('search'));
  expect([isSearched('quince'), isSearched('medlar')]).toEqual([false, true]);
  expect([book.texts('lost.html', 'h1'), book.filesWith('KEPTBACK')]).toEqual([['Lost'], []]);
  expect(book.select('index.html', 'meta[name=robots]')).toHaveLength(1);
  expect(book.message('import-read')).toContain('not read: output.html.google-analytics.');
});

test('stops at a preprocessor that takes chapters out', async () => {
  const book = await buildSite({ 'book.toml': '[book]\nsrc = "docs"\n[preprocessor.private]\nremove = true\n' });
  expect(book.problems()).toEqual(['import-unsafe book.toml:3']);
});
