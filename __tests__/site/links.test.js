import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page, SVG } from '../support/site.js';

const TREE = {
  'docs/guide.md': '# Guide\n\n## Foo_bar & x.y\n\n## Größe\n\n## v1.2 notes\n\n<a name="Own"></a>',
  'docs/ref/README.md': '# Reference\n\n## Flags',
  'docs/howto/first steps.md': '# First steps',
  'docs/c#/50% off?.txt': 'x',
  'docs/public/logo.svg': SVG,
};
if (process.platform === 'win32') delete TREE['docs/c#/50% off?.txt'];

const WORKING = {
  '../guide.md': '/repo/guide',
  '../guide': '/repo/guide',
  '../guide.html': '/repo/guide',
  '../guide/': '/repo/guide',
  '../../guide/': '/repo/guide',
  '/guide.md': '/repo/guide',
  '/docs/guide.md': '/repo/guide',
  '/repo/guide': '/repo/guide',
  '../guide.md?plain=1#größe': '/repo/guide?plain=1#gr%C3%B6%C3%9Fe',
  '../guide.md#foo-bar-xy': '/repo/guide#foo_bar--xy',
  '../guide.md#v1-2-notes': '/repo/guide#v12-notes',
  '../guide.md#user-content-own': '/repo/guide#Own',
  '../guide.md#top': '/repo/guide#top',
  '../ref': '/repo/ref/',
  '../ref/#flags': '/repo/ref/#flags',
  '../ref/README.md': '/repo/ref/',
  '/ref/readme': '/repo/ref/',
  '../howto/': '/repo/howto/',
  '../howto/first%20steps.md': '/repo/howto/first-steps',
  '..': '/repo/',
  '/': '/repo/',
  '#PAGE': '#page',
  '/logo.svg': '/repo/public/logo.svg',
  '/sitemap.xml': '/repo/sitemap.xml',
  'https://example.org/a.md': 'https://example.org/a.md',
  '//example.org/a.md': '//example.org/a.md',
  ...(process.platform !== 'win32' && { '../c%23/50%25%20off%3F.txt': '/repo/c%23/50%25%20off%3F.txt' }),
};

test('links that work on GitHub, or on the site, lead there and are not reported', async () => {
  const links = Object.keys(WORKING).map((url, index) => `[${index}](${url})`);
  const site = await buildSite({ ...TREE, 'docs/a/page.md': `# Page\n\n${links.join('\n')}` });
  expect(Object.values(site.links('a/page.html')).map(decodeURI)).toEqual(Object.values(WORKING).map(decodeURI));
  expect(site.problems()).toEqual([]);
});

const BROKEN = {
  ...TREE,
  'docs/a.md':
    '# A\n\n[typo](gide.md)\n[case](GUIDE.md)\n[moved](first%20steps.md)\n[anchor](ref/#flag)\n![image](no.png)\n[out](../../x.md)',
};

test('a broken link is reported at its line, with the nearest match', async () => {
  const { report } = await buildSite(BROKEN);
  expect(
    report.diagnostics.map(({ code, line, message }) => [code, line, /Did you mean "(.*)"/.exec(message)?.[1]]),
  ).toEqual([
    ['link-broken', 3, 'guide.md'],
    ['link-broken', 4, 'guide.md'],
    ['link-broken', 5, 'howto/first steps.md'],
    ['link-anchor', 6, '#flags'],
    ['link-file', 7, undefined],
    ['link-broken', 8, undefined],
  ]);
  expect(report.ok).toBe(true);
});

test('strict fails on them, and skip-link-check only drops them', async () => {
  expect((await buildSite(BROKEN, { strict: true })).report.ok).toBe(false);
  const [checked, skipped] = [await buildSite(BROKEN), await buildSite(BROKEN, { strict: true, skipLinkCheck: true })];
  expect(skipped.report.ok).toBe(true);
  expect(skipped.read('a.html')).toBe(checked.read('a.html'));
});

test('a link to a page that is left out says why', async () => {
  const site = await buildSite({
    'docs/index.md': '# Home\n\n[a](a.md)\n[b](_b.md)',
    'docs/a.md': page({ draft: true }, '# A'),
    'docs/_b.md': '# B',
  });
  const messages = site.report.diagnostics
    .filter(({ code }) => code === 'link-unpublished')
    .map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining('it is a draft'), expect.stringContaining('underscore')]);
});

