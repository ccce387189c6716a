import { parse, render } from '../support/markdown.js';

test.each([
  'Write {{ 6 * 7 }}, {% if x %}, {# note #}, ${{ a }}-${{ b }} or --flag...',
  'Edit NOTES.md and run.sh, install react@18.2.0, clone git@example.org:a/b.',
  'At 10:30:15, a::b, :not-an-emoji:, ^[a-z]+, ==a==, ++b++, :material-home: and {.x}.',
  'About ~5 to ~10 minutes.',
  '::before is a selector',
  '!!! wow',
  ':::',
])('leaves as text: %s', async (text) => {
  expect(await render(text)).toBe(`<p>${text}</p>`);
});

test.each([
  ['(www.example.org/a_(b)).', 'http://www.example.org/a_(b)'],
  ['**https://example.org/__init__.py**', 'https://example.org/__init__.py'],
  ['见https://example.org/a。好', 'https://example.org/a'],
  ['"http://localhost:3000/?a=b&hl;"', 'http://localhost:3000/?a=b'],
  ['Ask a.b_c@example.org.', 'mailto:a.b_c@example.org'],
  ['[https://a.example](https://b.example)', 'https://b.example'],
])('links the address in %s', async (text, url) => {
  expect((await render(text)).match(/(?<=href=")[^"]*/g)).toEqual([url]);
});

test('strikes, and emphasises beside CJK punctuation', async () => {
  expect(await render('~~a~~ ~b~ **注意：**这里')).toBe('<p><s>a</s> <s>b</s> <strong>注意：</strong>这里</p>');
});

test('replaces emoji codes outside code', async () => {
  expect(await render('1:30:smile: `:smile:` \\:smile: :constructor:')).toBe(
    '<p>1:30😄 <code>:smile:</code> :smile: :constructor:</p>',
  );
});

test('wraps a table and aligns it by class', async () => {
  expect(await render('| a |\n|-:|\n| `b \\| c` |\n\nEnd')).toBe(
    '<div class="zp-table" tabindex="0"><table><thead><tr><th scope="col" class="zp-align-right">a</th></tr></thead>' +
      '<tbody><tr><td class="zp-align-right"><code>b | c</code></td></tr></tbody></table></div><p>End</p>',
  );
});

test('labels the boxes of a task list', async () => {
  const box = '<li class="task-list-item"><input class="task-list-item-checkbox" type="checkbox" disabled';
  expect(await render('- [x] a\n- [ ] b\n- [y] c')).toBe(
    `<ul class="contains-task-list">${box} checked aria-label="content.task_done"> a</li>` +
      `${box} aria-label="content.task_open"> b</li><li>[y] c</li></ul>`,
  );
});

test('turns the known markers into alerts', async () => {
  expect(await render('> [!note]\n> - a\n\n> [!OTHER]\n> b')).toBe(
    '<aside class="zp-alert zp-alert--note" role="note"><p class="zp-alert__title">content.note</p>' +
      '<ul><li>a</li></ul></aside><blockquote><p>[!OTHER]\nb</p></blockquote>',
  );
});

test('numbers footnotes by first use, links back to each use, and drops unused ones', async () => {
  const { html, text, anchors } = await parse('a[^B] b[^b] [^none]\n\n[^unused]: U\n[^b]: B[^c]\n[^c]: C');
  expect(text).toBe('a b [^none] B C');
  expect(anchors).toEqual(['zp-fnref-1', 'zp-fnref-1-2', 'zp-fn-1', 'zp-fnref-2', 'zp-fn-2']);
  expect(html.match(/(?<=href="#)[^"]*/g).sort()).toEqual([...anchors, 'zp-fn-1'].sort());
});
