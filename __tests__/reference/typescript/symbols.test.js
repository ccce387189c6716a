import { libraryOf, membersOf, namesIn, sectionsOf, signaturesOf } from './support.js';

describe('signatures', () => {
  test.each([
    [
      'export async function* a<T extends B = C>(x: T, y = 1, ...z: T[]): D {}',
      'async function* a<T extends B = C>(x: T, y = 1, ...z: T[]): D',
    ],
    ['export const a = ({ x, y: z = 1 }: O, f = () => body) => body;', 'function a({ x, y }: O, f = …)'],
    ['export const a = compute(1);', 'const a'],
    ['export const a = 6 as const;', 'const a = 6'],
    ['export const a = load() as Pot;', 'const a: Pot'],
    ['export const a = new Map<string, Pot>();', 'const a = new Map<string, Pot>()'],
    ['export const a = forwardRef<Door, Props>(() => body);', 'const a = forwardRef<Door, Props>(…)'],
    ['export type a<T /* Any. */ = {}> = T | null;', 'type a<T = {}> = T | null'],
    [
      '@sealed export abstract class a<T> extends B<T> implements C {}',
      'abstract class a<T> extends B<T> implements C',
    ],
    ['export declare const enum a {}', 'const enum a'],
  ])('%s', async (source, signature) => {
    expect(signaturesOf((await libraryOf(source)).find('a'))).toEqual([signature]);
  });

  test('a name links to what it means in its own file', async () => {
    const { find } = await libraryOf({
      'index.ts': "export { Pot as Jar } from './pot';\nexport * from './fire';\nexport type T = 1;",
      'pot.ts': 'export interface Pot {}',
      'fire.ts':
        "import type { Pot as P } from './pot';\nimport { Clay } from 'clay';\nexport function fire<T>(P: P, t: T, s: 'P', c: Clay) {}",
    });
    expect(namesIn(find('fire'))).toEqual(['Jar', 'clay!Clay']);
  });
});

describe('overloads', () => {
  const overloads = (first, second) =>
    libraryOf(
      `${first} export function f(a: 1): 1;\n${second} export function f(a: 2): 2;\nexport function f(a: any) {}`,
    );

  test('hide their implementation, and one comment is about them all', async () => {
    const symbol = (await overloads('/** Fires. */', '')).find('f');
    expect(signaturesOf(symbol)).toEqual(['function f(a: 1): 1', 'function f(a: 2): 2']);
    expect(sectionsOf(symbol)).toEqual([['', 'Fires.']]);
  });

  test.each([
    ['/** One. @deprecated Old. */', '/** Two. */', [undefined, 'Old.', undefined]],
    ['/** One. @deprecated Old. */', '', [undefined, 'Old.', undefined]],
    ['/** One. @deprecated Old. */', '/** Two. @deprecated Old. */', ['Old.', undefined, undefined]],
    ['/** @deprecated Old. */', '/** @deprecated Older. */', ['Old.', undefined, 'Older.']],
  ])('with %s and %s, only what is deprecated says so', async (first, second, advice) => {
    const symbol = (await overloads(first, second)).find('f');
    expect([symbol, ...symbol.signatures].map(({ deprecated }) => deprecated?.advice.markdown)).toEqual(advice);
  });
});

describe('members', () => {
  test('of a class, with those that it inherits', async () => {
    const { find } = await libraryOf(`
      export class Box<T> { /** Opens it. */ open(): T {} /** Shuts it. */ shut() {} }
      export class Oven extends Box<string> {
        constructor(readonly fuel: string, private key: string) {}
        get heat(): number {}
        static lit = 0;
        override shut() {}
      }`);
    expect(membersOf(find('Oven'))).toEqual(['constructor', 'heat', 'lit', 'shut', 'fuel', 'open']);
    const member = (name) => find('Oven').members.find((each) => each.name === `Oven.${name}`);
    expect([signaturesOf(member('open')), member('open').inheritedFrom.name]).toEqual([['open(): string'], 'Box']);
    expect(sectionsOf(member('shut'))).toEqual([['', 'Shuts it.']]);
  });

  test.each([
    ['interface T extends Omit<Base, "a"> { c: 1 }', ['c', 'b']],
    ['interface T extends Readonly<Pick<Base, "a"> & { c: 1 }> {}', ['c', 'a']],
    ['type T = Partial<Base> & { c: 1 }', ['c', 'a', 'b']],
    ['interface T { c: 1 }\nexport interface T { d: 1 }', ['c', 'd']],
    ['enum T { c }\nexport namespace T { export function d() {} const e = 1 }', ['c', 'd']],
    ['function T() {}\nT.c = 1', ['c']],
    ['const T = { c() {}, d: 1 }', ['c', 'd']],
    ['const T = Object.assign(Root, { c }, { d })', ['c', 'd']],
    ['namespace T.c { export const d = 1 }', ['c']],
  ])('of %s', async (source, members) => {
    const { find } = await libraryOf(`interface Base { a: 1; b: 1 }\nexport ${source}`);
    expect(membersOf(find('T'))).toEqual(members);
  });

  test.each([
    'type T = Array<OBJECT>',
    'type T<A> = A extends 1 ? OBJECT : OBJECT & B',
    'type T = OBJECT[] | undefined',
    'type T = () => OBJECT',
    'type T = (options: OBJECT) => void',
    'interface T { all: Record<string, OBJECT> }',
    'interface T extends Base<OBJECT> {}',
    'function T(options: OBJECT | undefined) {}',
    'function T(): Promise<OBJECT> {}',
    'const T: Map<string, OBJECT> = load()',
  ])('keep their comments, once, in %s', async (source) => {
    const object = '{ /** The heat. */ cone: 1; /** @internal */ quince: 2 }';
    const { everything } = await libraryOf(`export ${source.replaceAll('OBJECT', object)}`);
    expect(everything.match(/The heat\.|quince/g)).toEqual(['The heat.']);
  });
});