test('a broken link in an included file is reported there, once', async () => {
  const include = ':::include{src="_part.md"}';
  const site = await buildSite({
    'docs/a.md': `# A\n\n${include}`,
    'docs/b.md': `# B\n\n${include}`,
    'docs/_part.md': '\n[x](x.md)',
  });
  expect(site.problems()).toEqual(['link-broken docs/_part.md:2']);
});

test('ids and aliases are links', async () => {
  const site = await buildSite({
    [CONFIG]: { link_aliases: { rfc: 'https://example.org/rfc{}.html' } },
    'docs/index.md': '# Home\n\n[id](id:main#use) [rfc](rfc:9110#s1)\n[lost](id:mian)',
    'docs/deep/a.md': page({ id: 'main' }, '# A\n\n## Use'),
  });
  expect(site.links('index.html')).toMatchObject({
    id: '/repo/deep/a#use',
    rfc: 'https://example.org/rfc9110.html#s1',
  });
  expect(site.problems()).toEqual(['link-id docs/index.md:4']);
});

test('images get their size, but an SVG that has none keeps filling its box', async () => {
  const site = await buildSite({
    'docs/index.md': '# Home\n\n![a](a.svg) ![b](b.svg) ![c](c.png)',
    'docs/a.svg': SVG,
    'docs/b.svg': '<svg viewBox="0 0 2 2"/>',
    'docs/c.png': 'damaged',
  });
  expect(site.attributes('index.html', '.zp-content img', 'width')).toEqual(['8', undefined, undefined]);
});

test('menus, the logo and front matter images go through the same resolver', async () => {
  const site = await buildSite({
    [CONFIG]: {
      site: { logo: { src: '/a.svg', alt: 'Logo' } },
      menus: {
        primary: {
          items: [
            { title: 'Fine', url: '/a' },
            { title: 'Later', url: '/api/' },
          ],
        },
      },
    },
    'docs/a.svg': SVG,
    'docs/a.md': page({
      title: 'A',
      featured_image: 'missing.png',
      hero: { actions: [{ text: 'Run', link: 'javascript:alert(1)' }] },
    }),
  });
  expect(site.attributes('a.html', 'header a', 'href')).toEqual(expect.arrayContaining(['/repo/a', '/repo/api/']));
  expect(site.attributes('a.html', 'header img', 'src')).toEqual(['/repo/a.svg']);
  expect(site.problems()).toEqual([`link-broken ${CONFIG}:17`, 'link-file docs/a.md:3']);
  expect(site.read('a.html')).not.toContain('javascript:');
});

describe('links out of the docs', () => {
  const FILES = {
    'docs/index.md':
      '# Home\n\n[code](../src/a.ts#L2) [folder](../src) [help](/CONTRIBUTING.md) [ci](../.github/ci.yml)\n\n![art](../art/a.svg) ![text](../src/a.ts) ![hidden](../.github/b.svg)',
    'src/a.ts': 'SECRET',
    'CONTRIBUTING.md': '# Help',
    '.github/ci.yml': 'SECRET',
    '.github/b.svg': 'SECRET',
    'art/a.svg': SVG,
  };

  test('lead to the forge, and only images are copied in', async () => {
    const project = createProject(FILES).commit();
    project.git(['remote', 'add', 'origin', 'git@github.com:example/repo.git']);
    const site = await buildProject(project);
    const forge = 'https://github.com/example/repo';
    expect(site.links('index.html')).toEqual({
      code: `${forge}/blob/main/src/a.ts#L2`,
      folder: `${forge}/tree/main/src`,
      help: `${forge}/blob/main/CONTRIBUTING.md`,
      ci: `${forge}/blob/main/.github/ci.yml`,
    });
    expect(site.attributes('index.html', 'img[alt=art]', 'src')).toEqual(['/repo/_zeropress/files/art/a.svg']);
    expect([site.filesWith('SECRET'), site.problems(), site.deadLinks()]).toEqual([[], [], []]);
  });

  test("are reported where the repository's address is unknown", async () => {
    const site = await buildSite(FILES);
    expect(new Set(site.problems())).toEqual(new Set(['link-outside docs/index.md:3', 'link-outside docs/index.md:5']));
    expect(site.message('link-outside')).toContain('site.repository');
  });
});
