import { symlinkSync } from 'node:fs';
import { createProject } from '../../support/project.js';
import { buildProject, buildSite, page, SVG } from '../../support/site.js';

const SIDEBAR = '.zp-sidebar a';
const CONFIG = 'docs/.vitepress/config.ts';

const configOf = (settings) =>
  `import { defineConfig } from 'vitepress';\nimport pkg from 'pkg';\nexport default defineConfig({ title: 'Kiln', ${settings} });`;
/** `settings` are JavaScript. */
const build = (settings, files) => buildSite({ [CONFIG]: configOf(settings), ...files });

describe('what is published', () => {
  test('is the pages, the public folder and the files that pages use', async () => {
    const site = await build(`srcDir: 'src', srcExclude: ['**/staff/**', 'README.md']`, {
      'docs/index.md': '# KEPTBACK',
      'docs/src/index.md': '# Home\n\n![Shelf](./shelf.svg) ![Mark](/mark.svg)',
      'docs/src/README.md': '# KEPTBACK',
      'docs/src/_parts/a.md': '# Part',
      'docs/src/guide/staff/rota.md': '# KEPTBACK',
      'docs/src/users/[name].md': '# KEPTBACK',
      'docs/src/_built/_zeropress/a.js': '',
      'docs/src/_built/a.md': '# KEPTBACK',
      'docs/src/notes.txt': 'KEPTBACK',
      'docs/src/shelf.svg': SVG,
      'docs/src/public/mark.svg': SVG,
    });
    expect([site.problems(), site.filesWith('KEPTBACK'), site.deadLinks()]).toEqual([[], [], []]);
    expect(site.files()).toEqual(expect.arrayContaining(['_parts/a.html', 'shelf.svg', 'mark.svg']));
    expect(site.message('import-read')).toContain('the dynamic route users/[name].md');
  });

  test('is never guessed at', async () => {
    const site = await build('srcExclude: pkg.staffPages()');
    expect(site.problems()).toEqual([`config-not-evaluated ${CONFIG}`]);
  });

  test('includes what symlinks lead to', async () => {
    const project = createProject({
      [CONFIG]: configOf(''),
      'README.md': '# Read me',
      'install.sh': 'fire',
      'docs/public/a.svg': SVG,
    });
    symlinkSync('../README.md', project.path('docs/index.md'));
    symlinkSync('../../install.sh', project.path('docs/public/install.sh'));
    const site = await buildProject(project);
    expect([site.texts('index.html', 'h1'), site.read('install.sh')]).toEqual([['Read me'], 'fire']);
  });

  test('lacks a draft, and says so', async () => {
    const site = await build('', { 'docs/soon.md': page({ draft: true }, '# KEPTBACK') });
    expect(site.filesWith('KEPTBACK')).toEqual([]);
    expect(site.notices()).toContain('page-doubtful docs/soon.md');
  });
});

describe('addresses', () => {
  test.each([
    ['', '/repo/guide/Fire_It.html'],
    ['cleanUrls: true', '/repo/guide/Fire_It'],
    [`rewrites: { 'guide/:name': 'learn/:name' }`, '/repo/learn/Fire_It.html'],
    [`cleanUrls: true, rewrites: (id: string) => id.replace('guide/', '')`, '/repo/Fire_It'],
  ])('with {%s}, a page is at %s', async (settings, address) => {
    const site = await build(settings, {
      'docs/index.md': '# Home\n\n[a](guide/Fire_It.md)',
      'docs/guide/Fire_It.md': '# A',
    });
    expect([site.links('index.html').a, site.problems(), site.deadLinks()]).toEqual([address, [], []]);
  });

  test('that differ from our earlier ones only in case raise no warning', async () => {
    const site = await build('', { 'docs/useKiln.md': '# A' });
    expect(site.problems()).toEqual([]);
    expect(site.texts('useKiln.html', 'h1')).toEqual(['A']);
  });

  test("are not moved by the project's own front matter", async () => {
    const site = await build('', { 'docs/a.md': page({ path: '/src/a.ts', related: 'b, c', status: 'beta' }, '# A') });
    expect([site.texts('a.html', 'h1'), site.problems()]).toEqual([['A'], []]);
  });

  test('are linked to below the old base, and with a fragment as its heading is typed', async () => {
    const site = await build(`base: '/kiln/'`, {
      'docs/index.md': '# Home\n\n[a](/kiln/a.html) [b](./a#$id) [c](./a#lt-door-gt)',
      'docs/a.md': '# A\n\n## $id\n\n## &lt;Door&gt;',
    });
    expect(site.links('index.html')).toEqual({ a: '/repo/a.html', b: '/repo/a.html#id', c: '/repo/a.html#lt-door-gt' });
    expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  });
});

