import { openLibrary } from '../../../src/reference/openapi/index.js';
import { DiskTree } from '../../../src/repository/trees/disk-tree.js';
import { createProject } from '../../support/project.js';
import { summarise } from '../../support/site.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema, more) => ({ content: { 'application/json': { schema, ...more } } });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const api = (paths, schemas, more) => ({
  openapi: '3.1.0',
  info: { title: 'Kiln' },
  paths,
  components: { schemas },
  ...more,
});
const posting = (schema, schemas, more) =>
  api({ '/pots': { post: { requestBody: json(schema), responses: { 200: json(schema) }, ...more } } }, schemas);

async function open(description, files = {}, options = {}) {
  const file = typeof description === 'string' ? 'api.yaml' : 'api.json';
  const tree = new DiskTree(createProject({ [file]: description, ...files }).root);
  const diagnostics = [];
  const library = await openLibrary({ tree, file, options, report: (found) => diagnostics.push(found) });
  return { ...library, said: () => summarise(diagnostics), text: () => JSON.stringify(library.pages()) };
}

const part = (holder, name, kind) =>
  holder.sections.find(
    (section) => (section.label ?? section.title) === name && (section.kind === 'samples') === !!kind,
  );
const requestOf = (symbol) => part(symbol, 'request_body').sections.at(-1).fields[0];
const responseOf = (symbol, code) => part(part(part(symbol, 'responses'), code), 'application/json').fields[0];
const samplesOf = (symbol, label) =>
  Object.fromEntries(part(symbol, label, 'samples').samples.map(({ title, code }) => [title, code]));
const typeText = ({ type }) => type.map((piece) => piece.text ?? piece).join('');
const typesOf = ({ fields }) => Object.fromEntries(fields.map((field) => [field.name, typeText(field)]));
const bodyOf = async (...args) => requestOf((await open(posting(...args))).find('POST /pots'));