test('what is private reaches nothing', async () => {
  const { everything, names } = await libraryOf({
    'index.ts': `
      /** Quince. @internal */ export function quince() {}
      /** @hidden */ export * from './quince';
      /** @ignore */ export { medlar as quince2 } from './quince';
      // @internal
      export const quince3 = 1;
      export class Oven extends Base {
        private quince4() {}
        #quince5 = 1;
        /** @private */ quince6 = 1;
        /** @internal */ vent() {}
        /** Cools. @privateRemarks Quince. */ cool(/** @internal */ quince7: 1) { return 'quince' }
        door = () => 'quince';
      }
      class Base { /** Quince. */ vent() {} }
      export enum Cone { Six, /** @internal */ Quince }
      export type Fuel = 'gas' | /** @internal */ 'quince';`,
    'quince.ts': 'export const medlar = 1;',
  });
  expect(names).toEqual(['Cone', 'Fuel', 'Oven']);
  expect(everything).not.toMatch(/quince|medlar/i);
});

test('a mark counts after a decorator, for a whole statement, for a parameter and against an assignment', async () => {
  const { everything, find } = await libraryOf(`
    /** @internal */ export const quince1 = 1, quince2 = 2, { quince3 } = Math;
    /** @param quince4 - Quince. */ export function fire(/** @internal */ quince4: 1) {}
    export class Oven { @watched() /** @internal */ quince5 = 1; }
    declare class Pot { hue: string; /** @internal */ quince6(): void; quince7: 1 }
    function Pot(this: Pot) { this.hue = 'red'; }
    Pot.prototype.quince6 = function () {};
    Pot.prototype.hue = 'ash';
    /** @private */ Pot.prototype.quince7 = 1;
    export { Pot };`);
  expect(everything).not.toMatch(/quince/i);
  expect(signaturesOf(find('Pot'))).toEqual(['class Pot']);
  expect(signaturesOf(find('Pot.hue'))).toEqual(['hue: string']);
});

describe('pages', () => {
  const functions = (count) => Array.from({ length: count }, (_, index) => `export function f${index}() {}`).join('\n');
  const large = '{ a: 1; b: 1; c: 1; d: 1; e: 1 }';

  test('a small package is one page', async () => {
    expect((await libraryOf(functions(3))).places).toEqual(['index']);
  });

  test('a class and a large interface have their own, and the rest go by category or kind', async () => {
    const { places } = await libraryOf(`
      export class Oven {}
      export interface Large ${large}
      export interface Small {}
      /** @category Glazing */ export function dip() {}
      /** @group Glazing */ export const ash = 1;
      ${functions(2)}`);
    expect(places).toEqual([
      'index',
      'glazing',
      'functions',
      'classes/index',
      'classes/oven',
      'interfaces/index',
      'interfaces/large',
      'types',
    ]);
  });

  test('names that differ only in case, or that mean something to a disk, get places of their own', async () => {
    const names = ['Store', 'store', '$store', 'Index', 'index', 'Con'];
    const { places } = await libraryOf(names.map((name) => `export class ${name} {}`).join('\n'));
    expect(new Set(places.map((place) => place.toLowerCase())).size).toBe(names.length + 2);
    expect(places).not.toContain('classes/con');
  });

  test('a long list is split evenly', async () => {
    const { pages } = await libraryOf(functions(130));
    expect(pages.flatMap(({ symbols }) => symbols?.length ?? [])).toEqual([44, 44, 42]);
  });
});
