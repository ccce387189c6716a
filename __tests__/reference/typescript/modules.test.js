import { libraryOf, membersOf, namesIn, signaturesOf } from './support.js';

const json = JSON.stringify;

describe('exports', () => {
  test('every form of export and re-export is followed', async () => {
    const { names, find, problems } = await libraryOf({
      'src/index.ts': `
        export * from './oven.js';
        export * as glazes from './glaze';
        export type * from './shapes.mjs';
        export { default as Wheel, spin as turn } from './wheel';
        import { clay } from './clay.js';
        export { clay };
        export const a = 1, { b, c: [d] } = load();
        export default function kiln() {}`,
      'src/oven.ts': 'export class Oven {}\nexport default class Lost {}\nconst unexported = 1;',
      'src/glaze/index.ts': 'export function mix() {}',
      'src/shapes.d.mts': 'interface Bowl {}',
      'src/wheel.tsx': 'export default function () { return <b /> }\nexport function spin() {}',
      'src/clay.js': 'export let clay;',
    });
    expect(names).toEqual(['Bowl', 'Oven', 'Wheel', 'a', 'b', 'clay', 'd', 'glazes', 'kiln', 'turn']);
    expect(membersOf(find('glazes'))).toEqual(['mix']);
    expect(find('default').badges).toEqual(['default export']);
    expect(problems).toEqual([]);
  });

  test('a thing with two names is shown once, and found by both', async () => {
    const { names, find } = await libraryOf(
      'export function fire() {}\nexport { fire as bake };\nexport const burn = fire;',
    );
    expect(names).toEqual(['fire']);
    expect([find('bake').name, find('burn').name]).toEqual(['fire', 'fire']);
  });

  test("another package's export is listed as that", async () => {
    const { find } = await libraryOf("export { Readable as Flow } from 'node:stream';\nexport * from 'clay';");
    expect(signaturesOf(find('Flow'))).toEqual(["export { Readable as Flow } from 'node:stream'"]);
    expect(signaturesOf(find('module:API reference'))).toEqual(["export * from 'clay'"]);
  });

  test("a value's member can be the export", async () => {
    const described = await libraryOf(
      'const kiln = { /** Heats. */ fire(hours: number) {} };\nexport default kiln.fire;',
    );
    expect(signaturesOf(described.find('fire'))).toEqual(['function fire(hours: number)']);
    const unknown = await libraryOf('const plugins = make();\nexport default plugins.vite;');
    expect([signaturesOf(unknown.find('vite')), unknown.problems]).toEqual([['const vite'], []]);
  });

  test('circles of exports and of bases end', async () => {
    const { names } = await libraryOf({
      'a.ts': "export * from './b';\nexport * as self from './a';\nexport interface A extends A {}",
      'b.ts': "export * from './a';\nexport type B = C & { b: 1 };\ntype C = B;",
    });
    expect(names).toEqual(['A', 'B']);
  });

  test('CommonJS', async () => {
    const { names, find } = await libraryOf({
      'index.js': "const { Oven } = require('./oven');\nmodule.exports = { Oven, ...require('./glaze'), cone: 6 };",
      'oven.js':
        'function Oven(fuel) { this.fuel = fuel; }\nOven.prototype.cool = function (hours) {};\nexports.Oven = Oven;',
      'glaze.js': 'exports.mix = (ash) => {};',
    });
    expect(names).toEqual(['Oven', 'cone', 'mix']);
    expect([find('Oven').kind, ...membersOf(find('Oven'))]).toEqual(['class', 'constructor', 'fuel', 'cool']);
  });

  test.each([
    '(function (root, factory) { module.exports = factory(); })(this, function () { FIRE return { fire }; });',
    ';(function () { FIRE exports.fire = fire; }).call(this);',
    "FIRE if (typeof module === 'object') { module.exports = { fire }; } else window.fire = fire;",
    'FIRE module.exports = Object.assign({}, { fire });',
  ])('%s', async (source) => {
    const { names, find } = await libraryOf({
      'index.js': source.replace('FIRE', 'function fire(pot) {} var quince;'),
    });
    expect([names, signaturesOf(find('fire'))]).toEqual([['fire'], ['function fire(pot)']]);
  });

  test('`export =` of a function and its namespace', async () => {
    const { names, find } = await libraryOf({
      'index.d.ts':
        'declare function kiln(o: kiln.Options): void;\ndeclare namespace kiln { interface Options {} }\nexport = kiln;',
    });
    expect(names).toEqual(['Options', 'kiln']);
    expect(namesIn(find('kiln'))).toEqual(['Options']);
  });
});