describe('a schema', () => {
  test('has its type, whichever way the file writes it', async () => {
    const properties = {
      id: { type: 'string', format: 'uuid' },
      old: { type: 'integer', nullable: true },
      glaze: { oneOf: [{ type: 'null' }, ref('Glaze')] },
      marks: { type: ['array', 'null'], items: ref('Cone') },
      either: { anyOf: [{ type: 'string' }, { type: 'number' }] },
      counts: { additionalProperties: { type: 'integer' } },
      pair: { prefixItems: [{ type: 'string' }, { type: 'boolean' }] },
      anything: true,
    };
    expect(
      typesOf(await bodyOf(object(properties), { Glaze: object({ hue: {} }), Cone: { type: 'integer' } })),
    ).toEqual({
      id: 'string<uuid>',
      old: 'integer | null',
      glaze: 'Glaze | null',
      marks: 'array[integer<Cone>] | null',
      either: 'string | number',
      counts: 'map[string, integer]',
      pair: '[string, boolean]',
      anything: 'any',
    });
  });

  test('is merged with all that it extends', async () => {
    const Base = object({ heat: { type: 'integer', minimum: 1, description: 'Degrees.' } });
    const own = object(
      { heat: { maximum: 9, exclusiveMaximum: true, default: 6 }, hue: { enum: ['red'] } },
      { required: ['heat'] },
    );
    const [heat, hue] = (await bodyOf({ allOf: [ref('Base'), own] }, { Base })).fields;
    expect(heat).toMatchObject({
      flags: ['required'],
      default: '6',
      constraints: ['≥ 1', '< 9'],
      description: { markdown: 'Degrees.' },
    });
    expect(hue.values).toEqual(['"red"']);
  });

  test('has read-only properties in responses, write-only ones in requests, and both on its page', async () => {
    const Pot = object({ id: { type: 'integer', readOnly: true }, secret: { type: 'string', writeOnly: true } });
    const library = await open(posting(ref('Pot'), { Pot }));
    const operation = library.find('POST /pots');
    expect(typesOf(requestOf(operation))).toEqual({ secret: 'string' });
    expect(typesOf(responseOf(operation, '200'))).toEqual({ id: 'integer' });
    expect(JSON.parse(samplesOf(operation, 'responses')[200])).toEqual({ id: 0 });
    expect(library.find('Pot').sections[0].fields[0].fields.map(({ flags }) => flags)).toEqual([
      ['read_only'],
      ['write_only'],
    ]);
  });

  test('with a discriminator offers its subtypes, which do not offer it again', async () => {
    const Fuel = object(
      { kind: { type: 'string' } },
      { discriminator: { propertyName: 'kind', mapping: { gas: ref('Gas').$ref } } },
    );
    const schemas = { Fuel, Gas: { allOf: [ref('Fuel'), object({ bar: {} })] }, Wood: { allOf: [ref('Fuel')] } };
    const { options } = (await bodyOf(ref('Fuel'), schemas)).choices;
    expect(options.map(({ name }) => name)).toEqual(['kind: "gas"', 'kind: "Wood"']);
    expect(typesOf(options[0])).toEqual({ kind: 'string', bar: 'any' });
    expect(options.map(({ choices }) => choices)).toEqual([undefined, undefined]);
  });

  test('in a circle links to its page', async () => {
    const [next] = (await bodyOf(ref('Pot'), { Pot: object({ next: ref('Pot') }) })).fields;
    expect(next).toEqual({ name: 'next', type: [{ text: 'Pot', name: 'schemas/Pot' }] });
  });

  test('that is nested deeply in place loses nothing', async () => {
    const deep = Array.from({ length: 20 }).reduce((inner) => object({ inner }), object({ quince: {} }));
    expect((await open(posting(deep))).text()).toContain('quince');
  });

  test('gives pages that grow in step with the file, however densely it is linked', async () => {
    const sizeOf = async (count) => {
      const near = (from, step) => ref(`S${(from + step) % count}`);
      const schemaAt = (index) => ({
        ...object(Object.fromEntries(Array.from({ length: 12 }, (_, step) => [`p${step}`, near(index, step * 7 + 1)]))),
        oneOf: [near(index, 1), near(index, 2), near(index, 3)],
      });
      const indexes = Array.from({ length: count }, (_, index) => index);
      const paths = indexes.map((index) => [`/s${index}`, { get: { responses: { 200: json(near(index, 0)) } } }]);
      const schemas = indexes.map((index) => [`S${index}`, schemaAt(index)]);
      return (await open(api(Object.fromEntries(paths), Object.fromEntries(schemas)))).text().length;
    };
    expect((await sizeOf(32)) / (await sizeOf(16))).toBeLessThan(2.3);
  });

  test('with very many values or options lists them on one page, however many share it', async () => {
    const many = Array.from({ length: 301 }, (_, index) => `zone${index}`);
    const schemas = { Any: { oneOf: many.map((title) => object({ a: {} }, { title: `${title}x` })) } };
    const parameters = [{ name: 'zone', in: 'query', schema: { type: 'array', items: { enum: many } } }];
    const library = await open(posting(ref('Any'), schemas, { parameters }));
    const titlesWith = (word) =>
      library.pages().flatMap((page) => (JSON.stringify(page).includes(word) ? page.title : []));
    expect(titlesWith('zone300x')).toEqual(['Any']);
    expect(titlesWith('zone300\\"')).toEqual(['zone']);
    expect(typesOf(part(library.find('POST /pots'), 'query_parameters'))).toEqual({ zone: 'array[zone]' });
  });

  test('that extends others too deeply is said, and the rest is built', async () => {
    const chain = Array.from({ length: 200 }, (_, at) => [
      `S${at}`,
      { allOf: [ref(`S${(at + 1) % 200}`), object({ [`p${at}`]: {} })] },
    ]);
    const library = await open(posting(ref('S0'), Object.fromEntries(chain)));
    expect(library.said()[0]).toMatch(/^openapi-limit api.json:/);
    expect(typesOf(requestOf(library.find('POST /pots')))).toHaveProperty('p0');
  });
});

