import { buildSite, page, SVG } from '../../support/site.js';

const SIDEBAR = '.zp-sidebar a';

/** `pages` lie in `src/content/docs`, and `files` in the project. The settings are JavaScript. */
function build(pages, { starlight = '', astro = '', files = {} } = {}) {
  const config = `import { defineConfig } from 'astro/config';
    import starlight from '@astrojs/starlight';
    import blog from 'starlight-blog';
    import topics from 'starlight-sidebar-topics';
    export default defineConfig({ integrations: [starlight({ title: 'Kiln', ${starlight} })], ${astro} });`;
  const below = (folder, entries) => Object.entries(entries).map(([path, text]) => [`${folder}/${path}`, text]);
  return buildSite(
    Object.fromEntries([
      ['docs/index.md', null],
      ...below('site', { 'astro.config.mjs': config, ...files }),
      ...below('site/src/content/docs', { 'index.md': titled('Home'), ...pages }),
    ]),
  );
}

const titled = (title, more = {}, markdown = '') => page({ title, ...more }, markdown);
const withLoader = (loader) => ({
  files: {
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { glob, docsLoader } from 'loaders';
      export const collections = { docs: defineCollection({ loader: ${loader} }) };`,
  },
});

describe('what is published', () => {
  test('is the pages, the public folder and the files that pages use', async () => {
    const site = await build(
      {
        'Guides/Fire It.mdx': titled('Fire', {}, '![Shelf](../../../assets/shelf.svg) ![Mark](/mark.svg)'),
        'moved.md': titled('Moved', { slug: 'else/where' }),
        'soon.md': titled('KEPTBACK', { draft: true }),
        '_part.md': titled('KEPTBACK'),
        '_old/a.md': titled('Old'),
        'notes.txt': 'KEPTBACK',
      },
      {
        files: {
          ...withLoader('docsLoader()').files,
          'src/assets/shelf.svg': SVG,
          'src/assets/KEPTBACK.svg': SVG,
          'public/mark.svg': SVG,
          'README.md': '# KEPTBACK',
        },
      },
    );
    expect([site.problems(), site.filesWith('KEPTBACK'), site.deadLinks()]).toEqual([[], [], []]);
    const paths = ['guides/fire-it', 'else/where', '_old/a'];
    expect(paths.flatMap((path) => site.texts(`${path}/index.html`, 'h1'))).toEqual(['Fire', 'Moved', 'Old']);
  });

  test("is what the project's own loader matches, in its folder", async () => {
    const { files } = withLoader(`glob({ base: './pages', pattern: ['**/*.md', '!staff/**'] })`);
    const site = await build(
      { 'index.md': titled('KEPTBACK') },
      {
        files: {
          ...files,
          'pages/index.md': titled('Home'),
          'pages/_a.md': titled('A'),
          'pages/b.mdx': titled('KEPTBACK'),
          'pages/staff/rota.md': titled('KEPTBACK'),
        },
      },
    );
    expect([site.problems(), site.filesWith('KEPTBACK')]).toEqual([[], []]);
    expect(site.texts('_a/index.html', 'h1')).toEqual(['A']);
  });

  test('is never guessed at', async () => {
    const site = await build({}, withLoader('glob({ pattern: docsLoader.publicPages() })'));
    expect(site.problems()).toEqual(['config-not-evaluated site/src/content.config.ts']);
  });
});

test.each([
  [String.raw`entry.replace(/\.md$/, '')`, '01-Start/V1.2'],
  [String.raw`entry.replace(/^\d+-|\.md$/g, '').toLowerCase()`, 'start/v1.2'],
  ['data.title', 'Ash'],
])('the generateId %s gives the address %s', async (id, path) => {
  const loader = `docsLoader({ generateId: ({ entry, data }) => entry === 'index.md' ? 'index' : ${id} })`;
  const site = await build({ '01-Start/V1.2.md': titled('Ash') }, withLoader(loader));
  expect([site.problems(), site.texts(`${path}/index.html`, 'h1')]).toEqual([[], ['Ash']]);
});

describe('the sidebar', () => {
  test('has its groups, links, badges and generated folders in order', async () => {
    const site = await build(
      {
        'start.md': titled('Start'),
        'glazes/ash.md': titled('Ash', { sidebar: { label: 'Wood ash' } }),
        'glazes/zinc.md': titled('Zinc', { sidebar: { order: 1, badge: 'New' } }),
        'glazes/lead.md': titled('Lead', { sidebar: { hidden: true } }),
      },
      {
        starlight: `sidebar: [
          { label: 'First', items: ['start', { label: 'Bugs', link: 'https://example.org/', badge: { text: 'Out' } }] },
          { label: 'Glazes', autogenerate: { directory: 'glazes' } },
        ]`,
      },
    );
    expect(site.problems()).toEqual([]);
    expect(site.texts('start/index.html', SIDEBAR).join()).toMatch(/^Start,Bugs ?Out,Zinc ?New,Wood ash$/);
    expect(site.attributes('glazes/zinc/index.html', 'a[rel=next]', 'href')).toEqual(['/repo/glazes/ash/']);
    expect(site.files()).toContain('glazes/lead/index.html');
  });

  test('is one for each topic', async () => {
    const topic = (name) => `{ label: '${name}', link: '/${name}/', items: ['${name}'] }`;
    const site = await build(
      { 'a.md': titled('Ash'), 'b.md': titled('Bone') },
      { starlight: `plugins: [topics([${topic('a')}, ${topic('b')}])]` },
    );
    expect([site.texts('a/index.html', SIDEBAR), site.texts('b/index.html', SIDEBAR)]).toEqual([['Ash'], ['Bone']]);
  });
});

test.each([
  ['root', '', ''],
  ['en', 'en/', `defaultLocale: 'en',`],
])('with the default language as %s, each language has its pages and its labels', async (key, folder, setting) => {
  const site = await build(
    {
      'index.md': null,
      [`${folder}index.md`]: titled('Home'),
      [`${folder}clay.md`]: titled('Clay'),
      [`${folder}ash.md`]: titled('Ash'),
      'fr/clay.md': titled('Argile'),
    },
    {
      starlight: `${setting} locales: { ${key}: { label: 'English', lang: 'en' }, fr: { label: 'Français' } },
        sidebar: [{ label: 'Earths', translations: { fr: 'Terres' }, items: ['clay', 'ash'] }]`,
    },
  );
  expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  expect(site.texts(`${folder}clay/index.html`, '.zp-sidebar')[0]).toMatch(/Earths.*Clay.*Ash/);
  expect(site.texts('fr/clay/index.html', '.zp-sidebar')[0]).toMatch(/Terres.*Argile.*Ash/);
  expect(site.texts('fr/ash/index.html', 'h1')).toEqual(['Ash']);
});

test('redirects lead on, also those with a parameter', async () => {
  const site = await build(
    { 'guides/a.md': titled('A'), 'b.md': titled('B', { slug: 'guides/bee' }) },
    { astro: `redirects: { '/old': '/guides/a', '/learn/[...slug]': '/guides/[...slug]' }` },
  );
  expect(site.problems()).toEqual([]);
  const targets = ['old', 'learn/a', 'learn/bee'].map((path) => site.redirectOf(`${path}/index.html`));
  expect(targets).toEqual(['/repo/guides/a/', '/repo/guides/a/', '/repo/guides/bee/']);
});

test('the splash page, a banner and "pagefind" carry over', async () => {
  const hero = { tagline: 'Fires clay', image: { file: '../../assets/a.svg' }, actions: [{ text: 'Go', link: '/a/' }] };
  const site = await build(
    {
      'index.md': titled('Hot Kiln', { template: 'splash', hero }),
      'a.md': titled('A', { banner: { content: 'Out <a href="/">now</a>' }, pagefind: false }, 'Unsought'),
    },
    { files: { 'src/assets/a.svg': SVG } },
  );
  expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  expect(site.texts('index.html', 'main')[0]).toMatch(/Hot Kiln.*Fires clay.*Go/);
  expect(site.select('index.html', 'main img')).toHaveLength(1);
  expect(site.texts('a/index.html', 'body')[0]).toContain('Out now');
  expect(site.filesWith('nsought').filter((path) => path.includes('search'))).toEqual([]);
});

test("a blog keeps its posts, its feed and its tags' and authors' addresses", async () => {
  const site = await build(
    { 'news/hi.md': titled('Hi', { date: '2024-03-09', tags: ['Hot Clay'], authors: 'core' }) },
    { starlight: `plugins: [blog({ prefix: 'news', authors: { core: { name: 'Core Team' } } })]` },
  );
  expect(site.problems()).toEqual([]);
  expect(site.read('news/index.html')).toContain('/repo/news/hi/');
  expect(site.read('news/rss.xml')).toContain('/repo/news/hi/');
  expect(site.redirectOf('news/tags/hot-clay/index.html')).toContain('hot-clay');
  expect(site.redirectOf('news/authors/core-team/index.html')).toContain('core');
});
