import { hashOf } from '../../src/core/hash.js';
import { LIMITS } from '../../src/core/limits.js';
import { MDBOOK, MKDOCS, parse } from '../support/markdown.js';

const files = {
  'docs/_parts/a.md': '---\ntitle: A\n---\n## Part\n\n[b](b.md)\n',
  'src/a.xyz':
    'one\n  // ANCHOR: r #region\n  two\n  // ANCHOR_END: r\nthree\n# --8<-- [start:s]\nfour\n# --8<-- [end:s]\n',
  'docs/loop.md': 'a\n\n:::include{src="loop.md"}',
  '.env': 'secret',
  'id.pem': 'secret',
};

test('includes Markdown with its own file and lines, and records it', async () => {
  const { holes, headings, reads, text } = await parse(':::include{src="_parts/a.md"}\n:::\n[c](c.md)', { files });
  expect(text).toBe('Part b c');
  expect(holes.map(({ file, line }) => `${file}:${line}`)).toEqual(['docs/_parts/a.md:6', 'docs/page.md:3']);
  expect(headings).toMatchObject([{ file: 'docs/_parts/a.md', line: 4 }]);
  expect(reads).toEqual([{ kind: 'file', name: 'docs/_parts/a.md', hash: hashOf(files['docs/_parts/a.md']) }]);
});

test.each([
  [':::include{src="../src/a.xyz" lines="1,5-5"}', {}, 'one\nthree'],
  [':::include{src="/src/a.xyz", region="r"}', {}, 'two'],
  [':::include{src="_parts/a.md" lines="6-" lang="xyz"}', {}, '[b](b.md)'],
  ['<<< ../src/a.xyz#r [Title]', {}, 'two'],
  ['```xyz\n{{#include ../src/a.xyz:r}}\n\\{{#include x}}\n```', MDBOOK, '  two\n{{#include x}}'],
  ['```xyz\n{{#include ../src/a.xyz::1}}\n```', MDBOOK, 'one'],
  [
    '```xyz\n{{#include ../src/a.xyz}}\n--8<-- "src/a.xyz"\n```',
    {},
    '{{#include ../src/a.xyz}}\n--8&lt;-- &quot;src/a.xyz&quot;',
  ],
  ['```xyz\n  --8<-- "src/a.xyz:s"\n;--8<-- "x"\n```', MKDOCS, '  four\n--8&lt;-- &quot;x&quot;'],
])('shows the code of %j', async (source, options, code) => {
  const { html, problems } = await parse(source, { files, ...options });
  expect([/<code class="language-xyz">(.*)<\/code>/s.exec(html)?.[1], problems]).toEqual([code, []]);
});

test.each([
  ['<!--@include: @/_parts/a.md{4,}-->', {}],
  ['{{#include _parts/a.md}}', MDBOOK],
  ['--8<-- "docs/_parts/a.md"', MKDOCS],
  ['--8<--\n_parts/a.md\n; skipped.md\n--8<--', MKDOCS],
])('shows the Markdown of %j', async (source, options) => {
  expect(await parse(source, { files, ...options })).toMatchObject({ text: 'Part b', problems: [] });
});

test.each([
  ['src="absent.md"', 'include-missing docs/page.md:2'],
  ['src="../src/a.xyz" lines="99"', 'include-missing docs/page.md:2'],
  ['src="../src/a.xyz" region="none"', 'include-missing docs/page.md:2'],
  ['src="../.env"', 'include-refused docs/page.md:2'],
  ['src="/id.pem"', 'include-refused docs/page.md:2'],
  ['src="../../a.md"', 'include-refused docs/page.md:2'],
  ['src="loop.md"', 'include-cycle docs/loop.md:3'],
  ['lines="x"', 'include-invalid docs/page.md:2'],
])('refuses %s', async (attributes, problem) => {
  const { problems, diagnostics, html } = await parse(`\n:::include{${attributes}}`, { files });
  expect([problems, diagnostics[0].severity]).toEqual([[problem], 'error']);
  expect(html).not.toContain('secret');
});

