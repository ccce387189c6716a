import { MKDOCS, parse } from '../support/markdown.js';

const long = 'a'.repeat(200_000);

test.each([
  ['a reference', `${'[a] '.repeat(3000)}\n\n[a]: ${long}`, {}],
  ["a reference's title", `${'![a] '.repeat(3000)}\n\n[a]: b "${long}"`, {}],
  ['an abbreviation', `${'A '.repeat(3000)}\n\n*[A]: ${long}`, MKDOCS],
  ['a variable', '{{ a }} '.repeat(3000), { variables: { a: long } }],
  ['a constant', `export const a = '${long}';\n\n${'{a} '.repeat(3000)}`, { file: 'docs/page.mdx' }],
])('refuses a page that repeats %s until it is too large', async (_what, source, options) => {
  const { diagnostics, html } = await parse(source, options);
  expect(diagnostics).toMatchObject([
    { code: 'page-too-large', severity: 'error', file: options.file ?? 'docs/page.md' },
  ]);
  expect(html).toBe('');
});
