import { libraryOf, membersOf, namesIn, sectionsOf, signaturesOf } from './support.js';

const comment = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;

test('each tag is a section', async () => {
  const tags = comment(
    'Fires. Ask @alice.',
    '@remarks Slowly.',
    '@typeParam T - A pot.',
    '@param pot - What to fire.',
    '@param hours How long.',
    '@returns The pot.',
    '@throws {RangeError} If it is too hot.',
    '@defaultValue 6',
    '@example',
    'fire(pot);',
    '@see cool',
    '@since 1.2',
    '@deprecated Use gas.',
    '@beta',
  );
  const { find } = await libraryOf(
    `${tags}export function fire<T>(pot: T, hours = 8): T {}\nexport function cool() {}`,
  );
  expect(sectionsOf(find('fire'))).toEqual([
    ['', 'Fires. Ask @alice.'],
    ['', 'Slowly.'],
    ['type_parameters', 'T|||A pot.'],
    ['parameters', 'pot|T||What to fire.', 'hours||8|How long.'],
    ['returns', '|T||The pot.'],
    ['throws', '|RangeError||If it is too hot.'],
    ['default', '`6`'],
    ['examples', '```ts\nfire(pot);\n```'],
    ['see_also', '[`cool`](<api:cool>)'],
    ['since', '1.2'],
  ]);
  expect(find('fire')).toMatchObject({ badges: ['beta'], deprecated: { advice: { markdown: 'Use gas.', line: 14 } } });
});

test.each([
  ['{@link Oven.cool}', '[`Oven.cool`](<api:Oven.cool>)'],
  ['{@link Oven#cool | cooling}', '[cooling](<api:Oven.cool>)'],
  ['[cooling]{@link Oven.cool}', '[cooling](<api:Oven.cool>)'],
  ['{@linkcode Oven the oven}', '[`the oven`](<api:Oven>)'],
  ['{@link https://example.org the site}', '[the site](<https://example.org>)'],
  ['{@link Promise}', '[`Promise`](<api:?Promise>)'],
  ['{@link Oven.cold}', '[`Oven.cold`](<api:Oven.cold>)'],
  ['`{@link Oven}`', '`{@link Oven}`'],
  ['An Array<Pot>, <b>hot</b>', 'An Array&lt;Pot>, <b>hot</b>'],
  ['```ts\n@internal class A {}\n```', '```ts\n@internal class A {}\n```'],
])('%s', async (text, markdown) => {
  const { find } = await libraryOf(
    `${comment(...text.split('\n'))}export function f() {}\nexport class Oven { cool() {} }`,
  );
  expect(sectionsOf(find('f'))).toEqual([['', markdown]]);
});

test('@inheritDoc takes the comment that it names, and a circle of them ends', async () => {
  const { find } = await libraryOf(`
    /** Fires. @param hours - How long. */ export function fire(hours: number) {}
    /** {@inheritDoc fire} */ export function bake(hours: 8) {}
    /** {@inheritDoc b} */ export function a() {}
    /** {@inheritDoc a} */ export function b() {}`);
  expect(sectionsOf(find('bake'))).toEqual([
    ['', 'Fires.'],
    ['parameters', 'hours|8||How long.'],
  ]);
  expect(sectionsOf(find('a'))).toEqual([]);
});

test("a summary that the description repeats is said once, and an export's comment comes before its own", async () => {
  const { find } = await libraryOf(`
    ${comment('@summary Fires.', '@description Fires. Slowly.')} export function fire() {}
    /** Gets hot. */ class Oven {}
    /** The main class. */ export { Oven };`);
  expect(sectionsOf(find('fire'))).toEqual([['', 'Fires. Slowly.']]);
  expect(sectionsOf(find('Oven')).flat().join('')).toBe('The main class.Gets hot.');
});

