import { withTitle } from '../../bench/generators/starlight.js';
import { generatedTree } from '../../bench/trees.js';
import { varyCode } from '../../bench/vary-code.js';

test('each copy differs in every line of code and in nothing else', () => {
  const page = ['```a``` text', '````js', 'const server = open()', '```', '})', '````', 'more text'].join('\n');
  expect(varyCode(page, 2).split('\n')).toEqual([
    '```a``` text',
    '````js',
    'const server2 = open()',
    '```  ',
    '})  ',
    '````',
    'more text',
  ]);
});

test.each(['flat', 'nested'])('a generated %s tree has distinct pages of about 3 KB', (shape) => {
  const files = new Map(generatedTree(200, shape).files());
  expect(files.size).toBe(200);
  expect([...files.values()].join('').length / 200 / 3072).toBeCloseTo(1, 1);
});

test.each([
  ['# A\n', '---\ntitle: "a.md"\n---\n# A\n'],
  ['---\norder: 1\n---\nText', '---\ntitle: "a.md"\norder: 1\n---\nText'],
  ['---\ntitle: A\n---\nText', '---\ntitle: A\n---\nText'],
])('%j has one title for a peer that needs it', (page, expected) => {
  expect(withTitle(page, 'a.md')).toBe(expected);
});
