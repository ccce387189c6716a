import { LIMITS } from '../../src/core/limits.js';
import { outline, split } from '../support/inputs.js';

test.each([
  ['YAML', '---\ntitle: A\ntags:\n  - x\n---\nBody', 5, 3],
  ['YAML that ends in dots', '--- \ntitle: A\ntags: [x]\n...\nBody', 4, 3],
  ['YAML after a blank line', '\n---\ntitle: A\ntags: [x]\n---\nBody', 5, 4],
  ['TOML', '+++\ntitle = "A"\ntags = ["x"]\n+++\nBody', 4, 3],
  ['JSON', '{\n  "title": "A",\n  "tags": ["x"],\n}\nBody', 4, 3],
  ['JSON between rules', '---\n{ "title": "A",\n"tags": ["x"] }\n---\nBody', 4, 3],
  ['a named language', '---toml\ntitle = "A"\ntags = ["x"]\n---\nBody', 4, 3],
])('reads %s', (_name, text, lineOffset, tagsLine) => {
  const page = split(text);
  expect(page).toMatchObject({ markdown: 'Body', lineOffset, found: [] });
  expect(page.frontMatter.values).toEqual({ title: 'A', tags: ['x'] });
  expect(page.frontMatter.lines['/tags']).toBe(tagsLine);
});

test.each(['---\n---\nBody', '---\n\n---\nBody', '---\n# a comment\n---\nBody', '+++\n+++\nBody'])(
  '%j is empty',
  (text) => {
    expect(split(text)).toMatchObject({ frontMatter: { values: {} }, markdown: 'Body', found: [] });
  },
);

test.each([
  '# Plain',
  '---\n\nOne rule.',
  '---\n\n# Two rules\n\nKeep this.\n\n---\n\nAnd this.',
  '---\n\n# Only a heading\n\n---\n',
  '---\n\n# Title\n\nNote: a sentence.\n\n---\n',
  '---\n\n- [a](a.md)\n- b: c: d\n\n---\n',
  '---\nA heading\n---\n',
  '----\ntitle: A\n----\n',
  '{{ name }}\n',
  '{"a": 1} is an object.\n',
])('%j is all Markdown', (text) => {
  expect(split(text)).toEqual({
    frontMatter: { values: {}, lines: {}, spellings: {} },
    markdown: text,
    lineOffset: 0,
    found: [],
  });
});

test.each([
  'Part two: upgrades',
  'Steps:',
  '[WIP] Plans',
  '`build` command',
  '@scope/name',
  '"Quoted" words',
  '*New* look',
])('the title %s needs no quotes', (title) => {
  const { frontMatter, found } = split(`---\ntitle: ${title}\ndescription: One: two\nnote: |\n  a: b: c\n---\n`);
  expect(frontMatter.values).toEqual({ title, description: 'One: two', note: 'a: b: c\n' });
  expect(found).toEqual([]);
});

test.each([
  ['tags: [\n  a,\n  b\n]', { tags: ['a', 'b'] }],
  ['tags: [\n"a",\n"b"\n] # all', { tags: ['a', 'b'] }],
  ['list:\n  - a: {\n      b: 1\n    }', { list: [{ a: { b: 1 } }] }],
  ['title: "One\ntwo"', { title: 'One two' }],
])('brackets and quotes may close without indentation: %j', (yaml, values) => {
  expect(split(`---\n${yaml}\nlast: 1\n---\n`).frontMatter.values).toEqual({ ...values, last: 1 });
});

test.each([
  ['---\ntitle: Fine\ntags: [one, two\n---\n', 3],
  ['---\ntitle: "Open\ndraft: true\n---\n', 3],
  ['---\ntitle: A\n\tdraft: true\n---\n', 3],
  ['---\ntitle:A\n---\n', 2],
  ["---\nTitle: 'It's'\n\ndraft: true\n---\n", 2],
  ['---\ndraft: true\n\n# Never closed\n', 1],
  ['+++\ntitle = "A"\ndraft = maybe\n+++\n', 3],
  ['{\n  "title": "A"\n  "draft": true\n}\n', 3],
  ['---js\n{ title: run() }\n---\n', 1],
])('%j is an error at line %i', (text, line) => {
  const { found, frontMatter } = split(text);
  expect(outline(found)).toEqual([`error data-syntax ${line}`]);
  expect(frontMatter.isUnreadable).toBe(true);
});

test.each(['---\ntitle:\u00a0A\ndraft: true\n---\n', '+++\ntitle =\u00a0"A"\n+++\n'])(
  '%j names its no-break space',
  (text) => {
    expect(split(text).found).toMatchObject([{ line: 2, message: expect.stringContaining('no-break space') }]);
  },
);

test('a repeated key warns, and its last value counts', () => {
  const { found, frontMatter } = split('---\ntitle: A\ntitle: B\n---\n');
  expect(outline(found)).toEqual(['warning data-duplicate-key 3']);
  expect(frontMatter.values.title).toBe('B');
});

test('front matter past the size limit is refused', () => {
  const { found } = split(`---\ntitle: ${'x'.repeat(LIMITS.frontMatterBytes)}\n---\n`);
  expect(outline(found)).toEqual(['error data-limit 1']);
});