describe('samples', () => {
  test('hold the server, the credentials, the required parameters and the first example', async () => {
    const parameters = [
      { name: 'oven', in: 'path', example: 'a b' },
      { name: 'hue', in: 'query', required: true, explode: false, example: ['red', 'tan'] },
      { name: 'page', in: 'query', schema: { type: 'integer' } },
    ];
    const requestBody = json(object({ name: {} }), { examples: { first: { value: { name: "Jo's" } } } });
    const library = await open({
      ...api({ '/ovens/{oven}': { put: { parameters, requestBody } } }),
      servers: [{ url: 'https://{region}.example.org/', variables: { region: { default: 'eu' } } }],
      security: [{ token: ['fire'] }],
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    });
    const operation = library.find('PUT /ovens/{oven}');
    const { curl, JavaScript, Python } = samplesOf(operation, 'request');
    expect(curl).toContain("curl 'https://eu.example.org/ovens/a%20b?hue=red%2Ctan' \\\n  --request PUT");
    expect(curl).toContain('Authorization: Bearer YOUR_TOKEN');
    expect(JavaScript).toContain("name: 'Jo\\'s'");
    expect(Python).toContain('requests.put(');
    expect(part(operation, 'authentication').fields).toMatchObject([{ name: 'token', scopes: ['fire'] }]);
  });

  test('have zero for a number that may be zero', async () => {
    const between = (minimum, maximum) => ({ type: 'integer', minimum, maximum });
    const library = await open(posting(object({ wide: between(-9e15, 9e15), cone: between(4, 10) })));
    expect(JSON.parse(samplesOf(library.find('POST /pots'), 'responses')[200])).toEqual({ wide: 0, cone: 4 });
  });

  test("are the file's own where it has them", async () => {
    const more = { 'x-codeSamples': [{ lang: 'Go', source: { $ref: 'fire.go' } }] };
    const library = await open(posting({}, {}, more), { 'fire.go': 'kiln.Fire()\n' });
    expect(samplesOf(library.find('POST /pots'), 'request')).toEqual({ Go: 'kiln.Fire()' });
  });
});

test('Swagger 2.0 is read across files, and its text keeps its line', async () => {
  const swagger = `swagger: "2.0"
info: {title: Kiln, version: 1.10}
host: kiln.example.org
paths:
  /pots:
    post:
      consumes: [multipart/form-data]
      parameters:
        - $ref: parts/common.yaml#/Limit
        - {name: photo, in: formData, type: file, required: true}
      responses:
        200: {$ref: "parts/common.yaml#/Made"}
`;
  const common = `Limit: {name: limit, in: query, type: integer, maximum: 9}
Made:
  description: It is made.
  schema: {$ref: pot.yaml}
`;
  const library = await open(swagger, {
    'parts/common.yaml': common,
    'parts/pot.yaml': 'properties: {hue: {type: string}}',
  });
  const operation = library.find('POST /pots');
  expect(library.said()).toEqual([]);
  expect(library.find('').badges).toEqual(['v1.10']);
  expect(part(operation, 'query_parameters').fields).toMatchObject([{ name: 'limit', constraints: ['≤ 9'] }]);
  expect(typesOf(responseOf(operation, '200'))).toEqual({ hue: 'string' });
  expect(part(part(operation, 'responses'), '200').sections[0].text).toMatchObject({
    file: 'parts/common.yaml',
    line: 3,
  });
  expect(samplesOf(operation, 'request').curl).toMatch(/https:\/\/kiln.example.org\/pots.*--form 'photo=@file'/s);
});

