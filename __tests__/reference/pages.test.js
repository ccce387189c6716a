import { readFileSync } from 'node:fs';
import { readInventory, writeInventory } from '../../src/reference/inventory.js';
import { visit } from '../search/support.js';
import { serveSite } from '../serve/dev-site.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG } from '../support/site.js';

const OVEN = `from typing import Any
class Box:
    """Holds things."""
    def open(self): """Lifts the lid."""
class Oven(Box):
    """A box that gets hot."""
    def cool(self, hours: float = 8.0, *, vent: Any = None, shelf: Box | None = None) -> None:
        """Waits until the door may open.

        Args:
            hours: How long.
        """
    def heat(self): """Warms it, as a \`Box\` never does."""
`;
const PACKAGE = {
  'src/kiln/__init__.py': '"""Fires pots."""\nfrom ._oven import Box, Oven\n',
  'src/kiln/_oven.py': OVEN,
  'src/kiln/glazes.py':
    'from ._oven import Oven\ndef mix(oven: Oven): """Stirs a batch.\n\nwet\n  Thin.\ndry\n  Thick."""\n',
};
const ENTRY = { python: '../src/kiln', path: 'api' };
const withReference = (files, config) => ({ ...PACKAGE, [CONFIG]: { reference: [ENTRY], ...config }, ...files });
const sidebarOf = (site) => site.attributes('index.html', '.zp-sidebar a', 'href').map((url) => url.slice(6));
const bytesOf = (site, path) => readFileSync(site.project.path(`_site/${path}`));

