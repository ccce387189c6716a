import { parse, render } from '../support/markdown.js';

async function holesOf(lines, options) {
  const { holes } = await parse(lines.join('\n'), options);
  return holes.filter(({ kind }) => kind !== 'label').map(({ kind, raw, line }) => `${line} ${kind} ${raw}`);
}

test('places each link on its own line', async () => {
  const lines = ['---', 'title: T', '---', 'A `long', 'span` and [a](a.md),', '<b', 'class="x">[b](#b)</b>', ''];
  lines.push(
    '| H |',
    '|-|',
    '| [c](c.md) |',
    '',
    '> [!TIP]',
    '> [d](d.md)',
    '',
    '!!! note "[e](e.md)"',
    '',
    '    [f](f.md)',
  );
  expect(await holesOf(lines)).toEqual([
    '5 link a.md',
    '7 link #b',
    '11 link c.md',
    '14 link d.md',
    '16 link e.md',
    '18 link f.md',
  ]);
});

test('places a reference at its first definition, wherever that is', async () => {
  expect(await holesOf(['[a][x] ![b][y]', '', '::: tip', '[x]: x.md', ':::', '[X]: z.md', '[y]: y.png'])).toEqual([
    '4 link x.md',
    '7 image y.png',
    '7 image-size y.png',
  ]);
});

test.each(['safe', 'trusted'])('finds the URLs of %s HTML', async (html) => {
  const lines = ['<p>', '<A HREF=a.md>a</A>', '<img width="4"', "  src='b&amp;c.png' srcset='d.png 2x,e,f.png'>"];
  lines.push('<video poster="g.png"><source src="h.mp4"></video></p>');
  expect(await holesOf(lines, { html })).toEqual([
    '2 link a.md',
    '4 image b&c.png',
    '4 image d.png',
    '4 image e,f.png',
    '5 media g.png',
    '5 media h.mp4',
  ]);
});

test('keeps a URL as written, less its escapes', async () => {
  expect(await holesOf(['[a](<b c.md>) [d](e\\(f.md?x&amp;y) [g](設定%20.md) [h](id:start)'])).toEqual([
    '1 link b c.md',
    '1 link e(f.md?x&y',
    '1 link 設定%20.md',
    '1 link id:start',
  ]);
});

test('needs none for the web, code, comments or its own links', async () => {
  const lines = ['## A[^1]', '[a](https://example.org) <a@example.org> `[b](b.md)` <!-- [c](c.md) -->', '', '[^1]: x'];
  expect(await holesOf(lines)).toEqual([]);
});

test('loads all images but the first lazily, and marks those for one colour scheme', async () => {
  expect(await render('![a](a.png#gh-dark-mode-only)![b *c*](b.png#only-light "T")')).toBe(
    '<p><img src="a.png" alt="a" class="zp-dark-only">' +
      '<img src="b.png" alt="b c" title="T" class="zp-light-only" loading="lazy"></p>',
  );
});
