import { loadContentTypes } from '../../src/source/content-types.js';
import { collect, load, outline, split } from '../support/inputs.js';

/** Checks `yaml` as the front matter of each path. The schema's first key is on line 6 of the config. */
async function check(schema, yaml, { paths = ['decisions/a.md'], match = 'decisions/*.md' } = {}) {
  const { loaded } = await load({ content_types: { decision: { match, schema } } });
  const { found, report } = collect();
  const checkPage = await loadContentTypes(loaded, report);
  const { frontMatter } = split(`---\n${yaml}\n---\n`);
  for (const path of paths) checkPage({ path, file: `docs/${path}`, frontMatter }, (name) => name === 'b.md');
  return found;
}

const said = (found) =>
  found.map(({ line, message }) => `${line} ${message.replace(/^.*?"decision"( is faulty)?\. /, '')}`);

const DECISION = {
  required: ['owner', 'constructor'],
  properties: { impact: { enum: ['low', 'high'] }, replaces: { items: { format: 'page' } } },
};

test('every failure has its line', async () => {
  expect(said(await check(DECISION, 'impact: hihg\nreplaces:\n- b.md\n- c.md'))).toEqual([
    '1 The front matter lacks the key "owner". Add it.',
    '1 The front matter lacks the key "constructor". Add it.',
    '2 "impact" must be "low" or "high", but it is "hihg". Did you mean "high"?',
    '5 "replaces[1]" must name a page of this site, but it is "c.md".',
  ]);
});

test('only matching pages are checked', async () => {
  const paths = ['a.md', 'decisions/a.md', 'decisions/index.md'];
  const found = await check({ required: ['owner'] }, '', { paths, match: ['./decisions/**', '!**/index.md'] });
  expect(found).toMatchObject([{ code: 'content-type', severity: 'error', file: 'docs/decisions/a.md' }]);
});

test('front matter that could not be read is not also held to its type', async () => {
  expect(await check(DECISION, 'owner: [')).toEqual([]);
});

test.each([
  ['date', '2024-03-01', '2024-02-30'],
  ['date-time', '2024-03-01T09:30:00Z', '2024-03-01'],
  ['uri', 'https://example.org/', 'example'],
  ['email', 'a@example.org', 'a'],
])('the format %s works', async (format, good, bad) => {
  const found = await check({ additionalProperties: { format } }, `a: ${good}\nb: ${bad}`);
  expect(outline(found)).toEqual(['error content-type 3']);
});

test('a value that fits no alternative is one fault', async () => {
  const either = { anyOf: [{ $ref: '#/$defs/name' }, { type: 'array', items: { type: 'string' } }] };
  const schema = { $defs: { name: { type: 'string' } }, properties: { a: either, b: either } };
  expect(said(await check(schema, 'a: 1\nb: [x, {}]'))).toEqual([
    '2 "a" must be text, or be a list, but it is 1.',
    '3 "b[1]" must be text, but it is an object.',
  ]);
});

test.each([
  { $schema: 'http://json-schema.org/draft-07/schema#', properties: { a: { items: [{ type: 'string' }] } } },
  { properties: { a: { items: [{ type: 'string' }] } } },
  { 'x-note': 'Ours', properties: { a: { prefixItems: [{ type: 'string' }] } } },
])('reads the draft of %j', async (schema) => {
  expect(outline(await check(schema, 'a: [1]'))).toEqual(['error content-type 2']);
});

test.each([
  [{ requird: ['a'] }, /^6 .*Did you mean "required"/],
  [{ required: 'a' }, /^6 "required" must be a list/],
  [{ properties: { a: { format: 'dat' } } }, /^8 .*Did you mean "date"/],
  [{ properties: { a: { pattern: '(' } } }, /^8 .*regular expression/],
  [{ $ref: 'other.json' }, /^6 .*other\.json/],
])('the faulty schema %j is reported in the config', async (schema, expected) => {
  const found = await check(schema, 'a: b');
  expect(found).toMatchObject([{ code: 'content-type-schema', file: expect.stringContaining('config.json') }]);
  expect(said(found)[0]).toMatch(expected);
});

test.each([{ properties: { a: { pattern: '^(a+)+$' } } }, { $ref: '#' }])(
  'the runaway %j is stopped once',
  async (schema) => {
    const found = await check(schema, `a: ${'a'.repeat(60)}b`, { paths: ['decisions/a.md', 'decisions/b.md'] });
    expect(outline(found)).toEqual(['error content-type-limit 1']);
  },
);