test('each path has its sidebar and its order, from a helper that the config imports', async () => {
  const site = await buildSite({
    [CONFIG]: `import { guide } from './parts/guide';
      const sidebar = { '/guide/': guide(), '/api/': { base: '/api/', items: [{ text: 'Calls', link: 'calls' }] } };
      export default { themeConfig: { sidebar, nav: [{ text: 'Guide', link: '/guide/zinc' }] } };`,
    'docs/.vitepress/parts/guide.ts': `export const guide = (): object[] =>
      [{ text: 'Glazes', items: ['zinc', 'ash'].map((name) => ({ text: name, link: '/guide/' + name })) }];`,
    'docs/guide/ash.md': '# A',
    'docs/guide/zinc.md': '# Z',
    'docs/api/calls.md': '# C',
  });
  expect(site.problems()).toEqual([]);
  expect(site.texts('guide/ash.html', SIDEBAR)).toEqual(['zinc', 'ash']);
  expect(site.texts('api/calls.html', SIDEBAR)).toEqual(['Calls']);
  expect(site.attributes('guide/zinc.html', 'a[rel=next]', 'href')).toEqual(['/repo/guide/ash.html']);
  expect(site.attributes('index.html', 'header a', 'href')).toContain('/repo/guide/zinc.html');
});

test('each language has its pages, its sidebar and its header', async () => {
  const theme = (text, link) => JSON.stringify({ sidebar: [{ text, link }], nav: [{ text: `${text}!`, link }] });
  const site = await build(
    `rewrites: { 'en/:rest*': ':rest*' }, locales: {
      root: { label: 'English', lang: 'en', themeConfig: ${theme('Clay', '/clay')} },
      fr: { label: 'Français', themeConfig: ${theme('Argile', '/fr/clay')} },
    }`,
    {
      'docs/index.md': null,
      'docs/en/index.md': '# Home',
      'docs/en/clay.md': '# Clay',
      'docs/fr/index.md': '# Accueil',
      'docs/fr/clay.md': '# Argile',
    },
  );
  expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  expect([site.texts('clay.html', SIDEBAR), site.texts('fr/clay.html', SIDEBAR)]).toEqual([['Clay'], ['Argile']]);
  expect(site.texts('fr/clay.html', 'header a')).toContain('Argile!');
  expect(site.attributes('fr/clay.html', 'html', 'lang')).toEqual(['fr']);
});

describe('the home page', () => {
  test('shows its hero and its features, and has its own head', async () => {
    const front = {
      layout: 'home',
      hero: { name: 'Hot Kiln', image: { src: '/mark.svg' }, actions: [{ text: 'Start', link: '/a' }] },
      features: [{ icon: '🔥', title: 'Hot', details: 'Very.' }],
      head: [['meta', { name: 'glaze', content: 'matte' }]],
    };
    const site = await build('', { 'docs/index.md': page(front), 'docs/a.md': '# A', 'docs/public/mark.svg': SVG });
    expect(site.problems()).toEqual([]);
    expect(site.texts('index.html', 'main')[0]).toMatch(/Hot Kiln.*Start.*🔥.*Hot.*Very\./);
    expect(site.attributes('index.html', 'main img', 'src')).toEqual(['/repo/mark.svg']);
    expect(site.attributes('index.html', 'meta[name=glaze]', 'content')).toEqual(['matte']);
  });

  test('that was only a component is ours', async () => {
    const site = await build(`description: 'Fires clay'`, {
      'docs/index.md': page({ layout: 'home' }, '<Home />'),
      'docs/a.md': '# Ash',
    });
    expect(site.texts('index.html', 'main')[0]).toMatch(/Kiln.*Fires clay.*Ash/);
  });
});

test('a package that the config is handed to is named', async () => {
  const site = await buildSite({
    [CONFIG]: `import { defineConfig } from 'vitepress';
      import { withSidebar } from 'some-sidebar';
      export default withSidebar(defineConfig({}), { sort: true });`,
  });
  expect(site.message('import-read')).toContain('here: what "some-sidebar" adds to the config.');
});

test("a page that another path's sidebar lists too has the sidebar of its own path", async () => {
  const entries = (...names) => JSON.stringify(names.map((name) => ({ text: name, link: `/${name}` })));
  const site = await build(
    `themeConfig: { sidebar: { '/old/': ${entries('old/a', 'b')}, '/': ${entries('b', 'c')} } }`,
    {
      'docs/old/a.md': '# A',
      'docs/b.md': '# B',
      'docs/c.md': '# C',
    },
  );
  expect(site.texts('b.html', SIDEBAR)).toEqual(['b', 'c']);
});
