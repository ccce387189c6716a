import { parse } from '../../support/markdown.js';

const callouts = { new: { title: 'New', color: 'green' }, note: { title: 'Note' } };
const read = (markdown, { file, ...options } = {}) =>
  parse(markdown, { file, dialect: { name: 'jekyll', options: { callouts, ...options } } });

test.each([
  ['Text\n{: .a.b #c }', '<p class="a b" id="c">Text</p>'],
  ['One\n\n{: .a }\n{: .b }\nTwo', '<p>One</p><p class="a b">Two</p>'],
  ['> Quote\n{: .a }', '<blockquote class="a"><p>Quote</p></blockquote>'],
  ['{:mine: .a}\n\n*b*{:mine}', '<p><em class="a">b</em></p>'],
  ['[a](https://a.example){: .btn }', '<p><a href="https://a.example" class="btn zp-button">a</a></p>'],
  ['It gives {:ok, value}.', '<p>It gives {:ok, value}.</p>'],
  ['{::comment}\nKEPTBACK\n\nKEPTBACK\n{:/comment}\na{::comment}KEPTBACK{:/}b', '<p>ab</p>'],
  ['{::options toc_levels="2" /}\n[a](my file.md)', '<p><a href="my file.md">a</a></p>'],
  ['<div>\n\n    <b>a</b>\n\n</div>\n*b*', '<div>    <b>a</b></div><p><em>b</em></p>'],
  ['<img src="https://a.example/a.png" alt="">\n*b*', expect.stringContaining('<em>b</em>')],
  [
    '<div class="a">\n    <div markdown="1">\n    *b*\n    </div>\n</div>',
    expect.stringContaining('<p><em>b</em></p>'),
  ],
  ['<details>\n<summary>a</summary>\n\n*b*\n\n</details>', expect.stringContaining('<em>b</em>')],
  ['<div></div>\n\n    code', expect.stringContaining('<code>code</code>')],
  ['$$a$$ b', expect.not.stringContaining('display="block"')],
])('reads %j', async (source, expected) => {
  const { html, problems } = await read(source);
  expect([html.replaceAll('\n', ''), problems]).toEqual([expected, []]);
});

test('holds attributes to the allow-list', async () => {
  const { html, problems } = await read('Text\n{: onclick="a()" }');
  expect([html, problems]).toEqual(['<p>Text</p>', ['html-removed docs/page.md:1']]);
});

test.each([
  ['{: .new }\nText', 'tip', 'New Text'],
  ['{: .note-title }\n> Own\n>\n> Text', 'note', 'Own Text'],
  ['Text\n{: .notice--danger}', 'caution', 'Text'],
  ['> Text\n{: .prompt-warning }', 'warning', 'Text'],
])('makes a callout of %j', async (source, tone, text) => {
  const page = await read(source);
  expect(page.html).toMatch(new RegExp(`^<aside class="zp-alert zp-alert--${tone}".*</aside>$`, 's'));
  expect(page.text).toBe(text);
});

test.each([
  '## Table of contents\n{: .no_toc }\n\n1. TOC\n{:toc}',
  '<details open markdown="block">\n  <summary>\n    Contents\n  </summary>\n  {: .text-delta }\n- TOC\n{:toc}\n</details>',
])('leaves the contents to the theme in %j', async (source) => {
  expect((await read(`${source}\n\nText`)).text).toBe('Text');
});

test.each([
  [
    '| a | `b|c` |\n| d |',
    [
      ['a', 'b|c'],
      ['d', ''],
    ],
    0,
  ],
  [
    '|---+---|\n| a | b |\n|:--|\n| c | d |\n|===\n| e | f |\n{: .wide }',
    [
      ['a', 'b'],
      ['c', 'd'],
      ['e', 'f'],
    ],
    2,
  ],
])('reads the table %j', async (source, cells, headers) => {
  const { html } = await read(source);
  const rows = html
    .split('<tr>')
    .slice(1)
    .map((row) => [...row.matchAll(/<t[dh](?: [^>]*)?>(?:<code>)?([^<]*)/g)].map(([, cell]) => cell));
  expect([rows, html.match(/<th /g)?.length ?? 0]).toEqual([cells, headers]);
});

test("gives headings kramdown's ids", async () => {
  expect((await read('## A -- b')).html).toContain('id="a--b"');
  expect((await read('## 1. A_b', { kramdown: { input: 'kramdown' } })).html).toContain('id="ab"');
  expect((await read('## A\n{: #own }')).headings).toMatchObject([{ id: 'own' }]);
});

test('reads no Markdown in a page of HTML', async () => {
  const source = '<!DOCTYPE html>\n<html><head><title>A</title></head>\n<body>\n\n    *a*\n\n# b\n</body></html>';
  expect(await read(source, { file: 'docs/a.html' })).toMatchObject({ text: '*a* # b', problems: [] });
});

test('the text of a tag with markdown="1" goes on over indented lines', async () => {
  const { html } = await read('<div>\n  <p markdown="1">Your\n    `config` and\n    *more*.</p>\n</div>');
  expect(html).toMatch(/<p>Your\s+<code>config<\/code> and\s+<em>more<\/em>\.<\/p>/);
});

test('a heading in HTML has the classic id', async () => {
  const { html } = await read('## Été 1\n\n<div markdown="1">\n\n## 2 Été\n\n## سلام\n\n</div>');
  expect([...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id).sort()).toEqual([
    '2-été',
    'section',
    't',
    'été-1',
    'سلام',
  ]);
});

test('a capture takes any name, as in Ruby', async () => {
  const { html } = await read('{% capture /dev/null %}Hidden {% assign a = "set" %}{% endcapture %}{{ a }}');
  expect(html).toBe('<p>set</p>');
});

test.each([
  ['{% assign a = "x" %}{% if a | size > 5 %}A{% else %}B{% endif %}', 'A'],
  ['{% if 1 == 1 && page.none %}A{% else %}B{% endif %}', 'A'],
  ['{% if (1 == 2) or ("a and (b" contains "(b") %}A{% endif page.title %}', 'A'],
  ['{% if 1 <> 1 %}A{% else if page.none %}B{% endif %}', 'B'],
  ['{{ "a|" || "b" | upcase | }}', 'A|'],
  ['{% assign n = 0 %}{% for i in (1..10001) %}{% include add.html %}{% endfor %}{{ n }}', '10001'],
  ['{{ 7 | divided_by: 2.0 }} {{ 7 | divided_by: 2 }}', '3.5 3'],
  ['{{ "a,b,a,a" | split: "," | group_by_exp: "it", "it" | map: "size" | join: "+" }}', '3+1'],
  ['**Note:**text', '<strong>Note:</strong>text'],
])('reads %j as leniently as Jekyll', async (source, html) => {
  const files = { 'docs/_includes/add.html': '{%- assign n = n | plus: 1 -%}' };
  const page = await parse(source, { files, dialect: { name: 'jekyll', options: {} } });
  expect(page).toMatchObject({ html: `<p>${html}</p>`, problems: [] });
});

test('indented text right below a tag is no code', async () => {
  const { html } = await read(
    '<aside markdown = "1">\n  <img src="https://a.example/a.png" alt="">\n    *Quoted.*\n</aside>',
  );
  expect(html).toContain('<em>Quoted.</em>');
});

test('a tag of a span starts a paragraph, and an HTML page has no Markdown', async () => {
  const source = '<em>\n  See [a](https://a.example).\n</em>';
  expect((await read(source)).html).toMatch(/^<p><em>\s*See <a href/);
  expect((await read(source, { file: 'docs/a.html' })).html).toContain('[a](');
});