test('a field keeps all of its comment, and the tags that describe what is below it', async () => {
  const { find } = await libraryOf(`
    /** @param options.door.size - In inches. */
    export function fire(options: {
      ${comment('The way in.', '@deprecated Use a lid.', '@since 2', '@example', 'open();')} door?: { /** Its hinge. */ hinge: 1 };
    }) {}`);
  const [door] = find('fire').sections[0].fields[0].fields;
  expect(door.flags).toEqual(['optional', 'deprecated']);
  expect(door.description.markdown).toBe('The way in.\n\nUse a lid.\n\n`@since` 2\n\n```ts\nopen();\n```');
  expect(door.fields.map(({ name }) => name)).toEqual(['hinge', 'size']);
});

test("a file's comment is its module's, and a licence is nobody's", async () => {
  const { pages, find } = await libraryOf(
    '/** Kilns. @packageDocumentation */\n/** @license MIT */\nexport const a = 1;',
  );
  expect([sectionsOf(pages[0].subject), sectionsOf(find('a'))]).toEqual([[['', 'Kilns.']], []]);
});

describe('in JavaScript', () => {
  test('the types come from the comments', async () => {
    const { find } = await libraryOf({
      'index.js': [
        comment("@import { Pot } from './types.js'"),
        "export * from './types.js';\n",
        comment(
          '@template {Pot} T',
          '@param {T} pot',
          '@param {number} [seconds]',
          '@param {...string} coats',
          "@returns {import('./types.js').Done}",
        ),
        'export function dip(pot, seconds, ...coats) {}\n',
        comment('@overload', '@param {string} a', '@returns {1}'),
        comment('@overload', '@param {number} a', '@returns {2}'),
        'export function weigh(a) {}',
      ].join(''),
      'types.js':
        comment('@typedef {object} Pot', '@property {number} [size=2] In litres.') +
        comment('@callback Done', '@param {Pot} pot', '@returns {void}') +
        'export {};',
    });
    expect(signaturesOf(find('dip'))).toEqual([
      'function dip<T extends Pot>(pot: T, seconds?: number, ...coats: string[]): Done',
    ]);
    expect(namesIn(find('dip'))).toEqual(['Pot', 'Done']);
    expect(signaturesOf(find('weigh'))).toEqual(['function weigh(a: string): 1', 'function weigh(a: number): 2']);
    expect(signaturesOf(find('Done'))).toEqual(['type Done = (pot: Pot) => void']);
    expect([membersOf(find('Pot')), sectionsOf(find('Pot').members[0])]).toEqual([['size'], [['', 'In litres.']]]);
  });

  test('one comment may hold several overloads, and then describes the function', async () => {
    const overloads = [
      '@overload',
      '@param {T} pot',
      '@returns {T}',
      '@overload',
      '@param {...(1 | 2)} cones',
      '@returns {0}',
    ];
    const tags = comment(
      'Fires.',
      '@template T',
      ...overloads,
      '@param {unknown} value What to fire.',
      '@returns {unknown}',
    );
    const symbol = (await libraryOf({ 'index.js': `${tags}export function fire(value) {}` })).find('fire');
    expect(signaturesOf(symbol)).toEqual(['function fire<T>(pot: T): T', 'function fire(...cones: (1 | 2)[]): 0']);
    expect(sectionsOf(symbol).slice(0, 2)).toEqual([
      ['', 'Fires.'],
      ['parameters', 'value|unknown||What to fire.'],
    ]);
  });

  test('@constructor makes a function a class', async () => {
    const { find } = await libraryOf({ 'index.js': '/** @constructor */ export function Oven() { this.heat = 1; }' });
    expect([find('Oven').kind, ...membersOf(find('Oven'))]).toEqual(['class', 'constructor', 'heat']);
  });

  test("a parameter's properties are its fields", async () => {
    const tags = comment('@param {object} options', '@param {number} [options.cone=6] The heat.');
    const { find } = await libraryOf({ 'index.js': `${tags}export function fire({ cone }) {}` });
    expect(find('fire').sections[0].fields).toMatchObject([
      { name: 'options', fields: [{ name: 'cone', default: '6' }] },
    ]);
  });
});