test('a reference that leads nowhere is said once at its line, and reads nothing private', async () => {
  const library = await open(
    `openapi: 3.0.3
paths:
  /pots:
    get:
      responses:
        200: {$ref: "#/nothing"}
        201: {$ref: "../outside.yaml"}
        202: {$ref: "https://kiln.invalid/a.yaml"}
        203: {$ref: "#/paths/~1pots/get/responses/203"}
        204: {$ref: "broken.json"}
        205: {description: {$ref: ".env"}}
`,
    { 'broken.json': '{', '.env': 'quince' },
  );
  expect(library.said().sort()).toEqual([6, 7, 8, 9, 10, 11].map((line) => `openapi-ref api.yaml:${line}`).sort());
  expect(part(library.find('GET /pots'), 'responses').sections).toHaveLength(6);
  expect(library.text()).not.toContain('quince');
});

test('a file that is no description is refused', async () => {
  await expect(open('name: kiln\n')).rejects.toMatchObject({ diagnostic: { code: 'openapi-file' } });
});

test('a value of the wrong type anywhere never stops the reader', async () => {
  const schema = object(
    { a: { type: 'array', items: ref('Pot'), example: 1 } },
    { required: ['a'], xml: { name: 'a' } },
  );
  const operation = {
    tags: ['Pots'],
    security: [{ key: [] }],
    parameters: [
      { name: 'a', in: 'query', required: true, type: 'array', items: {}, schema },
      { name: 'b', in: 'body', schema },
    ],
    requestBody: { content: { 'application/xml': { schema } } },
    responses: {
      200: { ...json(ref('Pot')), schema, headers: { b: { schema: {} } }, examples: { c: {} }, links: { d: {} } },
    },
  };
  const key = { type: 'oauth2', flows: { implicit: { scopes: {} } } };
  const rest = {
    paths: { '/a': { post: operation } },
    tags: [{ name: 'Pots' }],
    servers: [{ url: '/' }],
    securityDefinitions: { key },
  };
  const components = {
    schemas: { Pot: { allOf: [{}], oneOf: [{ const: 1 }], discriminator: { mapping: {} } } },
    securitySchemes: { key },
  };
  const wrongs = [null, 'constructor', [null]];
  let count = 0;
  const spoil = (value) =>
    typeof value !== 'object'
      ? []
      : Object.keys(value).flatMap((at) =>
          [wrongs[count++ % wrongs.length], ...spoil(value[at])].map((child) =>
            Object.assign(Array.isArray(value) ? [] : {}, value, { [at]: child }),
          ),
        );
  let text = '';
  const tree = {
    size: () => text.length,
    read: () => Buffer.from(text),
    kind: (path) => (path === 'api.json' ? 'file' : undefined),
  };
  for (const version of [{ openapi: '3.0.0' }, { swagger: '2.0' }]) {
    for (const description of spoil({ ...rest, components })) {
      text = JSON.stringify({ ...version, ...description });
      const library = await openLibrary({ tree, file: 'api.json', options: {}, report() {} });
      expect(library.pages()[0].place).toBe('index');
    }
  }
});

test('a hidden operation takes along all that is only there for it', async () => {
  const hidden = {
    operationId: 'quinceId',
    tags: ['QuinceTag'],
    security: [{ quinceKey: [] }, { open: ['quince:all'] }],
  };
  const shown = { responses: { 200: { ...json(ref('Pot')), links: { next: { operationId: 'quinceId' } } } } };
  const description = api(
    {
      '/pots': {
        get: shown,
        delete: { ...hidden, 'x-internal': true, requestBody: json({ oneOf: [ref('Quince'), ref('Pot')] }) },
      },
      '/quince': { 'x-hidden': true, get: {} },
    },
    {
      Pot: object({ hue: {}, quinceNote: { 'x-internal': true }, quinceList: { items: ref('QuinceMarked') } }),
      Quince: object({ quinceField: {} }),
      QuinceChild: { allOf: [ref('Quince')] },
      QuinceMarked: object({}, { 'x-internal': true }),
      Unused: object({ pot: ref('Pot') }),
    },
    { tags: [{ name: 'QuinceTag', description: 'Quince.' }] },
  );
  const open_ = { type: 'oauth2', flows: { implicit: { scopes: { 'quince:all': 'Quince.', read: 'Reads.' } } } };
  description.components.securitySchemes = { quinceKey: { type: 'apiKey' }, open: open_ };
  const library = await open(description);
  expect(library.text()).not.toMatch(/quince/i);
  expect(library.find('schemas').members.map(({ title }) => title)).toEqual(['Pot', 'Unused']);
  expect(library.keptBack).toEqual(['api.json']);
});

