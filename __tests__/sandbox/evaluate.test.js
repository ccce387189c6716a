import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { doubtsAbout, evaluateConfig } from '../../src/sandbox/evaluate.js';
import { pathInTree } from '../../src/sandbox/virtual-paths.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { createProject } from '../support/project.js';

const CONFIG = 'site/config.ts';

const evaluateIn = (project, options) => evaluateConfig(new DiskTree(project.root), CONFIG, options);
const evaluate = (text, files = {}, options = {}) => evaluateIn(createProject({ [CONFIG]: text, ...files }), options);
const failureOf = (...args) =>
  evaluate(...args).then(
    () => undefined,
    (thrown) => thrown.diagnostic,
  );

describe('the value', () => {
  test.each([
    ['TypeScript', 'const a: number = 1; export default { a } satisfies object;'],
    ['CommonJS', 'module.exports = { a: 1 };'],
    ['a function', 'export default async () => ({ a: 1 });'],
    ['a promise inside', 'export default Promise.resolve({ a: Promise.resolve(1) });'],
    ['a wrapped function', 'import { defineConfig } from "x"; export default defineConfig(() => ({ a: 1 }));'],
  ])('comes from %s', async (_, text) => {
    expect((await evaluate(text)).value).toEqual({ a: 1 });
  });

  test('follows relative imports of every kind', async () => {
    const { value, dependsOn } = await evaluate(
      `import { createRequire } from 'node:module';
       import data from '../data.json' with { type: 'json' };
       import { late } from './late.js';
       const require = createRequire(import.meta.url);
       const { default: lazy } = await import('./lazy');
       export default [data.a, late, lazy, require('./old.cjs'), 'import.meta.url'];`,
      {
        'data.json': { a: 1 },
        'site/late.ts': 'export const late: number = await Promise.resolve(2);',
        'site/lazy/index.mjs': 'export default 3;',
        'site/old.cjs': 'module.exports = 4;',
      },
    );
    expect(value).toEqual([1, 2, 3, 4, 'import.meta.url']);
    expect(dependsOn.sort()).toEqual(['data.json', 'site/late.ts', 'site/lazy/index.mjs', 'site/old.cjs']);
  });

  test('may use files, paths and URLs', async () => {
    const { value } = await evaluate(
      `import fs from 'fs'; import * as path from 'node:path'; import { fileURLToPath } from 'url';
       const __dirname = path.dirname(fileURLToPath(import.meta.url));
       export default {
         text: fs.readFileSync(new URL('../docs/a.md', import.meta.url), 'utf8'),
         names: fs.readdirSync('../docs').map((name) => path.basename(name, '.md')),
         folder: path.resolve(__dirname, '../docs'),
       };`,
      { 'docs/a.md': 'A', 'docs/b.md': 'B' },
    );
    expect(value).toMatchObject({ text: 'A', names: ['a', 'b'] });
    expect(pathInTree('site', value.folder)).toBe('docs');
  });

  test('has the results of a function that is asked for', async () => {
    const call = { pointer: '/rewrite', inputs: [['a'], [null]] };
    const { results } = await evaluate('export default { rewrite: (id) => id.toUpperCase() };', {}, { call });
    expect(results).toEqual(['A', null]);
  });
});

