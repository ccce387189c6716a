import { parse } from '../support/markdown.js';

const END = Number.MAX_SAFE_INTEGER;
const IGNORE = '<!-- zeropress-ignore -->';

async function rangesOf(source, options) {
  const { silenced } = await parse(source, options);
  return silenced.map(({ firstLine, lastLine }) => [firstLine, lastLine]);
}

test.each([
  [`${IGNORE}\na\nb\n# c`, [2, 3]],
  [`${IGNORE}\n<!-- why -->\n\n- a\n\n- b\n# c`, [4, 6]],
  [`- ${IGNORE}\n  a\n- b`, [2, 2]],
  [`${IGNORE}\n|a|\n|-|\n|b|\n# c`, [2, 4]],
  [`${IGNORE}\n:::tip\na\n\nb\n:::\nc`, [2, 6]],
  [`${IGNORE}\n!!! tip\n    a\n\n    b\nc`, [2, 5]],
  [`${IGNORE}\n<div>\n\na\n\n</div>\n\nb`, [2, 7]],
  [`${IGNORE}\na`, [2, END]],
  [`a\n\nb ${IGNORE}\nc\n\nd`, [3, 4]],
  ['---\ntitle: A\n---\na\n\n<!-- zeropress-ignore-page -->', [1, END]],
])('%j covers the lines %j', async (source, range) => {
  expect(await rangesOf(source)).toEqual([range]);
});

test('an MDX comment covers a component to its end tag', async () => {
  const source = '{/* zeropress-ignore */}\n<A>\n  <A />\n  a\n</A>\nb';
  expect(await rangesOf(source, { file: 'a.mdx' })).toEqual([[2, 5]]);
});

test.each([`\`${IGNORE}\`\n\na`, `\`\`\`\n${IGNORE}\n\`\`\`\na`, '<!-- zeropress-ignored -->\na', `a\n\n${IGNORE}`])(
  '%j covers nothing',
  async (source) => {
    expect(await rangesOf(source)).toEqual([]);
  },
);

test('names its codes, and covers what the block includes', async () => {
  const source = '<!-- zeropress-ignore link-missing, link-anchor -- built later -->\n:::include{src="a.md"}\n\nb';
  const codes = ['link-missing', 'link-anchor'];
  expect((await parse(source, { files: { 'docs/a.md': 'a' } })).silenced).toEqual([
    { codes, file: 'docs/page.md', firstLine: 2, lastLine: 3 },
    { codes, file: 'docs/a.md', firstLine: 1, lastLine: END },
  ]);
});

test('what is said once is said at its first line that is not silenced', async () => {
  const block = '<b onclick="x">a</b> <Own />';
  const { problems, foreign } = await parse(`${IGNORE}\n${block}\n\n${block}`);
  expect(problems).toEqual(['html-removed docs/page.md:4']);
  expect(foreign).toMatchObject([{ line: 4, count: 1 }]);
});