describe('a package with a path', () => {
  let site;
  beforeAll(async () => {
    const python = writeInventory('Python', '3', [
      { name: 'typing.Any', language: 'python', kind: 'class', url: 'typing.html#typing.Any' },
    ]);
    const project = createProject(
      withReference(
        {
          'python.inv': python,
          'docs/index.md': '# Home\n',
          'docs/wait.md': `# When the door may open

[a](api:kiln.Oven), [b][kiln._oven.Oven.cool], [kiln.glazes.mix][], [c](api:kiln.Oven.open), [d][typing.Any],
[e][os.getcwd], [f][kiln.Box], [g](api:kiln.glazes.Oven.heat) and a[i][j].

[kiln.Box]: https://example.org/box

[h](api:kiln.Oven.col)
[i](api:kiln.glazes.fix_it), [j](api:kiln.mix)
`,
        },
        { inventories: [{ file: '../python.inv', url: 'https://example.org/3/' }] },
      ),
    ).commit();
    project.git(['remote', 'add', 'origin', 'https://github.com/example/repo.git']);
    site = await buildProject(project);
  });

  test('has a page for each public module, after the guides', () => {
    expect(sidebarOf(site)).toEqual(['', 'wait', 'api/', 'api/glazes']);
    expect(site.texts('api/glazes.html', 'h1')).toEqual(['kiln.glazes']);
    expect(site.attributes('api/index.html', '.zp-toc [data-kind]', 'data-kind')).toContain('method');
    expect(site.deadLinks()).toEqual([]);
  });

  test("shows a docstring's definition list as one", () => {
    expect(site.texts('api/glazes.html', '.zp-api dl:not([class]) > *')).toEqual(['wet', 'Thin.', 'dry', 'Thick.']);
  });

  test('puts each parameter of a long signature on a line, and links its types and its source', () => {
    const cool = '.zp-api--method:has(#kiln\\.Oven\\.cool)';
    expect(site.read('api/index.md')).toContain('def cool(\n    hours: float = 8.0,\n    *,\n');
    expect(site.attributes('api/index.html', `${cool} pre a`, 'href')).toEqual([
      'https://example.org/3/typing.html#typing.Any',
      '#kiln.Box',
    ]);
    expect(site.attributes('api/index.html', `${cool} .zp-api-source`, 'href')[0]).toMatch(/kiln\/_oven.py#L7-L12$/);
  });

  test('lists inherited members by name, under their base', () => {
    expect(site.texts('api/index.html', '.zp-api-fold > summary')).toEqual(['Inherited from Box (1)']);
    expect(site.attributes('api/index.html', '.zp-api-names a', 'href')).toEqual(['#kiln.Box.open']);
  });

  test('is linked by any name and in each form', () => {
    expect(site.links('wait.html')).toEqual({
      a: '/repo/api/#kiln.Oven',
      b: '/repo/api/#kiln.Oven.cool',
      'kiln.glazes.mix': '/repo/api/glazes#kiln.glazes.mix',
      c: '/repo/api/#kiln.Box.open',
      d: 'https://example.org/3/typing.html#typing.Any',
      f: 'https://example.org/box',
      g: '/repo/api/#kiln.Oven.heat',
    });
    expect(site.texts('wait.html', '.zp-content p')[0]).toMatch(/ e, f, g and a\[i\]\[j\]\.$/);
  });

  test('suggests a name for a wrong one, and says foreign ones once', () => {
    expect(site.problems()).toEqual([8, 9, 9].map((line) => `link-symbol docs/wait.md:${line}`));
    const faults = site.report.diagnostics.filter(({ code }) => code === 'link-symbol');
    const suggestions = faults.map(({ message }) => /Did you mean "(.*)"/.exec(message)?.[1]);
    expect(suggestions).toEqual(['kiln.Oven.cool', undefined, 'kiln.glazes.mix']);
    expect(site.notices()).toEqual(['link-symbol-foreign docs/wait.md:4']);
  });

  test('writes every name to objects.inv', () => {
    expect(Object.fromEntries(readInventory(bytesOf(site, 'objects.inv')))).toMatchObject({
      'kiln.Oven.cool': 'api/#kiln.Oven.cool',
      'kiln._oven.Oven.cool': 'api/#kiln.Oven.cool',
      'kiln.glazes': 'api/glazes#kiln.glazes',
    });
  });

  test('is in the Markdown copy and in llms.txt', () => {
    expect(site.read('api/index.md')).toContain('- `hours` (`float`, default `8.0`): How long.');
    expect(site.read('api/index.md')).toContain('as a `Box` never does');
    expect(site.filesWith('<Reference')).toEqual([]);
    expect(site.read('llms.txt')).toContain('/repo/api/glazes.md');
    expect(site.read('llms-full.txt')).toContain('Stirs a batch.');
  });

  test('is first in search for a name, and behind a guide for a question', async () => {
    const { fetch } = globalThis;
    const index = site.files().filter((path) => /^_zeropress\/.*\.json$/.test(path));
    const reader = await visit(new Map(index.map((path) => [path.replace('_zeropress/', ''), bytesOf(site, path)])));
    try {
      expect((await reader.urls('Oven.cool'))[0]).toBe('api/#kiln.Oven.cool');
      expect((await reader.urls('when may the door open'))[0]).toMatch(/^wait/);
    } finally {
      globalThis.fetch = fetch;
    }
  });

  test('gives only its own pages its styles', () => {
    const hasStyles = (page) => /reference\.\w+\.css/.test(site.read(page));
    expect(['api/index.html', 'wait.html'].map(hasStyles)).toEqual([true, false]);
  });
});

test("a long module gives its classes pages, and the user's page and sidebar keep their place", async () => {
  const methods = Array.from({ length: 60 }, (_, index) => `    def m${index}(self): ...\n`).join('');
  const site = await buildSite(
    withReference(
      {
        'src/kiln/glazes.py': `class Ash:\n${methods}class Salt:\n${methods}def mix(): ...\n`,
        'docs/api/index.md': '# Mine\n\n[It](api:kiln.glazes.Salt.m3)\n',
        'docs/last.md': '# Last\n',
      },
      { sidebar: ['index.md', 'api/', 'last.md'] },
    ),
  );
  expect(site.links('api/index.html')).toEqual({ It: '/repo/api/glazes/salt#kiln.glazes.Salt.m3' });
  expect(site.texts('api/overview.html', 'h1')).toEqual(['kiln']);
  expect(site.attributes('api/glazes/index.html', 'h2', 'id')).toEqual(['kiln.glazes.mix']);
  expect(sidebarOf(site)).toEqual(expect.arrayContaining(['api/overview', 'api/glazes/ash']));
  expect(sidebarOf(site).at(-1)).toBe('last');
  expect([...site.problems(), ...site.deadLinks()]).toEqual([]);
});

test('<Reference> shows a symbol of an entry that has no pages', async () => {
  const text = `# Home

## Ovens

<Reference name="kiln.Oven" members="cool" />

<Reference name="kiln.Box" members="false" level="2" />

<Reference name="kiln.glazes.mix" heading="false" />

<Reference name="kiln.Ovn" />

\`<Reference name="kiln.Oven" />\` and [mix](api:kiln.glazes.mix).
`;
  const site = await buildSite(withReference({ 'docs/index.md': text }, { reference: [{ python: '../src/kiln' }] }));
  const headings = site.select('index.html', '.zp-api :is(h2, h3, h4)');
  expect(headings.map(({ name, attribs }) => `${name} ${attribs.id}`)).toEqual([
    'h3 kiln.Oven',
    'h4 kiln.Oven.cool',
    'h2 kiln.Box',
  ]);
  expect(site.links('index.html').mix).toBe('#kiln.glazes.mix');
  expect(site.filesWith('Warms it')).toEqual([]);
  expect(site.problems()).toEqual(['reference-missing docs/index.md:11']);
});

test("a docstring's faults have the Python file's lines, and a broken file costs only itself", async () => {
  const site = await buildSite(
    withReference({
      'src/kiln/wheel.py':
        'def spin(pot):\n    """Turns.\n\n    See [it][kiln.Ovn].\n\n    Args:\n        pot: A [pot](gone.md).\n    """\n',
      'src/kiln/broken.py': 'x = 1\ndef (:\n',
    }),
  );
  expect(site.problems().sort()).toEqual([
    'link-broken src/kiln/wheel.py:7',
    'link-symbol src/kiln/wheel.py:4',
    'python-source src/kiln/broken.py:2',
  ]);
  expect(site.read('api/wheel.html')).toContain('Turns.');
});

test("a user's own api: alias keeps its meaning, and labels are translated", async () => {
  const config = { site: { locale: 'de' }, link_aliases: { api: 'https://example.org/{}' } };
  const site = await buildSite(withReference({ 'docs/index.md': '# Home\n\n[a](api:kiln.Oven)\n' }, config));
  expect(site.links('index.html')).toEqual({ a: 'https://example.org/kiln.Oven' });
  expect(site.texts('api/index.html', '.zp-api-label')).toEqual(['Parameter']);
});

test.each([
  [{ reference: [{ python: '../gone', path: 'api' }] }, 'config-file'],
  [{ reference: [{ python: '../src/kiln/py.typed', path: 'api' }] }, 'python-source'],
  [{ reference: [ENTRY, { python: '../src/kiln/glazes.py', path: 'api' }] }, 'config-invalid'],
  [{ inventories: [{ file: 'index.md', url: 'https://example.org/' }] }, 'config-file'],
])('%j fails at its place in the config', async (config, code) => {
  const site = await buildSite(withReference({ 'src/kiln/py.typed': '' }, config));
  expect(site.problems()).toEqual([expect.stringMatching(new RegExp(`^${code} ${CONFIG}:\\d+$`))]);
});

test('each version shows and links its own source', async () => {
  const project = createProject(withReference({ 'docs/index.md': '# Home\n\n[It](api:kiln.Oven.heat)\n' })).commit();
  project.git(['tag', 'v1']);
  const versions = [{ label: '2' }, { label: '1', ref: 'v1', path: 'v1' }];
  project.write(withReference({ 'src/kiln/_oven.py': OVEN.replace('Warms it', 'Roasts it') }, { versions }));
  const site = await buildProject(project);
  expect(site.read('api/index.html')).toContain('Roasts it');
  expect(site.read('v1/api/index.html')).toContain('Warms it');
  expect(site.links('v1/index.html')).toEqual({ It: '/repo/v1/api/#kiln.Oven.heat' });
  expect(readInventory(bytesOf(site, 'v1/objects.inv')).get('kiln.Oven')).toBe('api/#kiln.Oven');
});

test('an edit to one module parses only the page that shows it', async () => {
  const { project } = await buildSite(withReference());
  project.write({ 'src/kiln/glazes.py': 'def mix(): """Shakes."""\n' });
  const site = await buildProject(project);
  expect(site.read('api/glazes.html')).toContain('Shakes.');
  expect(site.report.markdown).toMatchObject({ published: 3, cached: 2 });
});

test('dev follows an edited module and a new one', async () => {
  const { project, until, get } = await serveSite(withReference({ 'docs/index.md': '# Home\n' }));
  await until('/proj/api/', 'Warms it');
  project.write({ 'src/kiln/_oven.py': OVEN.replace('Warms it', 'Roasts it') });
  await until('/proj/api/', 'Roasts it');
  project.write({ 'src/kiln/wheel.py': 'def spin(): """Turns."""\n' });
  await until('/proj/api/wheel', 200);
  expect((await get('/proj/')).body).toContain('/proj/api/wheel');
});
