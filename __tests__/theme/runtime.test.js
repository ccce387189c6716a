import { buildSite, FIXTURE_THEME, runtimeTheme } from './site.js';

describe('a theme that uses every construct, under a base path', () => {
  let site;
  beforeAll(async () => {
    const children = [
      { title: 'All guides', url: '/guides/' },
      { title: 'First', url: '/guides/one' },
      { title: 'Elsewhere', url: '/a' },
    ];
    const files = {
      'docs/.zeropress/config.json': {
        site: { title: 'Site', meta: { note_html: '<b>note</b>' }, logo: { src: '/logo.svg', alt: 'Logo' } },
        menus: {
          primary: {
            items: [
              { title: 'Top', url: '/', children: [{ title: 'Out', url: 'https://example.com/', target: '_blank' }] },
            ],
          },
          'docs-sidebar': { items: [{ title: 'Guides', url: '/guides/', meta: { accent: 'blue' }, children }] },
        },
        collections: { guides: { title: 'Course', items: ['guides/one.md', 'guides/two.md'] } },
      },
      'docs/logo.svg': '<svg/>',
      'docs/guides/one.md':
        '---\nmeta: { kind: case }\ndata: { key-facts: [<x>], own_html: <em>own</em> }\nupdated_at: 2024-03-04T05:06:07Z\n---\n' +
        '# One\n\n[to two](two.md) `{{site.title}}`\n\n## Part\n\n### Detail\n',
      'docs/guides/two.md': '---\ndiscoverability: delist\n---\n# /api/users\n',
      'docs/proj/same.md': '# Same name\n',
    };
    site = await buildSite(files, { themePath: FIXTURE_THEME });
  });
  const ONE = 'guides/one.html';

  test('builds without a word', () => expect(site.problems).toEqual([]));

  test('conditions, loops and partials', () => {
    expect(site.texts(ONE, 'p')).toEqual(expect.arrayContaining(['[0:Part,1:Detail]', 'Course 1/2']));
    expect(site.texts(ONE, 'q')).toEqual(['New 2 One is two']);
    const kinds = [ONE, 'a.html', 'index.html', 'guides/index.html'].flatMap((path) => site.texts(path, 'u'));
    expect(kinds).toEqual(['case', 'plain', 'special', 'made']);
    expect(site.read('guides/two.html')).not.toContain('data-pagefind-body');
    expect(site.attributes(ONE, 'time', 'datetime')).toEqual([expect.stringMatching(/^2024-03-04T05:06:07/)]);
  });

  test("users' values stay text, whatever they are named", () => {
    expect(site.texts(ONE, 'i')).toEqual(['<x>']);
    expect([...site.texts(ONE, 'em'), ...site.texts(ONE, 'b')]).toEqual([]);
    expect(site.texts(ONE, 'code')).toEqual(['{{site.title}}']);
    expect(site.attributes('guides/two.html', 'article', 'data-title')).toEqual(['/api/users']);
  });

  test('route.url compares as at a host root', () => {
    expect(site.attributes(ONE, 'a', 'class')).toEqual(expect.arrayContaining(['above', 'here', 'away']));
    expect(site.attributes('index.html', 'a', 'aria-current')).toEqual(['page']);
    expect(site.attributes(ONE, 'a', 'aria-current')).toEqual([]);
  });

  test('every URL has the base path once', () => {
    const hrefs = ['Site', 'Top', 'Out', 'to two', 'Next', 'Markdown', 'Part'].map((text) => site.href(ONE, text));
    expect(hrefs).toEqual([
      '/proj/',
      '/proj/',
      'https://example.com/',
      '/proj/guides/two',
      '/proj/guides/two',
      '/proj/guides/one.md',
      '#part',
    ]);
    expect(site.attributes(ONE, 'img', 'src')).toEqual(['/proj/logo.svg']);
    expect(site.href('proj/same.html', 'Markdown')).toBe('/proj/proj/same.md');
    expect(site.attributes(ONE, 'link', 'href')).toContain('https://example.org/proj/guides/one');
  });

  test('stylesheets point at hashed assets and public files', () => {
    const urls = /url\('?(\/proj\/assets\/img\/dot\.\w+\.svg)'?\).*url\('\/proj\/banner.png'\)/s;
    for (const css of [site.fetch(site.stylesheets(ONE)[0]), site.texts(ONE, 'style')[0]]) {
      expect(site.fetch(urls.exec(css)[1])).toContain('<circle');
    }
  });

  test('scripts import the search module and each other', () => {
    const url = site.attributes(ONE, 'script', 'src').at(-1);
    const script = site.fetch(url);
    expect(script).toContain("import('/proj/_zeropress/search.js')");
    expect(script).toContain("event.key === '/'");
    expect(site.fetch(/from '(.*)'/.exec(script)[1])).toContain(`from '${url}'`);
    expect(site.read('_zeropress/search.js')).toContain('export');
  });

  test('a folder is listed in page.html, and the 404 page has its own template', () => {
    expect(site.texts('guides/index.html', 'article')[0]).toContain('One');
    expect(site.href('guides/index.html', 'One')).toBe('/proj/guides/one');
    expect(site.texts('404.html', 'h1')).toEqual(['Nothing here']);
  });
});

test.each([
  ['0.5', 'true||true|'],
  ['0.6', '|true|true|'],
  ['0.7', '|true||true'],
])('runtime %s has its own shapes for attribution and search', async (runtime, expected) => {
  const page =
    '{{site.footer.attribution.enabled}}|{{site.footer.attribution}}|{{site.search}}|{{site.search.enabled}}';
  const site = await buildSite(runtimeTheme(page, { runtime, features: { search: true } }));
  expect(site.texts('a.html', 'main')).toEqual([expected]);
});

test('search is off unless the theme asks for it, and a theme with page.html alone still has a 404 page', async () => {
  const site = await buildSite(runtimeTheme('{{page.html}}<i>{{site.search}}</i>'));
  expect(site.texts('a.html', 'i')).toEqual(['false']);
  expect(site.project.list('_site')).not.toContain('_zeropress/search.js');
  expect(site.attributes('404.html', 'a', 'href')).toEqual(['/proj/']);
});

test("a user's value cannot stand in for the page's markup", async () => {
  const site = await buildSite({
    ...runtimeTheme('<i>{{page.data.mark}}</i>{{page.html}}'),
    'docs/a.md': '---\ndata: { mark: "\\x001\\x00" }\n---\n# A\n',
  });
  expect(site.texts('a.html', 'h1')).toEqual(['A']);
});
