import { LIMITS } from '../../src/core/limits.js';
import { parse } from '../support/markdown.js';

const lines = (depth, line) => Array.from({ length: depth }, (_, level) => line(level)).join('\n');

describe.each([
  ['quotes', (depth) => `${'>'.repeat(depth)} end`],
  ['lists', (depth) => `${lines(depth, (level) => `${'  '.repeat(level)}- a`)} end`],
  [
    'admonitions',
    (depth) => `${lines(depth, (level) => `${'    '.repeat(level)}!!! tip`)}\n${'    '.repeat(depth)}end`,
  ],
  ['containers', (depth) => `${':::tip\n'.repeat(depth)}end\n${':::\n'.repeat(depth)}`],
  ['HTML elements', (depth) => `${'<div>'.repeat(depth)}end`],
])('%s', (_, nest) => {
  test('nest up to the limit', async () => {
    expect(await parse(nest(LIMITS.nesting))).toMatchObject({ text: expect.stringMatching(/end$/), problems: [] });
  });

  test('give one error past it', async () => {
    const { diagnostics } = await parse(nest(LIMITS.nesting + 1));
    expect(diagnostics).toMatchObject([{ code: 'markdown-too-deep', severity: 'error' }]);
  });
});

test.each([
  ['*', '*'],
  ['[', ']'],
  ['![', '](a)'],
  ['${', '}$'],
])('loses no text in thousands of %s', async (open, close) => {
  const { html } = await parse(`${open.repeat(1000)}7${close.repeat(1000)} end`);
  expect(html.match(/7| end/g)).toEqual(['7', ' end']);
});

test.each([
  ['lines', '\n'.repeat(LIMITS.pageLines + 1)],
  ['inline marks', '`a` '.repeat(LIMITS.pageElements + 1)],
])('a page with too many %s is refused', async (_, markdown) => {
  expect((await parse(markdown)).diagnostics.map(({ code }) => code)).toEqual(['page-too-large']);
});