describe('finding files', () => {
  test('by the paths of a tsconfig that is extended, by `#imports` and in a workspace', async () => {
    const { find } = await libraryOf({
      'packages/kiln/src/index.ts': "export * from '@/oven';\nexport * from '#wheel';\nexport * from '@kiln/clay/mix';",
      'packages/kiln/src/oven.ts': 'export class Oven {}',
      'packages/kiln/src/wheel.ts': 'export class Wheel {}',
      'packages/kiln/package.json': json({ imports: { '#*': './dist/*.js' } }),
      'packages/kiln/tsconfig.json': '{ "extends": "../../base", /* A comment. */ }',
      'base.json': json({ compilerOptions: { paths: { '@/*': ['./packages/kiln/src/*'] } } }),
      'pnpm-workspace.yaml': 'packages: [packages/*]',
      'packages/clay/package.json': json({ name: '@kiln/clay', exports: { './mix': './dist/esm/mix.mjs' } }),
      'packages/clay/src/mix.ts': 'export function mix() {}',
    });
    expect(['Oven', 'Wheel', 'mix'].map((name) => find(name).source.file)).toEqual([
      'packages/kiln/src/oven.ts',
      'packages/kiln/src/wheel.ts',
      'packages/clay/src/mix.ts',
    ]);
  });

  test('nothing is read from node_modules', async () => {
    const { everything } = await libraryOf({
      'index.ts': "export { clay } from 'clay';",
      'node_modules/clay/index.d.ts': '/** Quince. */ export const clay: 1;',
    });
    expect(everything).not.toContain('Quince');
  });

  test("each subpath of a package's exports is a module, and a prefix comes before all", async () => {
    const exports = {
      '.': { import: './dist/index.js' },
      './glaze': './dist/glaze.js',
      './internal': './dist/internal.js',
    };
    const files = {
      'package.json': json({ name: 'kiln', exports }),
      'src/index.ts': 'export function fire() {}',
      'src/glaze.ts': 'export function mix() {}',
      'src/internal.ts': 'export function quince() {}',
    };
    const { find, pages, everything } = await libraryOf(files);
    expect(pages.map(({ title }) => title)).toEqual(['kiln', 'kiln/glaze']);
    expect([find('glaze.mix').name, find('kiln!fire').name]).toEqual(['glaze.mix', 'fire']);
    expect(everything).not.toContain('quince');
    expect((await libraryOf(files, 'package.json', { prefix: 'core' })).find('core.fire').kind).toBe('function');
  });

  test('a script that declares modules has each as an entry, and its globals too', async () => {
    const { find } = await libraryOf({
      'index.d.ts': `
        declare module 'kiln' { export interface Oven {} }
        declare module '$kiln/state' { import { Oven } from 'kiln'; export const oven: Oven; }
        declare namespace App { interface Locals {} }`,
    });
    expect(namesIn(find('$kiln/state.oven'))).toEqual(['Oven']);
    expect(membersOf(find('globals.App'))).toEqual(['Locals']);
  });
});

describe('`declare module` in a module', () => {
  test('adds to the types of the module that it names, and to their heirs', async () => {
    const { find, everything } = await libraryOf({
      'index.ts': "import './timer';\nexport * from './oven';",
      'oven.ts': 'export class Oven { heat = 1 }\nexport class Pit extends Oven {}',
      'timer.ts': `import './oven';
        declare module './oven' {
          interface Oven { ring(): void }
          /** @internal */ interface Pit { quince: 1 }
        }`,
    });
    expect([membersOf(find('Oven')), membersOf(find('Pit'))]).toEqual([
      ['heat', 'ring'],
      ['heat', 'ring'],
    ]);
    expect(find('Oven.ring').source).toMatchObject({ file: 'timer.ts', line: 3 });
    expect(everything).not.toContain('quince');
  });

  test('does not take the place of the package that it stands in', async () => {
    const { names, find } = await libraryOf({
      'package.json': json({ name: 'kiln' }),
      'src/index.ts':
        "export interface Oven {}\nexport const cone = 6;\ndeclare module 'kiln' { interface Oven { lit: true } }",
    });
    expect([names, membersOf(find('Oven'))]).toEqual([['Oven', 'cone'], ['lit']]);
  });
});

describe('faults', () => {
  test('each is said once at its line, and the rest is read', async () => {
    const { names, problems } = await libraryOf({
      'index.ts':
        "export * from './broken';\nexport * from './gone';\nexport { nothing } from './fine';\nexport * from './fine';",
      'broken.ts': '\nexport function (',
      'fine.ts': 'export const cone = 6;',
    });
    expect(names).toEqual(['cone']);
    expect(problems.sort()).toEqual([
      'typescript-export index.ts:2',
      'typescript-export index.ts:3',
      'typescript-source broken.ts:2',
    ]);
  });

  test('an entry that is missing stops the build, and an empty one is a notice', async () => {
    await expect(libraryOf({ 'a.md': '' }, 'src/index.ts')).rejects.toThrow('There is no TypeScript or JavaScript');
    await expect(libraryOf({ 'package.json': json({ main: 'dist/a.js' }) })).rejects.toThrow('leads to source');
    expect((await libraryOf('const a = 1;')).problems).toEqual(['typescript-export index.ts']);
  });

  test('a file reads the same with a BOM and CRLF, and in UTF-16', async () => {
    const source = '/**\n * Fires.\n * @param o - How.\n */\nexport function fire(o: {\n  a: 1;\n}) {}\n';
    const saved = `\ufeff${source.replaceAll('\n', '\r\n')}`;
    const { everything } = await libraryOf(source);
    expect((await libraryOf(saved)).everything).toBe(everything);
    expect((await libraryOf({ 'index.ts': Buffer.from(saved, 'utf16le') })).everything).toBe(everything);
  });
});
