import { asKind } from '../../src/markdown/components/component-tag.js';
import { parse } from '../support/markdown.js';
import { parseWith } from './with-syntax.js';

const mdx = (source, options) => parse(source, { file: 'docs/page.mdx', ...options });
const compact = ({ html }) => html.replace(/>\s*\n\s*/g, '>').replace(/\s*\n\s*</g, '<');
const tab = (label, body) => `<div class="zp-tab"><p class="zp-tab__label">${label}</p><p>${body}</p></div>`;
const card = (title, body = '') => `<div class="zp-card"><p class="zp-card__title">${title}</p>${body}</div>`;

test.each([
  [
    '<Tabs values={[{ value: "a", label: "__a__" }]}>\n<TabItem value="a">b</TabItem>\n<TabItem value="c">d</TabItem>\n</Tabs>',
    `<div class="zp-tabs">${tab('__a__', 'b')}${tab('c', 'd')}</div>`,
  ],
  [
    '<Aside type="danger">a\nb</Aside>',
    '<aside class="zp-alert zp-alert--caution" role="note"><p class="zp-alert__title">content.danger</p><p>a\nb</p></aside>',
  ],
  [
    '<Details summary={<b>A</b>}>b</Details>',
    '<details class="zp-fold zp-fold--note"><summary>A</summary><p>b</p></details>',
  ],
  ['<Details>\n<summary>A</summary>\nb\n</Details>', '<details><summary>A</summary><p>b</p></details>'],
  ["import { Steps as S } from 'a';\n\n<S>\n1. a\n</S>", '<div class="zp-steps"><ol><li>a</li></ol></div>'],
  [
    '<FileTree>\n- src/ the *code*\n- a.md\n</FileTree>',
    '<div class="zp-file-tree"><ul><li class="zp-folder">src/<span class="zp-file-tree__remark"> the <em>code</em></span></li><li>a.md</li></ul></div>',
  ],
  [
    '<CardGrid>\n  <Card title="A" icon="x">b</Card>\n  <LinkCard title="C" href="c.md" description="D" />\n</CardGrid>',
    `<div class="zp-cards">${card('A', '<p>b</p>')}${card('<a href="c.md">C</a>', '<p>D</p>')}</div>`,
  ],
  ['<LinkButton href="a.md">\n  A\n</LinkButton>', '<a href="a.md" class="zp-button zp-button--primary">A</a>'],
  ['<Link to="a.md">A</Link> b <Icon name="x" />', '<p><a href="a.md">A</a> b </p>'],
  ['a <Badge text="New" variant="success" />', '<p>a <small class="zp-badge zp-badge--tip">New</small></p>'],
  [
    '<LiteYouTubeEmbed id="x1" title="Talk" />',
    `<div class="zp-cards">${card('<a href="https://www.youtube.com/watch?v=x1">Talk</a>')}</div>`,
  ],
  [
    "<ThemedImage alt=\"A\" sources={{ light: useBaseUrl('/l.png'), dark: '/d.png' }} />",
    '<img src="/l.png" alt="A" class="zp-light-only"><img src="/d.png" alt="A" class="zp-dark-only" loading="lazy">',
  ],
  ['<TOCInline toc={toc} />\n<Head>\n<title>A</title>\n</Head>', ''],
])('shows %j as ours', async (source, html) => {
  const page = await mdx(source);
  expect([compact(page), page.problems, page.foreign]).toEqual([html, [], []]);
});

test.each([
  '<Code lang="js" title="T" code={`\n    a(<b>)\n      *c*\n`} />',
  'import code from \'./a.js?raw\';\n\n<Code lang="js" title="T" code={code} />',
  'import code from \'!!raw-loader!./a.js\';\n\n<CodeBlock language="js" title="T">\n  {code}\n</CodeBlock>',
  'export const code = "a(<b>)\\n  *c*";\n\n<CodeBlock className="language-js" title="T">{code}</CodeBlock>',
])('shows %j as a fence would', async (source) => {
  const { html } = await parse('```js title="T"\na(<b>)\n  *c*\n```');
  const page = await mdx(source, { files: { 'docs/a.js': 'a(<b>)\n  *c*\n' } });
  expect(page).toMatchObject({ html, foreign: [] });
  expect(page.markdown ?? source).toContain('a(<b>)');
});

