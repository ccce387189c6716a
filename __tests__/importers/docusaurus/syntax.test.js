import { parse } from '../../support/markdown.js';

const read = (markdown, options = {}, more = {}) =>
  parse(markdown, { dialect: { name: 'docusaurus', options: { project: 'site', ...options } }, ...more });
const labelsOf = ({ html }) => [...html.matchAll(/zp-tab__label">([^<]*)/g)].map(([, label]) => label);
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

test('a .md file is MDX, unless the format says otherwise', async () => {
  const markdown = 'One {/* two */} three';
  expect((await read(markdown)).text).toBe('One three');
  expect((await read(markdown, { format: 'detect' })).text).toContain('two');
  expect((await read(`---\nmdx:\n  format: md\n---\n${markdown}`)).text).toContain('two');
});

test('in version 2, braces are text in a page that has no sign of MDX', async () => {
  const files = (markdown) => ({ files: { 'docs/page.md': markdown } });
  const [plain, jsx] = ['Use {name} here.', '<p className="a">Hi</p>'];
  expect(await read(plain, { format: 'loose' }, files(plain))).toMatchObject({ text: plain, foreign: [] });
  expect((await read(jsx, { format: 'loose' }, files(jsx))).problems).toEqual([]);
});

test('an mdx-code-block is unwrapped, except in a sample', async () => {
  const block = fence('mdx-code-block', '<Admonition type="tip">Hot</Admonition>');
  expect((await read(block)).html).toContain('zp-alert--tip');
  expect((await read(`\`\`\`\`md\n${block}\`\`\`\``)).text).toContain('mdx-code-block');
});

test('headings have their ids', async () => {
  const page = await read('## One {/* #first */}\n\n## Two <!-- #second note -->\n\n## Kiln API', {
    anchorsKeepCase: true,
  });
  expect(page.headings.map(({ id, text }) => `${id} ${text}`)).toEqual([
    'first One',
    'second Two',
    'kiln-api Kiln API',
  ]);
  expect(page.anchors).toContain('Kiln-API');
});

test('fences that are marked as tabs make one group', async () => {
  const page = await read(
    fence('js tab={"span":2} title="a.js"', 'a') +
      fence('js', 'b') +
      fence('sh tab={"label":"A *shell*"}', 'c') +
      fence('js', 'd'),
  );
  expect(labelsOf(page)).toEqual(['JavaScript', 'A *shell*']);
  expect(page.html.match(/class="zp-tabs"/g)).toHaveLength(1);
  expect(page.text).toMatch(/a\.js a b A \*shell\* c d$/);
});

test('an npm2yarn fence has a tab for each package manager', async () => {
  const page = await read(fence('bash npm2yarn', 'npm install --save-dev kiln'), { packageManagers: ['yarn', 'pnpm'] });
  expect(page.text).toBe('npm npm install --save-dev kiln Yarn yarn add --dev kiln pnpm pnpm add --save-dev kiln');
});

test("a project's own comments mark lines", async () => {
  const page = await read(fence('js', '// This fails\nboom();'), {
    magicComments: { 'This fails': 'highlight-next-line' },
  });
  expect(page.html).toContain('zp-line--marked');
  expect(page.text).toBe('boom();');
});

test('dollars are text in a project with no plugin for formulas', async () => {
  expect((await read('$a$ and $b$', { math: false })).text).toBe('$a$ and $b$');
  expect((await read('$a$')).html).toContain('<math');
});

test('links and imports start from where Docusaurus lets them', async () => {
  const files = { 'docs/top.md': '', 'docs/a/top.md': '', 'docs/b/c.md': '', 'site/_part.mdx': 'Part' };
  const markdown = `import Part from '@site/_part.mdx';\n\n<Part />\n\n[1](b/c.md#x) [2](top.md) [3](/top.md) [4](pathname:///api/) ![5](@site/static/a.png)`;
  const page = await read(markdown, {}, { file: 'docs/a/page.md', files });
  const urls = page.holes.filter(({ kind }) => kind !== 'image-size').map(({ raw }) => raw);
  expect(urls).toEqual(['../b/c.md#x', 'top.md', '../top.md', '/api/', '../../site/static/a.png']);
  expect(page.text).toContain('Part');
});

test("a page's head and its internal parts are not shown", async () => {
  const page = await read(
    '<head>\n  <title>Tab</title>\n</head>\n\n<FbInternalOnly>Staff</FbInternalOnly>\n\n<OssOnly>All</OssOnly>',
  );
  expect(page).toMatchObject({ text: 'All', problems: [], foreign: [] });
});
