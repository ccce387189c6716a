import { LIMITS } from '../../src/core/limits.js';
import { parse } from '../support/markdown.js';

test('cuts the text into sections, code included and controls left out', async () => {
  const { sections, wordCount } = await parse('Lead\n\n# One[^n]\n\n- a\n- b\n\n## Two\n\n    x  y\n\n[^n]: note');
  expect(sections).toEqual([
    { id: '', heading: '', text: 'Lead' },
    { id: 'one', heading: 'One', text: 'a b' },
    { id: 'two', heading: 'Two', text: 'x y note' },
  ]);
  expect(wordCount).toBe(8);
});

test('counts a CJK character as half a word', async () => {
  expect((await parse('設定方法。 two words')).wordCount).toBe(4);
});

test('takes the first paragraph that says something', async () => {
  const skipped = '# T\n\n[![b](b.svg)](x) | [Docs](y)\n\n> [!NOTE]\n> No.\n\n:::tip\nNo.\n:::\n\n';
  expect((await parse(`${skipped}The *real*\none.`)).firstParagraph).toBe('The real one.');
  expect((await parse('word '.repeat(100))).firstParagraph).toMatch(/^(word ){59}word…$/);
});

test('measures a lead heading only on a page with no H1', async () => {
  const { pieces, leadHeadingLength } = await parse('<!-- note -->\n## Lead\n\nText');
  expect(pieces[0].slice(leadHeadingLength)).toBe('<p>Text</p>\n');
  expect((await parse('## Lead\n\n# Title')).leadHeadingLength).toBeUndefined();
  expect((await parse('## [Lead](a.md)')).leadHeadingLength).toBeUndefined();
});

test('gathers what the audit needs', async () => {
  const at = (line) => ({ file: 'docs/page.md', line });
  const { audit } = await parse(
    '[![Logo](a.png)](a.md) www.example.org\n[Go <img src="b.png">](b.md)\nA TODO here, `TODO` not <!-- TBD -->\n\n```\nTBD\n```',
  );
  expect(audit).toEqual({
    webLinks: [{ ...at(1), url: 'http://www.example.org' }],
    images: [
      { ...at(1), src: 'a.png', alt: 'Logo', raw: false, inLinkWithText: false },
      { ...at(2), src: 'b.png', raw: true, inLinkWithText: true },
    ],
    links: [
      { ...at(1), text: 'Logo' },
      { ...at(2), text: 'Go' },
    ],
    bareFences: [at(5)],
    placeholders: [{ ...at(3), marker: 'TODO', context: 'A TODO here,' }],
  });
});

test('gives an empty document and an error for a file that is too large or not text', async () => {
  const large = await parse(Buffer.alloc(LIMITS.pageBytes + 1, 'a'));
  expect([large.html, large.diagnostics[0].code]).toEqual(['', 'page-too-large']);
  const binary = await parse('# A\n\0\0\0');
  expect([binary.html, binary.diagnostics[0].code]).toEqual(['', 'file-not-text']);
});

test('keeps pages apart when they are parsed at once', async () => {
  const pages = await Promise.all(
    ['a', 'b'].map((name, index) => parse(`${'\n'.repeat(index)}$x$ [^1]\n\n[l](${name})\n\n[^1]: ${name}`)),
  );
  expect(pages.map(({ holes, text }) => [holes[0].raw, holes[0].line, text])).toEqual([
    ['a', 3, 'x l a'],
    ['b', 4, 'x l b'],
  ]);
});

test('names the kind of each diagram once', async () => {
  const diagrams = [
    'graph TD;',
    '---\ntitle: pie\n---\n%%{init: {\n"a": 1}}%%\n%% gantt\n  stateDiagram-v2',
    'graph LR',
    '%% none',
  ];
  const { diagramKinds } = await parse(diagrams.map((diagram) => `\`\`\`mermaid\n${diagram}\n\`\`\``).join('\n'));
  expect(diagramKinds).toEqual(['graph', 'stateDiagram-v2', '']);
});
