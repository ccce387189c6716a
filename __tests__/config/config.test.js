import { load } from '../support/inputs.js';

test('a site with no config has every default', async () => {
  const { config, found, loaded } = await load(undefined);
  expect(found).toEqual([]);
  expect(loaded.placeOf('menus')).toEqual({});
  expect(config).toEqual({
    site: {
      locale: 'en-US',
      expose_generator: true,
      search: true,
      indexing: true,
      footer: { attribution: true },
      meta: {},
      links: [],
      styles: [],
      scripts: [],
      feed_content: 'summary',
      print: false,
    },
    components: {},
    reference: [],
    inventories: [],
    variables: {},
    folders: [],
    sidebar: {},
    follow_symlinks: false,
    images: { resize: false },
    markdown: { html: 'safe' },
    routes: { style: 'clean', strip_order_prefix: false },
    front_page: { type: 'auto' },
    include: [],
    exclude: [],
    locales: [],
    versions: [],
    menus: {},
    collections: {},
    custom_html: {},
    redirects: {},
    link_aliases: {},
    content_types: {},
    checks: {},
    blogs: {},
    authors: {},
  });
  expect(config.authors.constructor).toBeUndefined();
});

const TEXT = '{\r\n  // A comment\r\n  "site": { "title": "한글", },\r\n}';
test.each([
  ['comments and trailing commas', TEXT],
  ['a byte order mark', `\ufeff${TEXT}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('loads a file with %s', async (_name, content) => {
  const { config, found, loaded, project } = await load(content);
  expect([config.site.title, found]).toEqual(['한글', []]);
  expect(loaded.placeOf('site', 'logo', 'src')).toEqual({ file: project.path('.zeropress/config.json'), line: 3 });
});

test.each([
  [{ version: '0.7', site: { robots: { allow_indexing: false } } }, { site: { indexing: false } }],
  [
    { version: '1.0', site: { footer: { attribution: { enabled: false } } } },
    { site: { footer: { attribution: false } } },
  ],
  [{ site: { locale: 'ko_kr', url: '' } }, { site: { locale: 'ko-KR', url: undefined } }],
  [
    { site: { locale: 'zh_hans_cn', url: 'HTTPS://Example.org/a/' } },
    { site: { locale: 'zh-Hans-CN', url: 'https://example.org/a' } },
  ],
  [{ site: { accent: 'Teal', repository: 'owner/repo' } }, { site: { accent: '#008080', repository: 'owner/repo' } }],
  [{ site: { accent: 'rgb(1 2 3 / 50%)' } }, { site: { accent: '#010203' } }],
  [{ site: { repository: 'https://example.org/o/r.git' } }, { site: { repository: 'https://example.org/o/r' } }],
  [{ markdown: { link_output: 'html' } }, { routes: { style: 'html' } }],
  [{ markdown: { link_output: 'html' }, routes: { style: 'directory' } }, { routes: { style: 'directory' } }],
  [{ site: { title: 'A\nB\0' } }, { site: { title: 'A B' } }],
  [{ exclude: ['./a/**'] }, { exclude: ['a/**'] }],
  [
    { blogs: { '.': {}, './news/': { per_page: 2 }, posts: false } },
    { blogs: { '': { per_page: 10 }, news: { per_page: 2 }, posts: false } },
  ],
  [
    { link_aliases: { bug: 'https://example.org/', api: '/api/{}' } },
    { link_aliases: { bug: 'https://example.org/{}', api: '/api/{}' } },
  ],
  [{ authors: { core: {} } }, { authors: { core: { name: 'core' } } }],
  [
    { menus: { primary: { items: [{ title: 'A' }] } } },
    {
      menus: {
        primary: {
          name: 'primary',
          items: [{ title: 'A', url: '', target: '_self', type: 'custom', meta: {}, children: [] }],
        },
      },
    },
  ],
])('resolves %j', async (written, expected) => {
  expect(await load(written)).toMatchObject({ config: expected, found: [] });
});

test('the site-url input beats the config', async () => {
  const { config } = await load({ site: { url: 'https://a.example' } }, {}, { siteUrl: 'https://b.example/x/' });
  expect(config.site.url).toBe('https://b.example/x');
});

test.each([
  ['pt-BR', ['ko', 'pt', 'pt_br'], ['pt_br', 'ko', 'pt'], 'pt-BR'],
  [undefined, ['ko', 'en'], ['en', 'ko'], 'en'],
  [undefined, ['ko', 'ja'], ['ko', 'ja'], 'ko'],
])('with the locale %s, %j is ordered %j', async (locale, written, codes, language) => {
  const { config } = await load({ site: { locale }, locales: Object.fromEntries(written.map((code) => [code, {}])) });
  expect(config.locales.map(({ code }) => code)).toEqual(codes);
  expect(config.site.locale).toBe(language);
});

test("a language's label is its own name", async () => {
  const { config } = await load({ locales: { en: { label: 'EN' }, ko: {}, fr: {} } });
  expect(config.locales.map(({ label }) => label)).toEqual(['EN', '한국어', 'Français']);
});

test('versions get paths, and the working tree is always one of them', async () => {
  const old = { label: '1.x (Old)', ref: 'v1' };
  expect((await load({ versions: [old] })).config.versions).toEqual([
    { label: 'Latest', path: '' },
    { ...old, path: '1.x-old' },
  ]);
  expect((await load({ versions: [{ ...old, path: '/v1/' }, { label: 'Next' }] })).config.versions).toEqual([
    { ...old, path: 'v1' },
    { label: 'Next', path: '' },
  ]);
});
