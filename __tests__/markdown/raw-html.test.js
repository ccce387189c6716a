import { parse, render } from '../support/markdown.js';

test.each([
  '<p align="center" class="a" data-x="1" style="color: red; width: calc(1px + 2em)">a</p>',
  '<details open><summary>a</summary>b</details>',
  '<p><picture><source media="(prefers-color-scheme: dark)" srcset="a.png 2x, b.png"><img src="c.png" alt=""></picture></p>',
  '<p><video controls poster="a.png"><source src="a.mp4"><track kind="captions" src="a.vtt"></video></p>',
  '<iframe src="https://example.org/a" title="a" allowfullscreen></iframe>',
  '<table><tr><td rowspan="2" colspan="2">a &amp; b</td></tr></table>',
])('keeps %s', async (html) => {
  expect(await parse(html)).toMatchObject({ html, problems: [] });
});

test.each([
  'Box<T> and List<Table> for <file-name>',
  'Set the <title> and the <script> first, then <input> and <td>',
  'An <own-tag>element</own-tag>',
  'A <style> ends with `</style>`',
])('shows as text: %s', async (source) => {
  expect(await parse(source)).toMatchObject({ text: source.replaceAll('`', ''), problems: [] });
});

test.each([
  ['<script>\nalert(1)\n</script>', '', 'html-removed'],
  ['a <script>b*c*"<i>"</script> d', '<p>a  d</p>', 'html-removed'],
  ['<div><svg onload="x"><path d=""/><a href="x">y</a></svg></div>', '<div></div>', 'html-removed'],
  ['<form action="x">a</form>', 'a', 'html-removed'],
  ['<p onclick="x">a</p><p onclick="y">b</p>', '<p>a</p><p>b</p>', 'html-removed'],
  ['<p style="position: fixed; color: red">a</p>', '<p style="color: red">a</p>', 'html-removed'],
  ['<p style="background: URL(a)">a</p>', '<p>a</p>', 'html-removed'],
  ['<a href=" jav&#9;ascript:x">a</a>', '<p><a>a</a></p>', 'html-unsafe-url'],
  ['[a](JavaScript:x)', '<p><a>a</a></p>', 'html-unsafe-url'],
  ['<iframe src="data:text/html,x">a</iframe>', '', 'html-unsafe-url'],
  ['</div>', '', 'html-stray-tag'],
])('removes and reports once: %j', async (source, html, code) => {
  expect(await parse(source)).toMatchObject({ html, problems: [`${code} docs/page.md:1`] });
});

test('protects the opener of a new tab', async () => {
  expect(await render('<a href="x" target="_blank" rel="me">a</a>')).toContain('rel="me noopener noreferrer"');
});

test.each([
  ['<div>\n\na', '<div>\n<p>a</p></div>'],
  ['a <b>b\n\nc', '<p>a <b>b</b></p><p>c</p>'],
  ['<details>\n\n- a\n  </details>\n- b\n\nc', '<details>\n<ul><li>a\n</li><li>b</li></ul></details><p>c</p>'],
  ['<ul><li><div>a<li>b</ul>', '<ul><li><div>a</div></li><li>b</li></ul>'],
  ['<a name="x">\n\nb', '<a name="x">\n</a><p>b</p>'],
  ['<div>a <b class="\n\nc', '<div>a &lt;b class=&quot;\n<p>c</p></div>'],
])('balances %j', async (source, html) => {
  expect(await render(source)).toBe(html);
});

test('keeps trusted HTML, balanced', async () => {
  const html = '<form onsubmit="a"><!-- b --><script>if (a < b) c("</div>")</script></form>';
  expect(await parse(`${html}</main>`, { html: 'trusted' })).toMatchObject({ html, text: '' });
});

test('reads Markdown in an element that asks for it', async () => {
  expect(await render('<div markdown="1">\n*a*\n</div>\n*b*')).toBe('<div><p><em>a</em></p></div><p><em>b</em></p>');
});
