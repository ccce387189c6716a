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
  ['{ .py title="a.py" hl_lines="2" }', 'py', 'a.py', '2,2'],
  ['go {linenos=table,hl_lines=[8,"15-17"]}', 'go', undefined, '8,8,15,17'],
  ['js title=/etc/ collapse={1-4} ins={2} frame="none" {"Step 1":5-6} mark={9}', 'js', '/etc/', '5,6,9,9'],
  ['js "title=x [y] {3}"', 'js', undefined, ''],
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

test.each([
  ['js showLineNumbers', 1],
  ['js showLineNumbers=7 title="a"', 7],
  ['js showLineNumbers startLineNumber=5', 5],
  ['js showLineNumbers{98}', 98],
  ['js showLineNumbers {2}', 1],
  ['py linenums="3 2"', 3],
  ['{ .py linenums="0" }', 0],
  ['ts:line-numbers {1}', 1],
  ['ts:line-numbers=2{1}', 2],
  ['go {linenos=table,linenostart=199}', 199],
  ['{.c .numberLines startFrom="100"}', 100],
  ['showLineNumbers', 1],
  ['ts:no-line-numbers showLineNumbers', undefined],
  ['js showLineNumbers=false showLineNumbers', undefined],
  ['js title="showLineNumbers"', undefined],
])('numbers the lines of %j from %s', (info, first) => {
  expect(parseFenceInfo(info).firstNumber).toBe(first);
});

test('a line number is no part of the text', async () => {
  const { html, text } = await parse('```text showLineNumbers=9 del={2}\na\nb\n```');
  expect(html).toContain(
    '<span class="zp-line" data-line="9">a</span>\n<span class="zp-line zp-line--removed" data-line="10">b</span>',
  );
  expect(text).toBe('a b');
});

test('marks phrases, across tokens too, and runs no pattern', async () => {
  const plain = await render('```text "a < b" ins=/c\\\\(/ del="d" /(e+)+/\na < b, c( d eee\n```');
  expect(plain).toContain('<mark>a &lt; b</mark>, <ins>c(</ins> <del>d</del> eee');
  const highlighted = await render('```js "return true"\nreturn true;\n```');
  expect([...highlighted.matchAll(/<mark>(.*?)<\/mark>/g)].map(([, piece]) => piece).join('')).toBe('return true');
});

test.each(['diff lang="js"', 'diff-js'])('%s is highlighted as its language, and keeps its signs', async (info) => {
  const { html, text } = await parse(`\`\`\`${info}\n-let a;\n+let b;\n\`\`\``);
  expect(html).toContain('class="zp-code zp-code--diff"');
  expect(html).toContain('zp-line--removed">-<span class="hljs-keyword">let');
  expect(text).toBe('-let a; +let b;');
});

test('shows of a twoslash block what is not cut', () => {
  const code = [
    ...['hidden', '// ---cut---', '// @errors: 2339', '// @filename: a.ts', 'a', '//  ^?', '// @ts-ignore'],
    ...['// ---cut-start---', 'hidden', '// ---cut-end---', 'b', '// ---cut-after---', 'hidden'],
  ].join('\n');
  const shown = (info) => markLines(code, parseFenceInfo(info)).map(({ text }) => text);
  expect(shown('ts twoslash')).toEqual(['// @filename: a.ts', 'a', '// @ts-ignore', 'b']);
  expect(shown('ts')).toHaveLength(13);
});

describe("Shiki's comments", () => {
  const show = (code) => parse(`\`\`\`js\n${code}\n\`\`\``);

  test('on a line of their own mark the next, and leave no line', async () => {
    const { html } = await show('// [!code ++]\nash\nclay');
    expect(html).toMatch(/<code[^>]*><span class="zp-line zp-line--added">[^\n]*ash[^\n]*\n[^\n]*clay/);
  });

  test('may be two on a line', async () => {
    const { html, text } = await show('ash // [!code focus] [!code --]');
    expect([text, /zp-line--\w+/.exec(html)[0]]).toEqual(['ash', 'zp-line--removed']);
  });

  test('mark a word, for as many lines as they say', async () => {
    const { html, text } = await show('// [!code word:ash:1]\nash\nash');
    expect([text, html.match(/<mark>/g).length]).toEqual(['ash ash', 1]);
  });
});
