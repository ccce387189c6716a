import fc from 'fast-check';
import { parse as parseHtml } from 'parse5';
import { parse } from '../support/markdown.js';

const SETTINGS = { seed: 20240101, numRuns: 300 };

const NAMES = `Tabs TabItem Aside Steps FileTree Card LinkButton Link Badge Code CodeBlock Image Details Head YouTube
  DocCardList Own Gone Keys Fold A.B a b p div li table td h2 pre summary script style svg iframe main`.split(/\s+/);
const ATTRIBUTES = [
  ...['', '', ' /', '\n  title="*a* <b>"\n', ' caption={<i>a</i>}', ' id="a"', ' {...rest}', ' code={`a\n\nb`}'],
  ...[' href="javascript:x"', ' to={"javascript:x"}', ' src={`data:text/html,x`}', ' onClick={() => x}'],
  ...[' style={{ background: "url(x)" }}', ' values={[null, { value: {} }]}', ' __proto__={{ a: 1 }}', ' href={a}'],
];
const SYNTAX = [
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    '\n    ',
    '\n\t\t',
    ' ',
    'a',
    '- ',
    '1. ',
    '> ',
    '# ',
    '*',
    '`',
    '```',
    '\n~~~\n',
    '$',
  ],
  ...[
    '{',
    '}',
    '{/*',
    '*/}',
    '{"<script>"}',
    '{a}',
    '{a.b(',
    '"',
    "'",
    '<',
    '>',
    '<>',
    '</>',
    '\\',
    '[',
    '](a)',
    '{#a}',
  ],
  ...[
    '\nimport ',
    "a from './a.png'\n",
    '\nexport const a = ',
    "'javascript:x'\n",
    '`${a}${a}`',
    '/(/',
    '1n',
    '\ud800',
  ],
  ...[
    '\n:::tip\n',
    '\n:::\n',
    '\n|a|\n|-|\n',
    '[^a]',
    '\n[^a]: ',
    '\n---\n',
    '<!--',
    '{/* zeropress-ignore */}',
    '{{ v }}',
  ],
];
const OPTIONS = {
  components: { Gone: 'hidden', Keys: 'kbd', Fold: 'details' },
  variables: { v: '<script>' },
};

const name = fc.constantFrom(...NAMES);
const piece = fc.oneof(
  fc.tuple(name, fc.constantFrom(...ATTRIBUTES)).map(([tag, attributes]) => `<${tag}${attributes}>`),
  name.map((tag) => `</${tag}>`),
  { arbitrary: fc.constantFrom(...SYNTAX), weight: 3 },
);
const page = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

function elementsOf(node) {
  return (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
}

test('any MDX, and any component in Markdown, gives safe HTML that stays in its box', async () => {
  const file = fc.constantFrom('docs/page.mdx', 'docs/page.mdx', 'docs/page.md');
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: page, weight: 9 }, fc.string({ unit: 'binary' })),
    file,
    async (source, file) => {
      const { html, holes, diagnostics } = await parse(source, { ...OPTIONS, file });
      expect(diagnostics.filter(({ code }) => code.startsWith('page-too'))).toEqual([]);
      const lineCount = source.split(/[\r\n]/).length;
      expect(holes.filter(({ line }) => !(line >= 1 && line <= lineCount))).toEqual([]);

      const elements = elementsOf(parseHtml(`<!doctype html><main><div>${html}<wbr></div></main>`));
      const isScript = ({ name, value }) =>
        /^on/.test(name) || (/^(?:href|src|style)$/.test(name) && /^(?:javascript|data):|url\(/.test(value));
      expect(elements.filter(({ tagName }) => /^(?:script|style|svg)$/.test(tagName))).toHaveLength(0);
      expect(elements.flatMap(({ attrs }) => attrs).filter(isScript)).toEqual([]);
      const box = elements.find(({ tagName }) => tagName === 'main').childNodes[0];
      expect(elementsOf(box).at(-1)?.tagName).toBe('wbr');
    },
  );
  await fc.assert(property, SETTINGS);
});
