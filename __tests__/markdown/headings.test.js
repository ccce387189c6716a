import { parse, render } from '../support/markdown.js';
import { parseWith } from './with-syntax.js';

const idsOf = async (markdown) => (await parse(markdown)).headings.map(({ id }) => id);

test.each([
  ['🚀 Launch', '-launch'],
  [':tada: Launch', 'tada-launch'],
  ['Größe 設定', 'größe-設定'],
  ['Cut & paste', 'cut--paste'],
  ['`__len__()` in C++', '__len__-in-c'],
  ['[A](b.md) *c* &amp; <kbd>d</kbd>', 'a-c--d'],
  ['GET /items/{id}', 'get-itemsid'],
  ['`__proto__`', '__proto__'],
  ['Chosen {#Own_id}', 'Own_id'],
  ['`useId()` *again* {/*use-id_2*/}', 'use-id_2'],
  ['Later {/* to do */}', 'later--to-do-'],
  ['Chosen {/* #own */}', 'own'],
  ['Option <Badge text="new" />', 'option-'],
])('names "%s" %s', async (heading, id) => {
  expect(await idsOf(`## ${heading}`)).toEqual([id]);
});

test('numbers repeats across Markdown and HTML, and leaves chosen ids to their owners', async () => {
  expect(await idsOf('<h1>Try</h1>\n\n## Try\n## Try 1\n## Own\n## X {#own}\n<h3 id="own">Y</h3>')).toEqual([
    'try',
    'try-1',
    'try-1-1',
    'own-2',
    'own',
    'own-1',
  ]);
});

test('describes each heading', async () => {
  expect((await parse('<h1 align="center">\n  A <b>b</b>\n</h1>\n\nC :tada:\n---')).headings).toMatchObject([
    { level: 1, text: 'A b', raw: true, line: 1 },
    { level: 2, text: 'C 🎉', raw: false, line: 5 },
  ]);
});

test('puts a permalink with no text on each heading below the title', async () => {
  expect(await render('# A\n## B')).toBe(
    '<h1 id="a">A</h1><h2 id="b">B<a class="zp-permalink" href="#b" aria-label="B"></a></h2>',
  );
});

test('drops a hand-written anchor that repeats an id, without a word', async () => {
  const { html, anchors, problems } = await parse(
    '<a id="x"></a>\n# X\n<a name="x"></a><a name="y" id="y"></a><b id="y">z</b><i id="zp-main"></i>',
  );
  expect(html.match(/(?:id|name)="[^"]*"/g)).toEqual(['id="x"', 'name="y"', 'id="y"']);
  expect([anchors, problems]).toEqual([['y'], []]);
});

test("adds a dialect's id to each heading, unless the page has that id", async () => {
  const ids = ['title', 'a_b', 'c', 'mine', 'a_b', undefined];
  const syntax = { headingIds: () => () => ids.shift() };
  const { html, headings, anchors } = await parseWith(
    syntax,
    '# Title\n## A b\n## B\n## C\n<h2>D</h2>\n\n## E\n<a id="mine"></a>',
  );
  expect(headings.map(({ id }) => id)).toEqual(['title', 'a-b', 'b', 'c', 'd', 'e']);
  expect(anchors).toEqual(['a_b', 'mine']);
  expect(html).toContain('<h2 id="a-b"><span id="a_b"></span>A b<a class="zp-permalink" href="#a-b"');
});