describe('a package', () => {
  test('hands back its options, and is named', async () => {
    const { value, madeBy, unknown } = await evaluate(
      `import { defineConfig } from 'tool'; import docs from '@tool/docs'; import map from 'map';
       export default defineConfig({ integrations: [map(['a']), docs({ title: 'Kiln' })] });`,
    );
    expect(value).toEqual({ integrations: [{ title: 'Kiln' }] });
    expect(madeBy).toEqual({ '': 'tool', '/integrations/0': '@tool/docs' });
    expect(unknown).toEqual([{ pointer: '/integrations/-', from: 'map', list: ['a'] }]);
  });

  test('leaves out what depends on it, and says where', async () => {
    const evaluated = await evaluate(
      `import pkg from 'pkg'; import fs from 'fs'; import made from './generated.json';
       const { version } = JSON.parse(fs.readFileSync('missing.json', 'utf8'));
       const remote = await fetch(pkg.url).then((response) => response.json());
       export default {
         title: 'v' + pkg.version, version, remote, made, sum: pkg.count * 2,
         exclude: ['a', ...pkg.list], docs: { ...pkg.base, path: 'docs' }, sure: [],
       };`,
    );
    expect(evaluated.value).toEqual({ exclude: ['a'], docs: { path: 'docs' }, sure: [] });
    expect(doubtsAbout(evaluated, '/exclude')).toEqual([{ pointer: '/exclude/-', from: 'pkg' }]);
    expect(doubtsAbout(evaluated, '/made/a')).toEqual([{ pointer: '/made', from: 'site/generated.json' }]);
    expect(doubtsAbout(evaluated, '/docs/exclude')).toHaveLength(1);
    expect(doubtsAbout(evaluated, '/docs/path')).toEqual([]);
    expect(doubtsAbout(evaluated, '/sure')).toEqual([]);
  });

  test('decides no choice', async () => {
    const { value, unknown } = await evaluate(
      `import { isStaff, major } from 'pkg'
       if (major !== 3 || !isStaff) throw new Error('Too old')
       while (isStaff()) {}
       const no = 0
       no && isStaff()
       export default {
         a: isStaff() ? [] : ['staff'], b: !isStaff() && 'x', c: major === 3 ? 1 : 2,
         sure: [no ? 1 : !no ? 2 : 3, (no < 1) === true && await 'b' && !!(no, 1), no && 1],
       }`,
    );
    expect(value).toEqual({ sure: [2, true, 0] });
    expect(unknown.map(({ pointer }) => pointer)).toEqual(['/a', '/b', '/c']);
  });

  test('may be spread, walked and exported again', async () => {
    const { value } = await evaluate(
      `import pkg from 'pkg'; import { mkdir, sep, other } from '/helpers';
       const walk = (items) => { for (const item of items) walk(item.items); };
       walk(pkg.tree); mkdir('a'); other();
       export default [sep, ...pkg({ a: 1 })];`,
      { 'site/helpers.js': `export * from 'node:fs/promises'; export * from 'path'; export * from 'more';` },
    );
    expect(value).toEqual(['/']);
  });

  test('may have members that the caller knows', async () => {
    const packages = { pkg: '{ isStaff: () => false }' };
    const { value } = await evaluate(
      `import * as pkg from 'pkg'; export default [pkg.isStaff(), pkg.other];`,
      {},
      { packages },
    );
    expect(value).toEqual([false]);
  });

  test('that makes a helper fail makes only that helper unknown', async () => {
    const { value, unknown } = await evaluate(`import plugin from './plugin'; export default { a: 1, plugin };`, {
      'site/plugin.js': `require('pkg').make({}).start();`,
    });
    expect(value).toEqual({ a: 1 });
    expect(unknown).toEqual([{ pointer: '/plugin', from: 'site/plugin.js' }]);
  });
});

test('a config sees no environment and no secret, and writes nothing', async () => {
  const project = createProject({
    [CONFIG]: `import fs from 'fs';
      fs.writeFileSync('written.txt', 'x');
      const read = (path) => { try { return fs.readFileSync(path, 'utf8'); } catch { return 'refused'; } };
      export default [Object.keys(process.env), fs.readdirSync('.'), ['.env', 'a.pem', '../.hidden', 'key'].map(read)];`,
    'site/.env': 'A=1',
    'site/a.pem': 'x',
    'site/key': '-----BEGIN PRIVATE KEY-----',
    '.hidden': 'x',
  });
  expect((await evaluateIn(project)).value).toEqual([[], ['config.ts'], Array(4).fill('refused')]);
  expect(existsSync(project.path('site/written.txt'))).toBe(false);
});

describe('a config that cannot be evaluated', () => {
  test.each([
    ['a syntax error', '\n\nexport default { a: };', 'Unexpected token', 3],
    ['an error', 'type A = 1;\nnothing();', "'nothing' is not defined", 2],
    ['endless recursion', '\nconst f = () => f() + 1; f();', 'stack', undefined],
    ['too much memory', 'const all = []; for (;;) all.push(new ArrayBuffer(5e7));', 'memory', undefined],
    ['an endless wait', 'export default new Promise(() => {});', 'never happens', undefined],
    ["a package's value", 'export { default } from "shared";', '"shared"', undefined],
  ])('is an error for %s', async (_, text, cause, line) => {
    const diagnostic = await failureOf(text);
    expect(diagnostic).toMatchObject({ code: 'config-not-evaluated', file: CONFIG, ...(line && { line }) });
    expect(diagnostic.message).toContain(cause);
    expect(diagnostic.message).toContain('"import": false');
  });

  test.each([
    'for (;;) {}',
    'for (;;) await 0;',
    'for (;;) { try { for (;;) {} } catch {} }',
    '/(a+)+$/.test("a".repeat(50) + "b");',
  ])('is stopped: %s', async (text) => {
    expect(await failureOf(`\n\n${text}`, {}, { seconds: 0.1 })).toMatchObject({
      message: expect.stringContaining('ran for over'),
      file: CONFIG,
      line: 3,
    });
  });

  test('names the imported file that is at fault', async () => {
    const diagnostic = await failureOf('import "./more.js";', { 'site/more.js': '\nnull.a;' });
    expect(diagnostic).toMatchObject({ file: 'site/more.js', line: 2 });
  });
});

