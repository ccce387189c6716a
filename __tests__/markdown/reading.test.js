import { parse, render } from '../support/markdown.js';

const table = (...rows) =>
  [rows[0], rows[0].map(() => '-'), ...rows.slice(1)].map((row) => `|${row.join('|')}|`).join('\n');
const SENTENCE = 'A sentence that is long enough to need a column of some width.';

test('a table says which columns hold sentences, and whether it is wider than the text', async () => {
  const narrow = await render(table(['A', 'B', 'C'], ['1', '2', SENTENCE]));
  expect(narrow).toContain('<th scope="col">B</th><th scope="col" class="zp-sentences">C</th>');
  expect(narrow).not.toContain('zp-table--wide');
  expect(await render(table(['A', 'B', 'C'], [SENTENCE, SENTENCE, SENTENCE]))).toContain('zp-table--wide');
});

test('of two columns, the sentences need room only beside a word that fills a phone', async () => {
  expect(await render(table(['A', 'B'], ['`--force`', SENTENCE]))).not.toContain('zp-sentences');
  expect(await render(table(['A', 'B'], ['`--experimental-operator-position`', SENTENCE]))).toContain('zp-sentences');
});

test.each([
  ['`--force`', '<code class="zp-unbroken">--force</code>'],
  ['`rm -r a-b`', '<code>rm <span class="zp-unbroken">-r</span> a-b</code>'],
  [table(['A'], ['`dry-run`']), '<code class="zp-unbroken">dry-run</code>'],
  [table(['A'], ['Use --dry-run, well-known']), 'Use <span class="zp-unbroken">--dry-run</span>, well-known'],
  ['<code>--level \\<1&#124;2></code>', '<code><span class="zp-unbroken">--level</span> &lt;1|2&gt;</code>'],
  ['```\nrm --force\n```', '<code>rm --force</code>'],
])('in %j, no flag can break after its dashes', async (markdown, expected) => {
  expect(await render(markdown)).toContain(expected);
});

test("a very long name may break near its middle, so as not to widen a table's column", async () => {
  const { html, text } = await parse(
    table(
      ['A'],
      [
        'ERR_SCHEMA_CONTROLLER_BUCKET_OPTION_MISSING ERR_HOOK_INVALID_ASYNC_HANDLER_FN `ERR_SHORT_ENOUGH_TO_STAY_WHOLE`',
      ],
    ),
  );
  expect(html).toContain(
    'ERR_SCHEMA_CONTROLLER_<wbr>BUCKET_OPTION_MISSING ERR_HOOK_INVALID_<wbr>ASYNC_HANDLER_FN <code>ERR_SHORT_ENOUGH_TO_STAY_WHOLE</code>',
  );
  expect(text).toContain('ERR_SCHEMA_CONTROLLER_BUCKET_OPTION_MISSING');
});

test('Latin names keep their order in right-to-left text, and headings their ids', async () => {
  const { html, headings } = await parse('## نسخه 2.x\n\nبا C++ guide و Go (C#) و .NET و 1.2 و `3.x`');
  expect(html).toContain('نسخه <bdi>2.x</bdi>');
  expect(html).toContain('با C++ guide و Go (<bdi>C#</bdi>) و <bdi>.NET</bdi> و 1.2 و <code>3.x</code>');
  expect(headings[0].id).toBe('نسخه-2x');
  expect(await render('2.x and C++')).toBe('<p>2.x and C++</p>');
});

test('a film or a sound that is written as an image plays', async () => {
  expect(await render('![A demo](demo.MP4?v=2) ![](a.mp3) ![b](b.png?x=.mp4)')).toBe(
    '<p><video src="demo.MP4?v=2" controls preload="metadata" playsinline aria-label="A demo">A demo</video> ' +
      '<audio src="a.mp3" controls preload="metadata"></audio> <img src="b.png?x=.mp4" alt="b"></p>',
  );
});
