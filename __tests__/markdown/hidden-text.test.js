import { foreignDiagnostic } from '../../src/markdown/foreign.js';
import { parse } from '../support/markdown.js';

const mdx = { file: 'docs/a.mdx' };
const components = { Internal: 'hidden' };
const dialect = (name, options = {}) => ({ dialect: { name, options } });

describe('the Markdown copy', () => {
  test.each([
    ['a {/* SECRET */} b `{/* SECRET */}`', 'a  b `{/* SECRET */}`', mdx],
    ['a\n\n{/*\n```\nSECRET\n*/}\n\nb', 'a\n\nb', mdx],
    ['> a {/* SECRET\n> SECRET */} b', '> a  b', mdx],
    ['| a |\n| - |\n| {/* SECRET \\| x */} |', '| a |\n| - |\n|  |', mdx],
    ['{false && <p>SECRET</p>}\n\na', 'a', mdx],
    ['export const x = "SECRET"\nexport const y = "b"\n\na {y}', 'a b', mdx],
    ['a <Internal x={1 > 0}>SECRET</Internal> b', 'a  b', { ...mdx, components }],
    [
      '<Internal>\n\n<Internal>1</Internal>\n\n```\n</Internal>\n```\n\nSECRET\n\n</Internal>\n\na',
      'a',
      { components },
    ],
    [
      '<Internal>\n\n:::include{src="_b.md"}\n\n</Internal>\n\na',
      'a',
      { components, files: { 'docs/_b.md': 'SECRET' } },
    ],
    ['::: internal SECRET\n:::tip\nSECRET\n:::\n\n```\nSECRET\n```\n:::\n\na', 'a', { components }],
    ['> a\n>\n> :::Internal\n> SECRET\n> :::', '> a\n>\n> ', { components }],
    [
      'a[^1] <Internal>[^1][^2]</Internal>\n\n[^1]: b\n[^2]: SECRET\n\n    - SECRET',
      'a[^1] \n\n[^1]: b\n',
      { components },
    ],
    [':::include{src="_b.md"}', 'a ', { files: { 'docs/_b.md': 'a <!-- SECRET -->' } }],
    ['<script>\n`SECRET <b>\n</script>\n\n`<script>`', '`<script>`', dialect('mkdocs')],
    ['a <!-- SECRET -->\n\n<!--\nSECRET', 'a \n\n', dialect('mkdocs')],
    ['{::comment}\nSECRET\n{:/comment}\n\na {::comment}SECRET{:/}', 'a ', dialect('jekyll')],
    ['{% if false %}SECRET{% endif %}a{% comment %}SECRET{% endcomment %}', 'a', dialect('jekyll')],
    ['{% if false %}SECRET{% endif %}a{# SECRET #}', 'a', dialect('mkdocs', { macros: {} })],
  ])('of %j is %j', async (page, expected, options) => {
    const { markdown, isCopiedAsWritten } = await parse(page, options);
    expect([markdown, isCopiedAsWritten]).toEqual([expected, undefined]);
  });

  test.each([
    ['<script setup>\nconst a = "SECRET"\n</script>\n\na <b v-if="false">SECRET</b>', dialect('vitepress')],
    ['a\n\n{% if $x %}\nSECRET\n{% /if %}\n\n<!-- SECRET -->', { ...dialect('starlight'), file: 'docs/a.mdoc' }],
  ])('of %j hides what the page does', async (page, options) => {
    const { markdown, text } = await parse(page, options);
    expect([markdown.trim(), text]).toEqual(['a', 'a']);
  });

  test("of a plain page is its file, though its comments are left out of the site's whole text", async () => {
    const { markdown, isCopiedAsWritten } = await parse('a <!-- SECRET -->\n\n[//]: # (SECRET)\n\n`<!-- b -->`');
    expect([markdown, isCopiedAsWritten]).toEqual(['a \n\n`<!-- b -->`', true]);
  });
});