describe.each(['docs/page.md', 'docs/page.mdx'])('an unknown component in %s', (file) => {
  test.each([
    ['a <Term>*b*</Term> c', '<p>a <em>b</em> c</p>'],
    ['a <Term href="b.md">c</Term>', '<p>a <a href="b.md">c</a></p>'],
    ['a <Term href="b.md" />', '<p>a <a href="b.md">b.md</a></p>'],
    ['<Term href="b.md">\n\n[c](c.md)\n\n</Term>', '<div><p><a href="c.md">c</a></p> <a href="b.md">b.md</a></div>'],
    ['<Term title="B">a</Term> c', '<p><span>a (<span>B</span>)</span> c</p>'],
    ['<Term title="B" href="b.md">a</Term>', '<figure><figcaption><a href="b.md">B</a></figcaption><p>a</p></figure>'],
    [
      '<Term caption="`B<T>`">\n\na\n\n</Term>\n\nc',
      '<figure><p>a</p><figcaption><code>B&lt;T&gt;</code></figcaption></figure><p>c</p>',
    ],
    ['<Term caption="B">\n\nc', '<figure><figcaption>B</figcaption></figure><p>c</p>'],
  ])('keeps the words of %j', async (source, html) => {
    const page = await parse(source, { file });
    expect([compact(page), page.problems]).toEqual([html, []]);
    expect(page.foreign).toMatchObject([{ kind: 'The component <Term>', count: 1, file, line: 1 }]);
  });

  test('is counted once a name', async () => {
    const { foreign } = await parse('<One />\n\na <Two /> <One />', { file });
    expect(foreign.map(({ count, line }) => [count, line])).toEqual([
      [2, 1],
      [1, 3],
    ]);
  });

  test.each([
    ['warning', '.zp-alert--warning'],
    ['details', '<summary>T</summary>'],
    ['tabs', '.zp-tabs'],
    ['tab', 'zp-tab__label">T'],
    ['cards', '.zp-cards'],
    ['card', '<a href="b.md">T</a>'],
    ['steps', '.zp-steps'],
    ['badge', '.zp-badge'],
    ['button', '<a href="b.md" class="zp-button'],
    ['figure', '<figcaption>'],
    ['kbd', '<kbd>'],
    ['content', '<p>words</p>'],
  ])('can be mapped to %s', async (kind, markup) => {
    const page = await parse('<Own title="T" href="b.md">words</Own>', { file, components: { Own: kind } });
    expect(page.html).toContain(markup.replace(/^\./, ''));
    expect([page.html.includes('words'), page.foreign]).toEqual([true, []]);
  });

  test.each([
    '<my-own>\n\nb <Other />\n\n</my-own>',
    '<my-own>b\n\nb</my-own>',
    '<my-own>\n<Aside>b</Aside>\n</my-own>',
  ])('can be hidden: %j', async (source) => {
    const page = await parse(`a\n\n${source}\n\nc`, { file, components: { 'my-own': 'hidden' } });
    expect([page.text, page.foreign]).toEqual(['a c', []]);
  });
});

test("a dialect sees a tag's import and literal attributes", async () => {
  const component = (tag) =>
    tag.imported?.from === 'kit' && tag.imported.name === 'Chip'
      ? asKind('badge', tag, { text: tag.attributes.words.join?.('+') })
      : undefined;
  const { html } = await parseWith(
    { component },
    "import { Chip as C } from 'kit';\n\n<C words={['a', 1]} />",
    'a.mdx',
  );
  expect(html).toBe('<small class="zp-badge">a+1</small>');
});
