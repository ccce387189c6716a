import { parse } from '../support/markdown.js';
import { parseWith } from './with-syntax.js';

const mdx = (source, options) => parse(source, { file: 'docs/page.mdx', ...options });
const htmlOf = async (source, options) => (await mdx(source, options)).html.replace(/\s*\n\s*/g, '');
const foreignOf = ({ foreign }) => foreign.map(({ kind, count, line }) => `${kind} ${count}x from ${line}`);

test.each([
  "import A from 'a';\nimport {\n  B,\n\n  C as D,\n} from 'b'\n\na",
  "import 'a.css'\na",
  "export const A = () => (\n  <p>\n    Don't\n\n  </p>\n);\n\na",
  'export const code = `\n\n# no heading\n\n`;\n\na',
  '{/* one\n\n# two */}\n\na',
  '{\n  // one\n}\na',
  'a{/* } */}',
  '<!-- one -->\na',
  '<>\n  a\n</>',
  '        a',
])('shows only the word of %j', async (source) => {
  const page = await mdx(source);
  expect([page.html, page.firstParagraph, page.problems, page.foreign]).toEqual(['<p>a</p>', 'a', [], []]);
});

test.each([
  'import the file first.',
  'export PATH=bin',
  'A { brace, {{name}}, {a b} and 1 < 2.',
  'A List<Item> of <file-name>.',
])('leaves %j as text', async (source) => {
  expect(await mdx(source)).toMatchObject({ text: source, problems: [], foreign: [] });
});

test('shows the value of a literal, and of a name that stands for one', async () => {
  const source =
    "---\ncone: 6\n---\nexport const kiln = { sizes: [1, -2] };\n\n{'*a*'}{' '}{3} {`<${kiln.sizes[1]}>`} {frontMatter.cone}{null} `{b}`";
  expect(await mdx(source)).toMatchObject({ html: '<p>*a* 3 &lt;-2&gt; 6 <code>{b}</code></p>', foreign: [] });
});

test('runs no expression, and counts those that it leaves out', async () => {
  const page = await mdx(
    'a {1 + 1}\n\n{list.map((x) => (\n\n  <li>{x}</li>\n))}\n\n{frontMatter.constructor}\n\n<a href={url}>b</a>',
  );
  expect(page.html).toBe('<p>a </p><p><a>b</a></p>');
  expect(foreignOf(page)).toEqual(['A JavaScript expression 4x from 1']);
});

test.each([
  [
    '<div className="a" style={{ marginTop: 4, opacity: 0.5 }}>\n  *b*\n</div>',
    '<div class="a" style="margin-top: 4px; opacity: 0.5"><p><em>b</em></p></div>',
  ],
  [
    '<details open>\n<summary>A *b*</summary>\nc\n</details>',
    '<details open><summary>A <em>b</em></summary><p>c</p></details>',
  ],
  ['<p align="center">\n  a\n</p>', '<p align="center">a</p>'],
  ['<img src={require("./a b.png").default} width={5} alt="&amp;" />', '<img src="a b.png" width="5" alt="&amp;">'],
  ["import a from '../a.png';\n\n<img src={a.src} />", '<img src="../a.png">'],
  ["<img src={useBaseUrl('img/a.png')} />", '<img src="/img/a.png">'],
  ['> <b\n>   title="a">b</b>', '<blockquote><p><b title="a">b</b></p></blockquote>'],
  ['<Kbd>a</Kbd>', '<p><kbd>a</kbd></p>'],
  ['# A {#b}', '<h1 id="b">A</h1>'],
])('reads the HTML in %j', async (source, html) => {
  expect(await htmlOf(source)).toBe(html);
});

test('holds JSX to the rules of raw HTML', async () => {
  const page = await mdx('<a href={"javascript:x"} onclick="x">a</a>\n\n<style>{`a { b: c }`}</style>');
  expect(page.html).toBe('<p><a>a</a></p>');
  expect(page.diagnostics.map(({ code }) => code)).toEqual(['html-removed', 'html-unsafe-url', 'html-removed']);
});

