import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { generateContentSlug, isSafeSlugSegment } from '../../src/core/slug-policy.js';
import { parseDataFile } from '../../src/source/data-file.js';
import { ALIASES } from '../../src/source/meta/aliases.js';
import { readPageMeta } from '../../src/source/page-meta.js';
import { createProject } from '../support/project.js';
import { collect, loadFrom, metaOf, split } from '../support/inputs.js';

const RUNS = { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const PIECES = [
  ...'\n\n\n  \t[]{}"\'#,:=|>?\\-',
  '---\n',
  '+++\n',
  'title: ',
  'a',
  '- ',
  '&a ',
  '*a',
  '<<: ',
  '!!x ',
  '1.10',
  '"a":',
  '"""',
];
const soup = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 1 })), { maxLength: 30 })
  .map((parts) => parts.join('').replaceAll('\r', ''));
const anyValue = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));

test('any page splits into front matter and the rest, with faults on its own lines', () => {
  const page = fc.tuple(
    fc.constantFrom('', '---\n', '---\na: ', '+++\n', '{\n"a":'),
    soup,
    fc.constantFrom('', '\n---\nB', '\n+++\n', '}\n'),
  );
  fc.assert(
    fc.property(page, (parts) => {
      const text = parts.join('');
      const { frontMatter, markdown, lineOffset, found } = split(text);
      readPageMeta(frontMatter, 'a.md', { besideMkdocs: false }, (diagnostic) => found.push(diagnostic));
      if (markdown !== '') expect(text.split('\n').slice(lineOffset).join('\n')).toBe(markdown);
      for (const { line } of found) expect(text.split('\n')[line - 1]).toBeDefined();
    }),
    RUNS,
  );
});

test('any data file gives a value or an error', () => {
  fc.assert(
    fc.property(soup, fc.constantFrom('a.yml', 'a.json', 'a.toml'), (text, file) => {
      const { found, report } = collect();
      expect(parseDataFile(text, file, report) === undefined).toBe(found.some(({ severity }) => severity === 'error'));
    }),
    RUNS,
  );
});

test('what is written as YAML or JSON is read back the same', () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      for (const [file, text] of Object.entries({ 'a.yml': dump(value), 'a.json': JSON.stringify(value) })) {
        expect(JSON.stringify(parseDataFile(text, file, () => {}).value)).toBe(JSON.stringify(value));
      }
    }),
    RUNS,
  );
});

test('no value of any key but "path" fails a build', () => {
  const keys = Object.entries(ALIASES)
    .flat(2)
    .map((name) => name.replace('!', '').split('.')[0]);
  const values = fc.dictionary(fc.constantFrom(...keys.filter((key) => key !== 'path')), anyValue);
  fc.assert(
    fc.property(values, (frontMatter) => {
      const { meta, found } = metaOf(JSON.stringify(frontMatter));
      expect(found.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(JSON.parse(JSON.stringify(meta))).toEqual(meta);
    }),
    RUNS,
  );
});

test('any config gives a result or an error', async () => {
  const schema = JSON.parse(readFileSync(new URL('../../schemas/config.schema.json', import.meta.url), 'utf8'));
  const shaped = ({ properties, additionalProperties, items, enum: choices, $ref }) => {
    if ($ref) return fc.record({ title: soup, url: soup, children: anyValue }, { requiredKeys: [] });
    if (choices) return fc.constantFrom(...choices);
    if (items) return fc.array(mostlyShaped(items), { maxLength: 3 });
    if (additionalProperties)
      return fc.dictionary(fc.oneof(fc.constantFrom('en', '__proto__'), soup), mostlyShaped(additionalProperties), {
        maxKeys: 2,
      });
    if (!properties) return soup;
    return fc.record(Object.fromEntries(Object.entries(properties).map(([key, child]) => [key, mostlyShaped(child)])), {
      requiredKeys: [],
    });
  };
  const mostlyShaped = (part) => fc.oneof({ arbitrary: shaped(part), weight: 4 }, { arbitrary: anyValue, weight: 1 });
  const project = createProject();
  await fc.assert(
    fc.asyncProperty(shaped(schema), async (config) => {
      const { loaded, found } = await loadFrom(project.write({ '.zeropress/config.json': config }));
      expect(loaded === undefined).toBe(found.some(({ severity }) => severity === 'error'));
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
});

test('a generated slug is empty or safe', () => {
  const isUsable = (text) => generateContentSlug(text) === '' || isSafeSlugSegment(generateContentSlug(text));
  fc.assert(fc.property(fc.string({ unit: 'binary' }), isUsable), RUNS);
});
