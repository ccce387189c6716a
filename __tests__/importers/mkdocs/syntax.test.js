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