describe('a name that the config hides', () => {
  test.each([
    ['a\n\n<Internal>\n\nSECRET\n\n## SECRET', 3],
    ['a\n\n<Internal>\nSECRET', 3],
    ['a <Internal to="staff">SECRET\n\nSECRET', 1],
    ['<Internal>SECRET</Internal>\n\na\n\n<Internal>\n\nSECRET', 5],
    ['a\n\n<Internal>\n\n<Internal>SECRET</Internal>\n\nSECRET', 3],
  ])('hides the rest of %j, and says so', async (page, line) => {
    for (const file of ['docs/a.md', 'docs/a.mdx']) {
      const { text, markdown, isCopiedAsWritten, problems } = await parse(page, { file, components });
      expect([text, markdown.trim(), isCopiedAsWritten]).toEqual(['a', 'a', undefined]);
      expect(problems).toEqual([`container-unclosed ${file}:${line}`]);
    }
  });

  test.each(
    [
      ['{{< Internal >}}SECRET{{< /Internal >}}'],
      ['{{% internal to="SECRET" %}}\n\n## SECRET\n\n{{% /internal %}}', mdx],
      ['{{< internal "SECRET" >}}'],
      ['{% internal %}\nSECRET\n{% endinternal %}', dialect('jekyll')],
      ['```{internal}\nSECRET\n```'],
      [':::{internal}\nSECRET\n:::'],
      ['{internal}`SECRET` :internal[SECRET]'],
      ['<Internal to="SECRET" />'],
    ].map(([use, options]) => ({ use, options })),
  )('is hidden in $use', async ({ use, options }) => {
    const page = `a\n\n${use}\n\nb \`<Internal>\``;
    const { text, markdown, isCopiedAsWritten, problems, foreign } = await parse(page, { ...options, components });
    expect([text, markdown.replace(/\s+/g, ' ')]).toEqual(['a b <Internal>', 'a b `<Internal>`']);
    expect([isCopiedAsWritten, problems, foreign]).toEqual([undefined, [], []]);
  });
});

describe('syntax that stays on the page', () => {
  const messagesOf = async (page, options) => (await parse(page, options)).foreign.map(foreignDiagnostic);

  test.each(
    [
      ['[a]({{< relref "b" >}})', 'relref'],
      ['{{% note %}}\na\n{{% /note %}}', 'note'],
      ['{% youtube "a" %}\na\n{% endyoutube %}', 'youtube'],
      ['{{ cone_table }}', 'cone_table'],
      ['{{ table("a") }}', 'table'],
      ['See {py:func}`a`.', 'py:func'],
      ['```{toctree}\na\n```', 'toctree'],
      [':::{grid} 2\na\n:::', 'grid'],
      ['/// added | v2\n///', 'added'],
      ['/// added | v2\n///', 'added', dialect('mkdocs')],
      ['{% if a %}b{% else %}c{% endif %}', 'NAME'],
    ].map(([page, name, options]) => ({ page, name, options })),
  )('$page is one notice', async ({ page, name, options }) => {
    const message = expect.stringContaining(`new component ${name}"`);
    expect(await messagesOf(`# A\n\n${page}`, options)).toMatchObject([{ severity: 'notice', line: 3, message }]);
  });

  test.each([
    '${{ secrets }} and ${{ env.A }}',
    '`{{< a >}}`, \\{{ a }}, <code>{% a %}</code> <!-- {{ a }} -->',
    '```\n{{ a }}\n```\n\n    {% a %}',
    '$x^{{n}} + \\frac{{a}}{b}$ and {a, b} and {{1, 2}, {3}}',
    '```{r}\na\n```',
    '/// Adds one',
    '100{% of it',
    'Let f(x)=\ny, and\n(a)= b',
  ])('%j is no such syntax', async (page) => expect(await messagesOf(page)).toEqual([]));

  test("MyST's targets are one notice", async () => {
    expect(await messagesOf('(a-b)=\n## A\n\n(c)=\n## C')).toMatchObject([
      { code: 'syntax-shown', line: 1, message: expect.stringMatching(/MyST target.*2 times/) },
    ]);
  });

  test('a sample that a generator shows on purpose is no such syntax', async () => {
    expect(await messagesOf('{% raw %}{{ a }}{% endraw %}', dialect('jekyll'))).toEqual([]);
  });

  test('an unknown tag names the attributes that are lost, and the command', async () => {
    const [{ message }] = await messagesOf('<Listing number="1" class="a" />\n\n<Listing file="b" caption="c" />');
    expect(message).toMatch(/2 times.*loses its "number", "file"\..*new component Listing"/);
  });

  test.each([
    ['<Since v="1" />', 1],
    ['a <Since v="1"></Since>', 1],
    ['<Since>1</Since> <Since text="1" />', 0],
  ])('the mapped tag in %j is reported %i times as empty', async (page, count) => {
    expect(await messagesOf(page, { components: { Since: 'badge' } })).toHaveLength(count);
  });
});

test('JSX that nests in attributes is held to the limit', async () => {
  const page = `${'<A b={'.repeat(2000)}1${'} />'.repeat(2000)}`;
  expect((await parse(page, mdx)).diagnostics).toMatchObject([{ code: 'markdown-too-deep' }]);
});
