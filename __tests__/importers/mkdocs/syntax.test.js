import { MKDOCS, parse, render } from '../../support/markdown.js';

test.each([
  ['[a](b){ .md-button .md-button--primary }', '<a href="b" class="zp-button md-button--primary">a</a>'],
  ['![a](b){: width="30" }', '<img src="b" alt="a" width="30">'],
  ['[a](b){ data-preview }', '<a href="b" data-preview="">a</a>'],
  ['Use {name} and {{ a=b }}', 'Use {name} and {{ a=b }}'],
  [':material-home:{ .lg } a :material-check:', ' a ✓'],
  ['[:fontawesome-brands-github:](a)', '<a href="a">github</a>'],
  ['==a== ^^b^^ H~2~O x^2^ c == d', '<mark>a</mark> <ins>b</ins> H<sub>2</sub>O x<sup>2</sup> c == d'],
  ['++ctrl+page-up++ in C++', '<kbd>Ctrl</kbd>+<kbd>Page Up</kbd> in C++'],
  ['{--a--}{++b++}', '<del>a</del><ins>b</ins>'],
  ['`#!python a`', '<code>a</code>'],
  ['HTML, XHTML, `HTML`\n*[HTML]: Markup', '<abbr title="Markup">HTML</abbr>, XHTML, <code>HTML</code>'],
])('reads %j', async (source, html) => {
  expect(await render(source, MKDOCS)).toBe(`<p>${html}</p>`);
});

test('gives a block the attributes that end it, if they are safe', async () => {
  expect(await render('# :material-home: A { #b .c }\n\nd\n{ .e onclick="f" }', MKDOCS)).toBe(
    '<h1 id="b" class="c"> A</h1><p class="e">d</p>',
  );
});

test('leaves an icon out of a heading’s id', async () => {
  expect((await parse('## :material-home: Start here', MKDOCS)).headings[0].id).toBe('start-here');
});

test('gives no attributes to markup that the author did not write', async () => {
  expect((await parse('# a\n\nb[^1]{#a}\n\n[^1]: c', MKDOCS)).html.match(/id="a"/g)).toHaveLength(1);
});

test('reads definition lists', async () => {
  expect(await render('A\nB\n:   a\n\n    b\n\nC\n\n: c\n\nd', MKDOCS)).toBe(
    '<dl><dt>A</dt><dt>B</dt><dd><p>a</p><p>b</p></dd><dt>C</dt><dd><p>c</p></dd></dl><p>d</p>',
  );
});

test('makes cards of a grid', async () => {
  expect(await render('<div class="grid cards" markdown>\n\n-   A\n\n    ---\n\n    a\n\n</div>', MKDOCS)).toBe(
    '<div class="grid cards zp-cards"><div class="zp-card"><p class="zp-card__title">A</p><p>a</p></div></div>',
  );
});

test('drops a marker for the table of contents', async () => {
  expect(await render('[TOC]\n\n[[toc]]\n\na')).toBe('<p>a</p>');
});

const withOptions = (options) => ({ dialect: { name: 'mkdocs', options } });

test.each([
  [{}, ['cafe-bar', 'cafe-bar_1', '_1']],
  [{ separator: '_' }, ['cafe_bar', 'cafe_bar_1', '_1']],
  [{ style: 'cased' }, ['Café--bar', 'Café--bar_1', '한글']],
])('gives headings the ids of the rule %j', async (rule, ids) => {
  const { html } = await parse('## Café & bar\n## Café & bar\n## 한글', withOptions({ heading_ids: rule }));
  for (const id of ids) expect(html).toContain(`id="${id}"`);
});

test.each([
  [{}, '__tabbed_1_2'],
  [{ tab_ids: { style: 'lower', combine_header_slug: true } }, 'fuel-wood-fire'],
])('gives tabs their ids', async (options, id) => {
  const { anchors } = await parse('## Fuel\n\n=== "Gas"\n    a\n\n=== "Wood fire"\n    b', withOptions(options));
  expect(anchors).toContain(id);
});

test.each(['a \\(x_1\\) b', '\\[x_1\\]', '\\begin{align}\nx_1\n\\end{align}'])(
  'reads %j as a formula only under arithmatex',
  async (source) => {
    expect(await render(source, withOptions({ arithmatex: true }))).toContain('<msub>');
    expect(await render(source, MKDOCS)).not.toContain('<math');
  },
);

test('keeps an annotation’s number, with its note below', async () => {
  const { html, text } = await parse('```\nf(1)!  # (1)!\n```\n\n1. Why', MKDOCS);
  expect(text).toBe('f(1)! # (1) Why');
  expect(html).toContain('<ol class="zp-annotations">');
});

test('reads what Python-Markdown allows', async () => {
  const { headings, holes, text } = await parse('##Tight\n\n#12 [a](my file.md)\n\n    ```\n    b\n    ```', MKDOCS);
  expect([headings[0].text, holes[0].raw, text]).toEqual(['Tight', 'my file.md', 'Tight #12 a b']);
});

test('shows the plainest reading of what it cannot run, and counts each kind', async () => {
  const source =
    '::: a.B\n    options:\n      x: 1\n\n[`B`][a.B], [c.D][] and [e][f.G] in grid[x][y]\n\n{* h.py *}\n\n::: tip\nHot\n:::';
  const { text, holes, foreign } = await parse(source, withOptions({ autorefs: true }));
  expect(text).toBe('a.B B, c.D and e in grid[x][y] h.py Hot');
  expect(holes.filter(({ kind }) => kind === 'symbol').map(({ raw }) => raw)).toEqual(['a.B', 'c.D', 'f.G']);
  expect(foreign.map(({ line, count }) => [line, count])).toEqual([
    [1, 1],
    [7, 1],
  ]);
});

test('joins fences that name a tab', async () => {
  const { html } = await parse('```a tab="One"\n1\n```\n\n```b tab="Two"\n2\n```\n\nEnd', MKDOCS);
  expect(html.match(/zp-tabs|(?<=zp-tab__label">)\w+|<\/div><p>End/g)).toEqual([
    'zp-tabs',
    'One',
    'Two',
    '</div><p>End',
  ]);
});

test('shows a callout whose text is not indented', async () => {
  expect(await render('!!! note\nHot\n\nEnd', MKDOCS)).toMatch(/^<aside.*<p>Hot<\/p><\/aside><p>End/);
});

test.each([
  ['<p>\n\n    <b>a</b>\n</p>', '<b>a</b>'],
  ['<p>a</p>\n\n    <b>code</b>', '&lt;b&gt;code'],
  ['<br/>\n![a](a.png)', '<img src="a.png"'],
  ['<details><summary>a</summary>\n```\nb\n```\n</details>', '<code>b</code>'],
])('ends the HTML of %j where Python-Markdown does', async (source, html) => {
  expect(await render(source, MKDOCS)).toContain(html);
});