test('the result is cached until a file or a listing that it read changes', async () => {
  const project = createProject({
    [CONFIG]: `export default [Math.random(), require('./a.json'), require('fs').readdirSync('docs')];`,
    'site/a.json': '1',
    'site/docs/a.md': '',
  });
  const options = { cacheFolder: project.path('cache') };
  const first = await evaluateIn(project, options);
  expect(await evaluateIn(project.write({ 'site/docs/a.md': 'Not read' }), options)).toEqual(first);
  expect((await evaluateIn(project.write({ 'site/a.json': '2' }), options)).value[1]).toBe(2);
  expect((await evaluateIn(project.write({ 'site/docs/b.md': '' }), options)).value[2]).toEqual(['a.md', 'b.md']);

  const [entry, ...others] = readdirSync(project.path('cache/configs'));
  expect(others).toEqual([]);
  writeFileSync(project.path(`cache/configs/${entry}`), 'damaged');
  expect((await evaluateIn(project, options)).value[1]).toBe(2);
});

describe('a config that lists pages', () => {
  const files = {
    'site/guide/b.md': '---\ntitle: Bone\ndate: 2024-03-09\n---\nText',
    'site/guide/deep/c.md': '',
    'site/guide/_d.md': '',
    'site/guide/.hidden.md': '',
    'site/nav.yml': '- a: 1',
  };
  const valueOf = async (name, expression) =>
    (await evaluate(`import fs from 'fs'; import pkg from '${name}'; export default [${expression}];`, files)).value;

  test.each([
    ['fast-glob', `pkg.sync('guide/**/*.md', { ignore: ['**/_*'] })`, ['guide/b.md', 'guide/deep/c.md']],
    ['fast-glob', `pkg(['*.md', '!_*'], { cwd: __dirname + '/guide' })`, ['b.md']],
    ['tinyglobby', `pkg.globSync('./guide/*', { onlyDirectories: true })`, ['./guide/deep']],
    ['glob', `pkg.sync('../../*')`, []],
    ['gray-matter', `pkg(fs.readFileSync('guide/b.md')).data.title`, 'Bone'],
    ['gray-matter', `pkg.read('guide/b.md').data.date.getUTCFullYear()`, 2024],
    ['js-yaml', `pkg.load(fs.readFileSync('nav.yml'))`, [{ a: 1 }]],
    ['none', `['a10', 'B', 'a9'].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))`, ['a9', 'a10', 'B']],
    ['none', `['B', 'a'].sort(new Intl.Collator().compare)`, ['a', 'B']],
  ])('with %s knows %s', async (name, expression, value) => {
    expect(await valueOf(name, expression)).toEqual([value]);
  });

  test.each([
    ['fast-glob', `pkg.sync('**', { objectMode: true })`],
    ['gray-matter', `pkg('a').orig.toString()`],
    ['other', `['a'].filter((name) => pkg.isPublic(name))`],
  ])('with %s does not know %s', async (name, expression) => {
    expect(await valueOf(name, expression)).toEqual([]);
  });
});

test.each([
  `const b = process.env.GITHUB_REPOSITORY.split('/')[1];`,
  `const b = new URL(process.env.SITE).pathname;`,
  `const b = process.env.KEY; if (!b) throw new Error('No key');`,
])('a variable that a config cannot do without is unknown, and no other is: %s', async (start) => {
  const { value, unknown } = await evaluate(
    `let a = 0; if (!process.env.STAFF) a = 1; ${start} export default { a, b };`,
  );
  expect([value, unknown.map(({ pointer }) => pointer)]).toEqual([{ a: 1 }, ['/b']]);
});
