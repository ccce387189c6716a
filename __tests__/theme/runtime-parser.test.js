import fc from 'fast-check';
import { Renderer } from '../../src/theme/nunjucks/renderer.js';
import { RUNTIME_FILTERS, toNunjucks } from '../../src/theme/zeropress/translate.js';
import { parseTemplate } from '../../src/theme/zeropress/parse.js';

function run(source, names = {}) {
  const problems = [];
  const nodes = parseTemplate(source, 'page.html', (problem) => problems.push(problem));
  if (!nodes) return { problems };
  const load = (path) => ({ path, file: path, text: path === 'page.html' ? toNunjucks(nodes) : '' });
  const renderer = new Renderer({ load, names: () => [] });
  Object.assign(renderer.filters, RUNTIME_FILTERS);
  return { problems, output: renderer.renderPage('page.html', { scope: { names, plainText: new Set() } }) };
}

const NAMES = { n: 0, text: '<b>', none: null, empty: [], list: ['a', null], rows: [[1, 2], [3]], 'a-b': { c: 'x' } };

test.each([
  ['{{ text }} {{n}} {{none}}{{a-b}}{{no.such.path}} {{a-b.c}} {{list.length}}', '&lt;b&gt; 0  x 2'],
  ['{{#if empty}}1{{#else_if n}}2{{#else_if list}}3{{#else}}4{{/if}}', '3'],
  ['{{#if_eq n "0"}}1{{#else_if_eq n false}}2{{#else_if_eq n 0}}3{{/if_eq}}', '3'],
  ['{{#if_neq none null}}1{{#else_if_in n -1.5 0}}2{{/if}}', '2'],
  ['{{#if_starts_with n "0"}}1{{#else_if_starts_with text "<"}}2{{/if}}', '2'],
  ['{{#if_neq text "}} \\" {%"}}yes{{/if}}', 'yes'],
  ['{{#for text in list}}[{{text}}]{{/for}}{{text}}', '[a][]&lt;b&gt;'],
  ['{{#for r in rows}}{{#for c in r}}{{loop.index}}{{/for}}/{{loop.index}} {{/for}}', '01/0 0/1 '],
  ['{{#for c in text}}x{{/for}}{{#for c in a-b}}x{{/for}}', ''],
  ['a{{! x }}b{{!-- {{y}} --}}c', 'abc'],
  ['p{{{n}}} {% raw %} {# #} \\n "\n  {{#if list}}\nx{{/if}}', 'p{0} {% raw %} {# #} \\n "\n  \nx'],
  ['{{constructor.name}}{{text.length}}{{list.map.name}}{{a-b.__proto__}}{{range}}{{scope}}', ''],
  ['{{#for __proto__ in list}}{{__proto__}}{{/for}}', 'a'],
])('%s', (source, output) => {
  expect(run(source, NAMES)).toEqual({ problems: [], output });
});

test('an expression is never run: it is printed as written, with one warning', () => {
  const source = '\n{{ range(3) }} {{ text | upper }} {{ 1 + 1 }} {{';
  expect(run(source, NAMES)).toEqual({
    output: source,
    problems: [expect.objectContaining({ code: 'theme-not-a-tag', severity: 'warning', line: 2 })],
  });
});

test.each([
  '{{/if}}',
  '{{#else}}',
  '{{#if}}',
  '{{#if a or b}}',
  '{{#if go()}}',
  '{{#if_eq a}}',
  '{{#if_eq a "b}}',
  '{{#each a}}',
  '{{#for a of b}}',
  '{{#for a in b}}{{/if}}',
  '{{#if a}}{{#else}}{{#else_if b}}{{/if}}',
  '{{partial:../a}}',
  '{{partial:a b}}',
  '{{!-- open }}',
])('%s is an error on its line', (source) => {
  expect(run(`{{a}}\n${source}\n`).problems).toMatchObject([{ code: 'theme-syntax', line: 2 }]);
});

const PIECES = [
  ...[
    '{{',
    '}}',
    '{',
    '}',
    '"',
    "'",
    '\\',
    ' ',
    '\n',
    '\r',
    '\u2028',
    '.',
    '=',
    '!',
    '--',
    '{%',
    '%}',
    '{#',
    '#}',
    'a',
    '1',
  ],
  ...['#if', '#if_in', '#else', '#for', ' in ', '/if', 'partial:', 'slot:', 'menu:', 'null'],
  ...['{{#if list}}', '{{#else_if_eq n 1}}', '{{#else}}', '{{/if}}', '{{#for x in list}}', '{{/for}}', '{{x}}'],
];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 25 }).map((chosen) => chosen.join(''));

test('any source either renders or gives one error on a line that exists', () => {
  const property = fc.property(fc.oneof(pieces, fc.string({ unit: 'binary' })), (source) => {
    const { problems, output } = run(source, NAMES);
    expect(problems.filter(({ severity }) => severity === 'error')).toHaveLength(output === undefined ? 1 : 0);
    for (const { line } of problems) expect(line).toBeLessThanOrEqual(source.split('\n').length);
    if (!source.includes('{{')) expect(output).toBe(source);
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});

test.each(['{{', '{', '{{"', '{{ "\\"', '{{\\"', '{{!', '{{#if a}}', '{{ a ', '"'])('a flood of %s ends', (piece) => {
  const problems = [];
  const nodes = parseTemplate(`{{ ${piece.repeat(50_000)}`, 'page.html', (problem) => problems.push(problem));
  expect(problems.map(({ severity }) => severity)).toEqual(nodes ? ['warning'] : ['warning', 'error']);
});