test('a mark hides a body, a sample, a group of tags, the tags below a tag, and a property that is written twice', async () => {
  const hidden = { 'x-internal': 'yes' };
  const twice = { allOf: [object({ hue: {}, quince: object({ a: {} }) }), object({ quince: hidden })] };
  const library = await open(
    api(
      {
        '/pots': {
          put: { requestBody: { ...json(object({ quince: {} })), ...hidden }, responses: { 200: json(twice) } },
          get: { 'x-codeSamples': [{ lang: 'sh', source: 'quince', ...hidden }] },
        },
        '/quince': { get: { tags: ['QuinceChild'] }, put: { tags: ['QuinceGrouped'] } },
      },
      {},
      {
        tags: [
          { name: 'Quince', ...hidden },
          { name: 'QuinceChild', parent: 'Quince', description: 'Quince.' },
        ],
        'x-tagGroups': [{ name: 'QuinceGroup', tags: ['QuinceGrouped'], ...hidden }],
      },
    ),
  );
  expect(library.text()).toContain('hue');
  expect(library.text()).not.toMatch(/quince/i);
});

test("the file's examples and defaults lose their hidden properties", async () => {
  const pot = { hue: 'red', quince: 1, quinceOfBase: 2, fuel: { pressure: 3, quinceOfOption: 4 } };
  const schemas = {
    Marked: object({ quinceOfBase: {}, hue: {} }, { 'x-internal': true }),
    Pot: {
      allOf: [ref('Marked')],
      properties: {
        hue: {},
        quince: { 'x-hidden': true },
        fuel: { oneOf: [object({ pressure: {} }), object({ quinceOfOption: {} }, { 'x-hidden': true })] },
      },
      example: pot,
      default: pot,
    },
  };
  const responses = {
    200: json({ items: ref('Pot') }, { examples: { one: { value: [pot] } } }),
    201: json(ref('Pot'), { example: JSON.stringify(pot) }),
  };
  const library = await open(posting(ref('Pot'), schemas, { responses }));
  const shown = { hue: 'red', fuel: { pressure: 3 } };
  const samples = Object.values(samplesOf(library.find('POST /pots'), 'responses'));
  expect(samples.map((code) => JSON.parse(code))).toEqual([[shown], shown]);
  expect(library.text()).not.toMatch(/quince/i);
});

test("a schema's example has only the properties that travel each way, and a request lists the required first", async () => {
  const properties = { id: { readOnly: true }, key: { writeOnly: true }, hue: {} };
  const pot = object(properties, { required: ['hue'], example: { id: 7, key: 'k', hue: 'red' } });
  const more = { 'x-codeSamples': [{ lang: 'sh', source: 'kiln add' }] };
  const symbol = (await open(posting(pot, {}, more))).find('POST /pots');
  expect(JSON.parse(samplesOf(symbol, 'request_body')['application/json'])).toEqual({ key: 'k', hue: 'red' });
  expect(JSON.parse(samplesOf(symbol, 'responses')[200])).toEqual({ id: 7, hue: 'red' });
  expect(requestOf(symbol).fields.map(({ name }) => name)).toEqual(['hue', 'key']);
});

