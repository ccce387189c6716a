import fc from 'fast-check';
import { parse as parseHtml } from 'parse5';
import { MDBOOK, MKDOCS, parse } from '../support/markdown.js';

const SETTINGS = { seed: 20240101, numRuns: 400 };

const TAGS = `a b p div li ul dd dt table tr td caption col h1 h2 details ruby rt pre span iframe img video input script
  style svg math mtext textarea title noscript template select form button main body xmp plaintext Tabs Badge`.split(
  /\s+/,
);
const ATTRIBUTES = [
  '',
  '',
  '/',
  ' markdown',
  ' id="a"',
  ' onerror=alert(1)',
  ' href="javascript:alert(1)"',
  ' href="&#1;java\nscript&colon;x"',
  ' src="data:text/html,x" srcdoc="x"',
  ' src="https://example.org" title="</iframe><script>x</script>"',
  ' style="background:url(javascript:x)"',
];
const SYNTAX = [
  ...'\n,\n,\n\n,\n\n,    ,  , ,a,- ,- [x] ,1. ,> ,> [!TIP]\n,# ,*,~,==,^,`,```,$,$$,\\,[,],![,",<,>,&,{,},: ,|'.split(
    ',',
  ),
  ...['<!--', '-->', '<![CDATA[', '<?', '\n|a|\n|-|\n', '[^a]', '\n[^a]: ', '](javascript:x)', '](a)', '{#a}'],
  ...['{: onclick=x href=javascript:x }', '\n:::tip\n', '\n:::\n', '\n::card{to=javascript:x}\n', '\n::\n'],
  ...[
    '\n!!! tip\n    ',
    '\n=== "a"\n    ',
    '\n: ',
    '\n*[a]: "\n',
    '\n--8<--\n',
    '{{#include a}}',
    ':smile:',
    'www.a.b',
  ],
  ...[
    '$\\text{<script>}$',
    '$\\href{javascript:x}{a}$',
    '$\\color{"onclick="}a$',
    '$\\ref{"><a}$',
    '\ud800',
    '__proto__',
  ],
];

const name = fc.constantFrom(...TAGS);
const piece = fc.oneof(
  fc.tuple(name, fc.constantFrom(...ATTRIBUTES)).map(([tag, attributes]) => `<${tag}${attributes}>`),
  name.map((tag) => `</${tag}>`),
  { arbitrary: fc.constantFrom(...SYNTAX), weight: 2 },
);
const page = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
const dialect = fc.constantFrom({}, MKDOCS, MDBOOK);

function elementsOf(node) {
  return (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));
}

test('safe HTML holds no script, repeats no id and stays in its box when a browser reads it', async () => {
  const property = fc.asyncProperty(page, dialect, async (markdown, options) => {
    const { html } = await parse(markdown, options);
    const elements = elementsOf(parseHtml(`<!doctype html><main><div>${html}<wbr></div></main>`));
    const attributes = elements.flatMap(({ attrs }) => attrs);
    const ids = attributes.filter(({ name }) => name === 'id').map(({ value }) => value);
    const isScript = ({ name, value }) =>
      /^on|^srcdoc$/.test(name) ||
      (name === 'style' && value.includes('url(')) ||
      (/^(?:href|src)$/.test(name) && /^(?:javascript|data):/.test(URL.parse(value, 'https://example.org')?.protocol));

    expect(elements.filter(({ tagName }) => /^(?:script|style|svg|form|textarea)$/.test(tagName))).toHaveLength(0);
    expect(attributes.filter(isScript)).toEqual([]);
    expect(ids).toEqual([...new Set(ids)]);
    const box = elements.find(({ tagName }) => tagName === 'main').childNodes[0];
    expect(elementsOf(box).at(-1)?.tagName).toBe('wbr');
    expect(elements.at(-1)).toBe(elementsOf(box).at(-1));
  });
  await fc.assert(property, SETTINGS);
});

test('any text gives a document whose holes are on its lines', async () => {
  const text = fc.oneof(page, fc.string({ unit: 'binary' }));
  const property = fc.asyncProperty(
    text,
    dialect,
    fc.constantFrom('safe', 'trusted'),
    async (markdown, options, html) => {
      const { pieces, holes } = await parse(markdown, { ...options, html });
      expect(pieces).toHaveLength(holes.length + 1);
      const lineCount = markdown.split(/[\r\n]/).length;
      expect(holes.filter(({ line }) => !(line >= 1 && line <= lineCount))).toEqual([]);
    },
  );
  await fc.assert(property, SETTINGS);
});
