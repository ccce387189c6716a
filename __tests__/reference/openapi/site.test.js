import { readFileSync } from 'node:fs';
import { readInventory } from '../../../src/reference/inventory.js';
import { buildProject, buildSite, CONFIG } from '../../support/site.js';
import { KILN } from './kiln.js';

const ENTRY = { [CONFIG]: { reference: [{ openapi: 'kiln.yaml', path: 'api' }] }, 'docs/kiln.yaml': KILN };
const HIDDEN_WORDS = ['Quince', 'quince', 'Medlar', 'medlar'];
const inventoryOf = ({ project }) => readInventory(readFileSync(project.path('_site/objects.inv')));
const leaksOf = (site) => [
  ...HIDDEN_WORDS.flatMap(site.filesWith),
  ...[...inventoryOf(site).keys()].filter((name) => /quince|medlar/i.test(name)),
];

describe('a description with a path', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite({
      ...ENTRY,
      'docs/kiln.json': { openapi: '3.1.0', paths: { '/quince': { get: { 'x-internal': true } } } },
      'docs/plain.json': { 'x-internal': false },
      'docs/guide.md': '# Guide\n\n[Start](api:startFiring), [pots](api:Pot).\n\n<Reference name="GET /pots" />\n',
    });
  });

  test('has a page for each operation, tag, webhook and schema, and no dead link', () => {
    expect(site.problems()).toEqual([]);
    expect(site.deadLinks()).toEqual([]);
    expect(site.files().filter((file) => /^api\/.*html$/.test(file))).toEqual([
      'api/index.html',
      'api/list-pots.html',
      'api/schemas/firing.html',
      'api/schemas/index.html',
      'api/schemas/pot.html',
      'api/start-firing.html',
      'api/tags/firings.html',
      'api/webhooks/index.html',
      'api/webhooks/post-cooled.html',
    ]);
    expect(site.texts('api/start-firing.html', '.zp-sidebar [aria-current] [data-method]')).toEqual(['POST']);
  });

  test("shows a body's own properties, and folds deeper ones and the failures", () => {
    const page = 'api/start-firing.html';
    const request = '.zp-api-group:has(> #request-body)';
    const own = site.texts(page, `${request} .zp-api-field--whole > dd > dl > div > dt > .zp-api-name`);
    expect(own).toEqual(['cone', 'pots', 'fuel']);
    expect(site.texts(page, `${request} details:not([open]) .zp-api-name`)).toEqual(
      expect.arrayContaining(['glaze', 'Gas', 'pressure']),
    );
    expect(site.texts(page, 'details.zp-api-part[open] > summary')).toEqual(['201 It has begun.']);
    expect(site.texts(page, 'div.zp-api-part')).toEqual(['409 The door is open.']);
    expect(site.texts(page, 'details.zp-api-part:not([open]) > summary')).toEqual(['429']);
    expect(site.links(page)['the limits']).toBe('https://kiln.example.org/limits');
  });

  test('shows limits, examples and scopes, in the page and in its Markdown copy', () => {
    expect(site.texts('api/start-firing.html', '.zp-api-limit')).toContain('≥ 1');
    expect(site.texts('api/start-firing.html', '.zp-api-values')).toEqual(
      expect.arrayContaining(['Scopes: fire', 'Example: 7', 'Values: 6 10']),
    );
    expect(site.read('api/start-firing.md')).toContain('- `oven` (`integer`, required, `≥ 1`, for example `7`)');
    expect(site.read('api/start-firing.md')).toContain('scopes `fire`');
  });

  test("a schema's breadcrumbs lead through the list of schemas, though the sidebar leaves it out", () => {
    const crumbs = site.attributes('api/schemas/pot.html', '.zp-breadcrumbs a', 'href');
    expect(crumbs).toEqual(['/repo/', '/repo/api/', '/repo/api/schemas/']);
  });

  test('a Markdown copy starts with its title, and has no front matter', () => {
    expect(site.read('api/schemas/pot.md')).toMatch(/^# Pot\n\n[^#\n]/);
    expect(site.filesWith('"sidebar":')).toEqual([]);
  });

  test('can be linked to and shown in a guide', () => {
    expect(site.links('guide.html')).toMatchObject({
      Start: expect.stringMatching(/^\/repo\/api\/start-firing(#|$)/),
      pots: expect.stringMatching(/^\/repo\/api\/schemas\/pot(#|$)/),
    });
    expect(site.texts('guide.html', '.zp-api-signature')).toEqual(['GET /pots']);
  });

  test('lets nothing that is hidden reach any output, and says which copies it left out', () => {
    expect(site.files()).toEqual(expect.arrayContaining(['llms-full.txt', 'plain.json']));
    expect(inventoryOf(site).has('startFiring')).toBe(true);
    expect(leaksOf(site)).toEqual([]);
    expect(site.notices().sort()).toEqual(['file-left-out docs/kiln.json', 'file-left-out docs/kiln.yaml']);
  });
});

test('a link publishes neither a description with hidden parts nor a file that it refers to', async () => {
  const site = await buildSite({
    [CONFIG]: { reference: [{ openapi: '../api/kiln.yaml', path: 'api' }] },
    'api/kiln.yaml': KILN.replace('{description: Medlar}', '{$ref: ../docs/gone.yaml}'),
    'docs/gone.yaml': 'description: Medlar',
    'docs/index.md': '# Home\n\n[Whole](../api/kiln.yaml) and [part](gone.yaml).\n',
  });
  expect(leaksOf(site)).toEqual([]);
});

test('an old version shows the description that it had', async () => {
  const config = { ...ENTRY[CONFIG], versions: [{ label: '2' }, { label: '1', ref: 'v1', path: 'v1' }] };
  const { project } = await buildSite(ENTRY);
  project.write({ '.gitignore': '_site\n/.zeropress\n' }).commit().git(['tag', 'v1']);
  const site = await buildProject(
    project.write({ [CONFIG]: config, 'docs/kiln.yaml': KILN.replace('Start a', 'Begin a') }),
  );
  expect(site.texts('api/start-firing.html', 'h1')).toEqual(['Begin a firing']);
  expect(site.texts('v1/api/start-firing.html', 'h1')).toEqual(['Start a firing']);
  expect(leaksOf(site)).toEqual([]);
});

describe("MkDocs' plugins", () => {
  const mkdocs = (plugin, markdown, more) =>
    buildSite({
      'mkdocs.yml': `site_name: Kiln\nplugins: [${plugin}]\n`,
      'docs/api.md': `# API\n\n${markdown}\n`,
      'docs/kiln.yaml': KILN,
      ...more,
    });

  test.each([
    ['swagger-ui-tag', '<swagger-ui\n  nocache\n  src="./kiln.yaml?v=2"/>'],
    ['render_swagger', '!!swagger kiln.yaml!!'],
    ['neoteroi.mkdocsoad', '[OAD(./docs/kiln.yaml)]'],
  ])('%s shows the whole API in the page', async (plugin, tag) => {
    const site = await mkdocs(plugin, `${tag}\n\nSee [it](api:startFiring).`);
    expect(site.problems()).toEqual([]);
    expect(site.deadLinks()).toEqual([]);
    expect(site.texts('api/index.html', '.zp-api-signature')).toEqual([
      'GET /pots',
      'POST /ovens/{oven}/firings',
      'POST cooled',
    ]);
    expect(site.links('api/index.html').it).toMatch(/#startFiring$/);
    expect(site.message('import-read')).not.toContain(plugin);
    expect(leaksOf(site)).toEqual([]);
    expect(leaksOf(await buildProject(site.project))).toEqual([]);
  });

  test('publish no file that a description with hidden parts refers to', async () => {
    const site = await mkdocs('swagger-ui-tag', '<swagger-ui src="kiln.yaml"/>', {
      'docs/kiln.yaml': KILN.replace('{description: Medlar}', '{$ref: gone.yaml}'),
      'docs/gone.yaml': 'description: Medlar',
    });
    expect(leaksOf(site)).toEqual([]);
    expect(leaksOf(await buildProject(site.project))).toEqual([]);
  });

  test('say what they cannot show, and fail no strict build for it', async () => {
    const tags = ['https://kiln.example.org/api.json', 'absent.yaml', 'cut.yaml', 'loose.yaml'];
    const site = await mkdocs('swagger-ui-tag', tags.map((src) => `<swagger-ui src="${src}"/>`).join('\n\n'), {
      'docs/cut.yaml': 'openapi: 3.1.0\npaths: {/quince: {get: {x-hidden: true',
      'docs/loose.yaml': 'openapi: 3.1.0\npaths:\n  /pots: {$ref: pots.yaml}\n',
    });
    expect(site.problems()).toEqual([]);
    expect(site.notices()).toEqual(
      expect.arrayContaining([
        'reference-missing docs/api.md:5',
        'data-syntax docs/cut.yaml:2',
        'openapi-ref docs/loose.yaml:3',
      ]),
    );
    expect(site.links('api/index.html')[tags[0]]).toBe(tags[0]);
    expect(leaksOf(site)).toEqual([]);
  });
});

test("redocusaurus' routes and components show its descriptions", async () => {
  const presets = [
    ['classic', {}],
    ['redocusaurus', { specs: [{ id: 'kiln', spec: 'static/kiln.yaml', route: '/api/' }] }],
  ];
  const site = await buildSite({
    'docusaurus.config.js': `export default ${JSON.stringify({ title: 'Kiln', presets })}`,
    'static/kiln.yaml': KILN,
    'docs/parts.mdx': `# Parts\n\n<ApiSchema pointer="#/components/schemas/Pot" />\n\n<ApiOperation\n  id="kiln"\n  pointer="#/paths/~1pots/get"\n/>\n`,
    'docs/own.mdx': `import spec from '@site/own.json';\n\n# Own\n\n<ApiSchema spec={spec} pointer="#/definitions/Cone" />\n`,
    'own.json': { swagger: '2.0', definitions: { Cone: { type: 'integer' } } },
    'redocly.yaml': 'decorators: {remove-x-internal: on, filter-out: off}',
  });
  expect(site.problems()).toEqual([]);
  expect(site.texts('api/index.html', 'h1')).toEqual(['Kiln API']);
  expect(site.texts('docs/parts/index.html', '.zp-api-head h2')).toEqual(['Pot', 'List the pots']);
  expect(site.texts('docs/own/index.html', '.zp-api-head h2')).toEqual(['Cone']);
  expect(site.message('import-read')).toContain(`Redoc's "#" addresses`);
  expect(leaksOf(site)).toEqual([]);
});

test.each([
  ['redocly.yaml', undefined],
  ['docusaurus.config.js', { decorators: { 'remove-x-internal': { internalFlagProperty: 'x-staff' } } }],
])('a filter of Redocly in %s stops the build, as it is not run', async (file, config) => {
  const presets = [
    ['classic', {}],
    ['redocusaurus', { config, specs: [{ spec: 'kiln.yaml', route: '/api/' }] }],
  ];
  const site = await buildSite({
    'docusaurus.config.js': `export default ${JSON.stringify({ title: 'Kiln', presets })}`,
    'redocly.yaml': 'decorators: {filter-out: {property: x-audience, value: staff}}',
    'kiln.yaml': KILN,
  });
  expect(site.problems()).toEqual([`import-unsafe ${file}`]);
});

test("starlight-openapi's pages keep their addresses and their place in the sidebar", async () => {
  const site = await buildSite(
    {
      'docs/index.md': null,
      'site/astro.config.mjs': `
        import starlight from '@astrojs/starlight';
        import openApi, { openAPISidebarGroups } from 'starlight-openapi';
        const apis = [
          { base: 'api', schema: './kiln.yaml', sidebar: { label: 'Endpoints' } },
          { base: 'far', schema: 'https://kiln.example.org/api.json' },
        ];
        const sidebar = ['index', ...openAPISidebarGroups, 'last'];
        export default { integrations: [starlight({ title: 'Kiln', plugins: [openApi(apis)], sidebar })] };`,
      'site/kiln.yaml': KILN,
      'site/src/content/docs/index.md': '---\ntitle: First\n---\n',
      'site/src/content/docs/last.md': '---\ntitle: Last\n---\n',
    },
    { source: 'site' },
  );
  expect(site.problems()).toEqual([]);
  expect(site.files()).toEqual(
    expect.arrayContaining(
      ['operations/startfiring', 'operations/tags/firings', 'webhooks/cooled'].map((path) => `api/${path}/index.html`),
    ),
  );
  expect(site.texts('last/index.html', '.zp-sidebar a').join()).toMatch(/^First,Endpoints,(.*,)?Last$/);
  expect(site.message('import-read')).toContain('the pages at /far/');
});

test('"exclude" names an operation or a schema by its address', async () => {
  const config = { ...ENTRY[CONFIG], exclude: ['api/start-firing', 'api/schemas/pot'] };
  const site = await buildSite({ ...ENTRY, [CONFIG]: config });
  expect(site.files().filter((file) => /start-firing|schemas\/pot/.test(file))).toEqual([]);
  expect(site.files()).toContain('api/list-pots.html');
  expect(site.notices()).toContainEqual(expect.stringContaining('file-left-out'));
});