test('reads blocks at any indentation', async () => {
  const source =
    '<div>\n        a\n        - b\n          - c\n\n            ~~~\n            d\n                ~~~\n        # E\n        </div>\nf';
  const { html, text, headings } = await mdx(source);
  expect(html).toMatch(/^<div>\s*<p>a<\/p><ul><li>b<ul><li>/);
  expect([text, headings.length]).toEqual(['a b c d E f', 1]);
  expect(await htmlOf('<div>\n      ~~~\n    a\n        b\n           ~~~\n</div>')).toContain('<code>ab</code>');
});

test('includes an imported Markdown file, with its own imports, lines and props', async () => {
  const files = {
    'docs/parts/_a.mdx':
      "---\ntitle: A\n---\nimport B from './_b.md';\n\n## For {props.who}\n\n[link](x.md) and <B />.",
    'docs/parts/_b.md': '{braces}',
  };
  const page = await mdx('import A from \'@site/docs/parts/_a.mdx\';\n\n<A who="you" />\n<A\n  who="me" />', { files });
  expect(page.text).toBe('For you link and {braces}. For me link and {braces}.');
  expect(page.holes[0]).toMatchObject({ raw: 'x.md', file: 'docs/parts/_a.mdx', line: 8 });
  expect(page.markdown).not.toMatch(/<A|<B|who="me"/);
  expect([page.problems, page.foreign]).toEqual([[], []]);
});

test.each([
  ["import A from './a.mdx';\n\n<A />", 'include-cycle docs/a.mdx:3'],
  ["import A from './a.mdx';\n\nb <A />", 'include-cycle docs/a.mdx:3'],
  ["import A from './none.mdx';\n\n<A />", 'include-missing docs/page.mdx:3'],
  ["import a from '../.env?raw';\n\n<Code code={a} />", 'include-refused docs/page.mdx:1'],
])('reports the import in %j', async (source, problem) => {
  const page = await mdx(source, { files: { 'docs/a.mdx': source, '.env': 'SECRET' } });
  expect(page.problems).toEqual([problem]);
  expect(page.html).not.toContain('SECRET');
});

test('reads a Markdown page as MDX if its dialect says so', async () => {
  expect((await parseWith({ holdsMdx: () => true }, '    {"a"}')).html).toBe('<p>a</p>');
  expect((await parseWith({ holdsMdx: () => false }, '{"a"}')).html).toBe('<p>{&quot;a&quot;}</p>');
});

test('refuses a page of braces that would be read again and again', async () => {
  expect((await mdx(`a ${'{/* '.repeat(20_000)}`)).problems).toEqual(['page-too-complex docs/page.mdx:undefined']);
});

describe('an imported name', () => {
  const files = {
    'docs/kiln.json': '{ "cones": { "top": 10 } }',
    'docs/links.ts': `import kiln from './kiln.json';
export const TOP: number = kiln.cones.top;
export const NOW = Date.now();
export default { home: 'Home' } as const;`,
    'docs/a.js': `import b from './b';\nexport default b;`,
    'docs/b.js': `import a from './a';\nexport default a;`,
    'docs/.secret.json': '{ "word": "KEPTBACK" }',
  };
  const show = (imports, text) => parse(`import ${imports};\n\n${text}`, { file: 'docs/page.mdx', files });

  test("shows a literal of the project's JSON files and modules", async () => {
    const page = await show(`links, { TOP as top } from './links'`, '{links.home} {top}');
    expect([page.text, page.foreign]).toEqual(['Home 10', []]);
  });

  test.each([`{ NOW as value } from './links'`, `value from './a'`, `{ word as value } from './.secret.json'`])(
    'shows nothing for %s',
    async (imports) => {
      const page = await show(imports, 'Is {value}.');
      expect([page.text, page.foreign.length]).toEqual(['Is .', 1]);
    },
  );
});

describe('an unknown component', () => {
  const show = (markdown) => parse(markdown, { file: 'docs/page.mdx' });

  test('keeps its id and its description', async () => {
    const page = await show('<Mark id="here" />\n\n<Link id="there" />\n\n<Tile title="Ash" description="Grey." />');
    expect([page.anchors, page.text]).toEqual([['here', 'there'], 'Ash Grey.']);
  });

  test('is a link only if its "to" is a path', async () => {
    const { html } = await show('<Go to="body">a</Go> <Go to="https://example.org/">b</Go>');
    expect(html.match(/<a .*?<\/a>/g)).toEqual([expect.stringContaining('>b<')]);
  });
});