test('a summary that is a paragraph starts the text, and the id gives the title', async () => {
  const summary = 'Lists the pots. See [the guide](https://example.org).';
  const symbol = (await open(api({ '/pots': { get: { operationId: 'listPots', summary } } }))).find('listPots');
  expect(symbol.title).toBe('List pots');
  expect(symbol.sections[0].text.markdown).toBe(summary);
});

test('headers that several responses share are explained once', async () => {
  const shared = { $ref: '#/components/headers/Count' };
  const headers = { Limit: shared, Left: shared };
  const description = posting({}, {}, { responses: { 200: { headers }, 429: { headers: { ...headers, Wait: {} } } } });
  description.components.headers = { Count: { schema: { type: 'integer' } } };
  const responses = part((await open(description)).find('POST /pots'), 'responses');
  const namesOf = (code) => part(part(responses, code), 'headers').fields.map(({ name }) => name);
  expect([namesOf('200'), namesOf('429')]).toEqual([
    ['Limit', 'Left'],
    ['Wait', 'Limit, Left'],
  ]);
});

test('OpenAPI 3.2 is read, and 64-bit numbers keep their digits', async () => {
  const library = await open(`openapi: 3.2.0
$self: https://example.org/kiln.yaml
paths:
  /pots:
    query:
      parameters:
        - {name: all, in: querystring, required: true, content: {application/x-www-form-urlencoded: {$ref: '#/components/mediaTypes/Pot'}}}
      responses:
        200: {content: {application/json: {schema: {$ref: 'https://example.org/kiln.yaml#/components/schemas/Pot'}}}}
components:
  mediaTypes: {Pot: {schema: {$ref: '#/components/schemas/Pot'}}}
  schemas:
    Pot: {properties: {id: {type: integer, maximum: 9223372036854775807, example: 1234567890123456789}}}
`);
  const symbol = library.find('QUERY /pots');
  expect(library.said()).toEqual([]);
  expect(typesOf(part(symbol, 'query_parameters'))).toEqual({ all: 'Pot' });
  expect(responseOf(symbol, '200').fields[0].constraints).toEqual(['≤ 9223372036854775807']);
  expect(samplesOf(symbol, 'request').curl).toContain('/pots?id=1234567890123456789');
});

test('a scheme with one flow has its scopes directly', async () => {
  const login = { type: 'oauth2', flows: { implicit: { authorizationUrl: '/in', scopes: { fire: 'Lights.' } } } };
  const library = await open({ openapi: '3.1.0', components: { securitySchemes: { login } } });
  expect(part(library.find(''), 'authentication').fields[0]).toMatchObject({
    constraints: ['header: Authorization', 'flow: implicit', 'authorizationUrl: /in'],
    choices: { label: 'scopes', options: [{ name: 'fire' }] },
  });
});

describe('addresses', () => {
  const description = api(
    {
      '/pots': { get: { operationId: 'listPots', tags: ['Pots'] }, put: {}, post: {} },
      '/old': { get: { operationId: 'list_pots' } },
    },
    { Pot: {} },
    { webhooks: { cooled: { post: {} } } },
  );
  const addressesOf = async (options) => (await open(description, {}, options)).pages().map(({ address }) => address);

  test('come from the id and not the tag, and never clash', async () => {
    expect(await addressesOf({})).toEqual([
      ...['index', 'put-pots', 'post-pots', 'list-pots', 'tags/pots', expect.stringMatching(/^list-pots-\w{6}$/)],
      ...['webhooks/index', 'webhooks/post-cooled', 'schemas/index', 'schemas/pot'],
    ]);
  });

  test('can lie below operations/', async () => {
    expect(await addressesOf({ addresses: 'operations' })).toEqual(
      expect.arrayContaining(['operations/listpots', 'operations/pots/put', 'operations/tags/pots', 'webhooks/cooled']),
    );
  });
});
