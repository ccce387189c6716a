import { parseFenceInfo } from '../../src/markdown/code/fence-info.js';
import { markLines } from '../../src/markdown/code/line-marks.js';
import { parse, render } from '../support/markdown.js';

test.each([
  ['JSON', 'json', undefined, ''],
  ['rust,no_run', 'rust', undefined, ''],
  ['c++ {2,4-5}', 'c++', undefined, '2,2,4,5'],
  ['ts:line-numbers=2{1} [a [b].ts]', 'ts', 'a [b].ts', '1,1'],
  [' py title="my {1} app.py" hl_lines="1 3-4"', 'py', 'my {1} app.py', '1,1,3,4'],
  [' title="Only"', '', 'Only', ''],
  ['{ .sh .no-copy }', 'sh', undefined, ''],
  ['js:src/a.js', 'js', 'src/a.js', ''],
])('reads the info %j', (info, language, title, marked) => {
  const read = parseFenceInfo(info);
  expect([read.language, read.title, String(read.marked)]).toEqual([language, title, marked]);
});

test.each([
  [
    'js',
    'a // [!code ++]\nb // [!code --]\nc // why [!code focus:2]\nd\ne',
    'added a|removed b|marked c // why|marked d|e',
  ],
  ['html', '<a> <!-- [!code highlight] -->', 'marked <a>'],
  ['py', '# highlight-next-line\na\nb\n# highlight-start\nc\n# highlight-end\nd', 'marked a|b|marked c|d'],
  ['diff', '--- a\n+++ b\n-c\n+d\n e', '--- a|+++ b|removed -c|added +d| e'],
  ['md', 'a // [!code ++]\nb // [!!code ++]', 'a // [!code ++]|b // [!code ++]'],
])('marks the lines of %s', (language, code, expected) => {
  const lines = markLines(code, { language, marked: [] });
  expect(lines.map(({ mark, text }) => (mark ? `${mark} ${text}` : text)).join('|')).toBe(expected);
});

test('shows an unknown language plain, and wraps only the special lines', async () => {
  expect(await render('```Madeup {2-9999999999} title="<a>"\na < b\nc\n```')).toBe(
    '<div class="zp-code" data-language="madeup"><div class="zp-code__title">&lt;a&gt;</div><pre tabindex="0">' +
      '<code class="language-madeup">a &lt; b\n<span class="zp-line zp-line--marked">c</span></code></pre></div>',
  );
});

test('highlights a known language', async () => {
  expect(await render('```json\n{"a": 1}\n```')).toContain('<span class="hljs-');
});

test('leaves a diagram as its source', async () => {
  expect(await parse('```Mermaid\nA <|-- B\n```')).toMatchObject({
    hasDiagram: true,
    html: '<div class="zp-diagram"><pre tabindex="0"><code class="language-mermaid">A &lt;|-- B</code></pre></div>',
  });
});
