import { parse } from '../../support/markdown.js';

const files = {
  'src/main.rs':
    'use a;\n// ANCHOR: here\none();\n// ANCHOR_END: here\ntwo();\n// ANCHOR: here\nthree();\n// ANCHOR_END: here\n',
  'docs/parts/a.md': 'First.\n\n[b](b.md) {{#include word.txt}}\n',
  'docs/parts/word.txt': 'nested\n',
  'docs/rows.md': '| 1 | 2 |\n| 3 | 4 |\n',
  '.env': 'KEPTBACK',
};
const read = (markdown, options = {}) => parse(markdown, { files, dialect: { name: 'mdbook', options } });
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

test.each([
  ['{{#include ../src/main.rs:here}}', 'one();'],
  ['{{#rustdoc_include ../src/main.rs:here}}', 'one(); three();'],
  ['{{#include ../src/main.rs:5}}', 'two();'],
  ['{{#include ../src/main.rs::1}}', 'use a;'],
  ['{{#include ../src/main.rs:8:99}}', '// ANCHOR_END: here'],
  ['\\{{#include ../src/main.rs}}', '{{#include ../src/main.rs}}'],
  ['{{#each chapters}}', '{{#each chapters}}'],
])('%s gives %s', async (directive, text) => {
  expect(await read(fence('xyz', directive))).toMatchObject({ text, problems: [], foreign: [] });
});

test('includes into a list, a quote and a table', async () => {
  const { html } = await read(
    '- item\n\n  ```xyz\n  {{#include rows.md}}\n  ```\n\n| a | b |\n|-|-|\n{{#include rows.md}}',
  );
  expect(html).toMatch(/<li>.*\| 1 \| 2 \|\n\| 3 \| 4 \|<\/code>.*<\/li>.*<td>4<\/td>/s);
  expect((await read('> {{#include parts/a.md}}')).html).toMatch(/nested<\/p><\/blockquote>$/);
});

test('keeps each link on the line where it was written', async () => {
  const { holes } = await read('---\ntitle: A\n---\n{{#include parts/a.md}}\n\n[c](c.md)');
  expect(holes.map(({ file, line }) => `${file}:${line}`)).toEqual(['docs/parts/a.md:3', 'docs/page.md:6']);
});

test.each([
  ['absent.rs', 'include-missing docs/page.md:3'],
  ['../src/main.rs:nowhere', 'include-missing docs/page.md:3'],
  ['../.env', 'include-refused docs/page.md:3'],
])('warns of {{#include %s}}', async (argument, problem) => {
  const { problems, diagnostics, text } = await read(`Text.\n\n{{#include ${argument}}}`);
  expect([problems, diagnostics[0].severity, text]).toEqual([[problem], 'warning', 'Text.']);
});

test('counts the directives of other preprocessors, and takes the title', async () => {
  const { foreign, frontMatter, text } = await read('{{#title Long name}}\n{{#quiz a.toml}}\n{{#quiz b.toml}}');
  expect(foreign).toMatchObject([{ kind: 'The directive {{#quiz}}', line: 2, count: 2 }]);
  expect([frontMatter.values.seoTitle, text]).toEqual(['Long name', '{{#quiz a.toml}} {{#quiz b.toml}}']);
});

test.each([
  ['rust,ignore', '# hidden\n#\n#[derive(A)]\n## shown', '#[derive(A)] # shown'],
  ['python', '  ~hidden\nshown', 'shown'],
  ['python,hidelines=!!!', '!!!hidden\n~shown', '~shown'],
  ['sh', '# shown', '# shown'],
])('hides lines of %s', async (info, code, text) => {
  expect((await read(fence(info, code), { hidelines: { python: '~' } })).text).toBe(text);
});

test("reads MathJax's delimiters only where the book has them on", async () => {
  const source = 'Let \\\\( a\\_1 * b * c \\\\) and \\\\[ x \\\\]';
  expect((await read(source, { mathjax: true })).html).toMatch(/<msub>.*display="block"/s);
  expect((await read(source)).html).not.toContain('<math');
});

test("gives headings mdBook's ids beside GitHub's", async () => {
  const { html } = await read('## A -- b `--c`\n\n## ::');
  for (const id of ['a----b---c', 'a--b---c', 'section']) expect(html).toContain(`id="${id}"`);
});

test('shows the callouts and tabs of the usual preprocessors', async () => {
  const tabs = '{{#tabs }}\n{{#tab name="One" }}\nFirst\n{{#endtab }}\n{{#endtabs }}';
  const { html, foreign } = await read(`${fence('admonish warning title="Hot"', '*Care*')}\n${tabs}`);
  expect(html).toMatch(/zp-alert--warning.*Hot.*<em>Care<\/em>.*zp-tab__label">One<.*First/s);
  expect(foreign).toEqual([]);
});

test("a formula may use the macros of katex's file", async () => {
  const { html } = await parse('$\\pair{a}$', {
    files: { 'macros.txt': '# Ours\n\\pair:{(#1, z)}\n' },
    dialect: { name: 'mdbook', options: { katex_macros: 'macros.txt' } },
  });
  expect(html).toMatch(/<mi>a<\/mi>.*<mi>z<\/mi>/);
});

test('a meaning goes on below its first word', async () => {
  expect((await read('Term\n  : One.\n\n    *Two.*')).html).toContain('<p><em>Two.</em></p></dd>');
});

test("a term has an id, and leaves a heading's to it", async () => {
  const { html } = await read('## Kiln\n\nSmart `pointer`\n: One.\n\nKiln\n: Two.');
  expect([...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)).toEqual(['kiln', 'smart-pointer', 'kiln-1']);
});