test('records a missing file, and only warns of one in VitePress’ syntax', async () => {
  expect(await parse('<<< @/absent.js', { files })).toMatchObject({
    reads: [
      { name: 'docs/absent.js', hash: null },
      { name: 'absent.js', hash: null },
    ],
    diagnostics: [{ code: 'include-missing', severity: 'warning' }],
  });
});

test.each([
  ['too deep', LIMITS.includeDepth + 1, 1],
  ['that multiply', 10, 10],
])('stops includes %s', async (_, depth, times) => {
  const step = (index) => `:::include{src="${index}.md"}\n`.repeat(times);
  const chain = Array.from({ length: depth + 1 }, (_, index) => [
    `docs/${index}.md`,
    index < depth ? step(index + 1) : 'a',
  ]);
  const { diagnostics } = await parse(step(0), { files: Object.fromEntries(chain) });
  expect(diagnostics.map(({ code }) => code)).toEqual(['include-limit']);
});

describe('arrows and comments', () => {
  const files = {
    'docs/guide.md': '# Guide\n\n## Café `menu`\n\na\n\n```\n## Not\n```\n\n### Sub\n\nb\n\n## Next {#own}\n\nc\n',
    'docs/word.md': '---\ntitle: W\n---\n*word*\n',
    'docs/a.xyz': '// #region r\none\n// #endregion\nno\n<!-- region r -->\n  two\nthree\n<!-- endregion r -->\n',
    'top.xyz': 'top\n',
  };

  test.each([
    ['<!--@include: guide.md#cafe-menu-->', 'a ## Not Sub b'],
    ['<!-- @include: ./guide.md#own -->', 'c'],
    ['<!--@include: ./guide.md#café-menu{,2}-->', 'a'],
    ['A <!--@include: ./word.md--> and `<!--@include: ./word.md-->`', 'A word and <!--@include: ./word.md-->'],
    ['<<< a.xyz#r{1 xyz:line-numbers} [A]', 'A one two three'],
    ['<<< @/top.xyz', 'top'],
    ['<<< see above', '<<< see above'],
    [
      '```\n<!--@include: @/a.xyz#r{2,}-->\n<!--@include: ./sample.md-->\n```',
      'two three <!--@include: ./sample.md-->',
    ],
  ])('read %j', async (source, text) => {
    expect(await parse(source, { files })).toMatchObject({ text, problems: [] });
  });

  test('warn of a heading that the file lacks', async () => {
    expect((await parse('<!--@include: guide.md#not-->', { files })).problems).toEqual([
      'include-missing docs/page.md:1',
    ]);
  });
});

describe('the whole Markdown', () => {
  const files = {
    'docs/_a.md': '---\ntitle: A\n---\nIn {{ v }}\n\n<<< ./b.js\n',
    'docs/b.js': 'a(`\n```\n`);\n',
    'docs/c.txt': 'one\ntwo\n',
  };
  const fence = '````js\na(`\n```\n`);\n````';

  test.each([
    ['---\nx: 1\n---\n:::include{src="_a.md"}\n:::\nEnd\n', {}, `---\nx: 1\n---\nIn 2\n\n${fence}\nEnd\n`],
    ['> 1. <!--@include: c.txt-->\n', {}, '> 1. one\n>    two\n'],
    ['- a\n\n  ```\n  {{#include c.txt}}\n  ```\n', MDBOOK, '- a\n\n  ```\n  one\n  two\n  ```\n'],
    ['Version {{ v }} of {{ other }}', {}, 'Version 2 of {{ other }}'],
    ['Only `:::include{src="_a.md"}` and {{ other }}\n', {}, undefined],
  ])('of %j', async (source, options, whole) => {
    expect((await parse(source, { files, variables: { v: '2' }, ...options })).markdown).toBe(whole);
  });
});
