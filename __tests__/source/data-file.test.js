import { symlinkSync } from 'node:fs';
import { LIMITS } from '../../src/core/limits.js';
import { parseDataFile } from '../../src/source/data-file.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { readTemplateData } from '../../src/source/template-data.js';
import { createProject } from '../support/project.js';
import { collect, outline } from '../support/inputs.js';

function parse(text, file = 'a.yml') {
  const { found, report } = collect();
  return { ...parseDataFile(text, file, report), found };
}

test("MkDocs' tags do not stop a file from loading", () => {
  const yaml =
    'a: !!python/name:x.y\nb: !!python/object/apply:x.y\n  kwds: {c: 1}\nd: !ENV [NAME, fallback]\ne: !ENV NAME';
  expect(parse(yaml)).toMatchObject({ value: { a: '', b: { kwds: { c: 1 } }, d: 'fallback', e: null }, found: [] });
});

test.each(['a.yml', 'a.JSON', 'a.toml'])('an empty %s is null', (file) => {
  expect(parse('\n', file)).toMatchObject({ value: null, found: [] });
});

test('dates, keys and what JSON cannot hold stay text', () => {
  expect(parse('a: 2024-03-01\n1.10: .inf').value).toEqual({ a: '2024-03-01', '1.10': '.inf' });
  expect(parse('a = 2024-03-01\nb = nan', 'a.toml').value).toEqual({ a: '2024-03-01', b: 'NaN' });
});

test('aliases and merge keys work', () => {
  expect(parse('a: &a {x: 1, y: 2}\nb:\n  y: 3\n  <<: *a').value.b).toEqual({ x: 1, y: 3 });
});

test.each([
  ['a.yml', 'nav:\n  - a/b: x\n\n  - c: y', 4],
  ['a.json', '{"nav": [ // note\n{"a/b": "x"},\n\n{"c": "y"}]}', 4],
  ['a.toml', '[[nav]]\n"a/b" = "x"\n[[nav]]\nc = "y"', 4],
])('%s gives each key its line', (file, text, line) => {
  expect(parse(text, file).lines).toMatchObject({ '/nav/0/a~1b': 2, '/nav/1/c': line });
});

test.each([
  ['a.yml', '__proto__: {a: 1}'],
  ['a.json', '{"__proto__": {"a": 1}}'],
  ['a.toml', '[__proto__]\na = 1'],
])('__proto__ in %s is a key like any other', (file, text) => {
  expect(JSON.stringify(parse(text, file).value)).toBe('{"__proto__":{"a":1}}');
});

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const chain = (length, items) =>
  Array.from({ length }, (_, n) => `k${n}: &k${n} [${Array(items).fill(n ? `*k${n - 1}` : 'x')}]`).join('\n');

test.each(['a.yml', 'a.json'])('%s may nest exactly to the limit', (file) => {
  expect(parse(nested(LIMITS.dataDepth), file).found).toEqual([]);
  expect(outline(parse(nested(LIMITS.dataDepth + 1), file).found)).toEqual(['error data-limit 1']);
});

test.each([
  ['deep YAML', 'a.yml', nested(50_000)],
  ['deep JSON', 'a.json', nested(50_000)],
  ['deep TOML', 'a.toml', `a = ${nested(50_000)}`],
  ['a long dotted key', 'a.toml', `${'a.'.repeat(5000)}a = 1`],
  ['aliases that multiply', 'a.yml', chain(9, 10)],
  ['aliases that nest', 'a.yml', chain(100, 1)],
  ['aliases of long text', 'a.yml', `a: &a ${'x'.repeat(100_000)}\nb: [${Array(200).fill('*a')}]`],
  ['a huge file', 'a.json', ' '.repeat(LIMITS.dataFileBytes + 1)],
])('%s is past a limit', (_name, file, text) => {
  expect(parse(text, file).found).toMatchObject([{ code: 'data-limit', severity: 'error', file }]);
});

test('an alias cannot hold itself', () => {
  expect(outline(parse('b: 1\na: &a [*a]').found)).toEqual(['error data-syntax 2']);
});

describe('site data', () => {
  const read = (project) => {
    const { found, report } = collect();
    return { data: readTemplateData(new DiskTree(project.root), '', report), found };
  };

  test('is named after its files', () => {
    const project = createProject({
      '.zeropress/data/team.yml': '- Ada',
      '.zeropress/data/links.json': Buffer.from('\ufeff{"a": 1,}', 'utf16le'),
      '.zeropress/data/notes.txt': 'no',
      '.zeropress/data/.secret.yml': 'no',
    });
    expect(read(project)).toEqual({ data: { links: { a: 1 }, team: ['Ada'] }, found: [] });
    expect(read(createProject())).toEqual({ data: {}, found: [] });
  });

  test('reports a broken file and a name used twice', () => {
    const project = createProject({ '.zeropress/data/a.json': '{\n1}', '.zeropress/data/a.yml': 'b: 1' });
    expect(outline(read(project).found)).toEqual(['error data-syntax 2', 'error data-name-clash']);
  });

  (process.platform === 'win32' ? test.skip : test)('never follows a symlink', () => {
    const project = createProject({ '.zeropress/data/a.yml': '1', 'outside.yml': 'secret' });
    symlinkSync(project.path('outside.yml'), project.path('.zeropress/data/b.yml'));
    expect(read(project)).toMatchObject({ data: { a: 1 }, found: [{ code: 'data-skipped' }] });
  });
});
