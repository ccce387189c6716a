import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page } from '../support/site.js';

const HEADINGS = '# Page\n\n## Two\n\n### Three\n\n#### Four\n\n##### Five';
const REPOSITORY = 'https://github.com/example/repo';
const DOCUSAURUS = `module.exports = { title: 'Loom', baseUrl: '/', presets: [['classic', { docs: { routeBasePath: '/' } }]] };`;
const svg = (width, more = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${more} width="${width}" height="4"/>`;
const outlineOf = (site, file) => site.texts(file, '.zp-toc a').join(' ');
const isWide = (site, file) => site.select(file, 'body.zp-wide main[style]').length === 1;
const editUrlOf = (site, file) => site.attributes(file, '.zp-edit', 'href')[0];

describe('front matter', () => {
  test('chooses the levels of the outline, in any spelling', async () => {
    const cases = [
      [{}, 'Two Three Four'],
      [{ outline: 3 }, 'Two Three'],
      [{ outline: [3, 5] }, 'Three Four Five'],
      [{ outline: { level: 'deep' } }, 'Two Three Four Five'],
      [{ outline: 'what I will write', toc: true }, 'Two Three Four'],
      [{ toc_min_heading_level: 3 }, 'Three Four'],
      [{ tableOfContents: { maxHeadingLevel: 2 } }, 'Two'],
      [{ hide_table_of_contents: false, toc_max_heading_level: 2 }, 'Two'],
      [{ outline: false }, ''],
      [{ hide_table_of_contents: true }, ''],
      [{ hide: ['toc'] }, ''],
    ];
    const site = await buildSite(
      Object.fromEntries(cases.map(([keys], at) => [`docs/p${at}.md`, page(keys, HEADINGS)])),
    );
    expect(cases.map((_, at) => outlineOf(site, `p${at}.html`))).toEqual(cases.map(([, outline]) => outline));
    expect(site.problems()).toEqual([]);
  });

  test('makes a page wide, and names its edit link', async () => {
    const site = await buildSite({
      [CONFIG]: { site: { repository: REPOSITORY } },
      'docs/a.md': page({ wide: true, edit_url: `${REPOSITORY}/edit/main/flags.ts` }, '# A'),
      'docs/b.md': page({ hide: ['navigation'], editUrl: false }, '# B'),
      'docs/c.md': page({ edit_url: 'javascript:alert(1)' }, '# C'),
    });
    const files = ['a.html', 'b.html', 'c.html'];
    expect(files.map((file) => isWide(site, file))).toEqual([true, true, false]);
    expect(files.map((file) => editUrlOf(site, file))).toEqual([
      `${REPOSITORY}/edit/main/flags.ts`,
      undefined,
      `${REPOSITORY}/edit/main/docs/c.md`,
    ]);
  });

  test('keeps the meaning that VitePress gives it', async () => {
    const site = await buildSite({
      'docs/.vitepress/config.mjs': 'export default {}',
      'docs/a.md': page({ outline: 3, sidebar: false }, HEADINGS),
      'docs/b.md': page({ outline: 'deep', aside: false }, HEADINGS),
    });
    expect([outlineOf(site, 'a.html'), isWide(site, 'a.html'), outlineOf(site, 'b.html')]).toEqual(['Three', true, '']);
  });
});

test('a file that git ignores has no edit link, and a new one has', async () => {
  const project = createProject({
    [CONFIG]: { site: { repository: REPOSITORY } },
    '.gitignore': 'docs/api/\nmade.md\n_site\n',
    'docs/index.md': '# Home',
  }).commit();
  project.write({ 'docs/api/deep/a.md': '# A', 'docs/made.md': '# Made', 'docs/new.md': '# New' });
  const site = await buildProject(project);
  const files = ['index.html', 'new.html', 'made.html', 'api/deep/a.html'];
  expect(files.map((file) => editUrlOf(site, file) !== undefined)).toEqual([true, true, false, false]);
});

test('scripts load on every page, and feedback opens a filled-in issue', async () => {
  const scripts = [
    { src: 'https://stats.example.org/s.js', 'data-site': '"a"' },
    { src: 'own.js', type: 'module' },
  ];
  const site = await buildSite({
    [CONFIG]: { site: { repository: REPOSITORY, scripts, feedback: true } },
    'docs/own.js': '',
    'docs/a.md': '# Warp & weft',
    'docs/b.md': page({ hide: ['feedback'] }, '# B'),
  });
  expect(site.select('404.html', 'script[src]:not([id])').map(({ attribs }) => attribs)).toEqual([
    { defer: '', ...scripts[0] },
    { src: '/repo/own.js', type: 'module' },
  ]);
  const issue = new URL(site.attributes('a.html', '.zp-feedback a', 'href')[0]);
  expect(issue.href).toMatch(`${REPOSITORY}/issues/new?`);
  expect(issue.searchParams.get('title')).toBe('Feedback on “Warp & weft”');
  expect(issue.searchParams.get('body')).toMatch('https://example.github.io/repo/a\n');
  expect(site.read('b.html')).not.toMatch('zp-feedback');
  expect(site.problems()).toEqual([]);
});

test('feedback can open a form, and a missing script is said', async () => {
  const site = await buildSite({
    [CONFIG]: { site: { scripts: [{ src: 'gone.js' }], feedback: { url: 'https://forms.example.org/?t={title}' } } },
    'docs/a.md': '# A & b',
  });
  expect(site.attributes('a.html', '.zp-feedback a', 'href')).toEqual(['https://forms.example.org/?t=A%20%26%20b']);
  expect(site.message('link-file')).toMatch('gone.js');
});

test('a feed can hold whole posts, with whole addresses', async () => {
  const site = await buildSite({
    [CONFIG]: { site: { feed_content: 'full' } },
    'docs/blog/2024-01-02-a.md': '# Post\n\nFirst.\n\n## More\n\n[Up](#more) ![Loom](a.svg) `href="/x"`',
    'docs/blog/a.svg': svg(8),
  });
  const content = /<content:encoded>([^]*)<\/content:encoded>/.exec(site.read('feed.xml'))[1].replaceAll('&quot;', '"');
  expect(content).toMatch(/href="https:\/\/example.github.io\/repo\/blog\/[\w-]+#more"/);
  expect(content).toMatch('src="https://example.github.io/repo/blog/a.svg"');
  expect(content).not.toMatch(/h1|zp-permalink|repo\/x|io\/x/);
});

describe('pictures', () => {
  test.each([
    ['a plain folder', { [CONFIG]: { locales: { en: {}, de: {} } } }],
    [
      'VitePress, which copies only what is used',
      { 'docs/.vitepress/config.mjs': `export default { locales: { root: { lang: 'en' }, de: { lang: 'de' } } }` },
    ],
  ])("a translation has its own, or else the original's, in %s", async (_, settings) => {
    const site = await buildSite({
      ...settings,
      'docs/guide/a.md': '# A\n\n![Menu](menu.svg)',
      'docs/de/guide/a.md': '# A\n\n![Menü](menu.svg) ![Rahmen](frame.svg) ![Kamm](../../guide/reed.svg)',
      'docs/guide/menu.svg': svg(1),
      'docs/de/guide/menu.de.svg': svg(2),
      'docs/guide/frame.svg': svg(3),
      'docs/guide/reed.svg': svg(4),
      'docs/guide/reed.de.svg': svg(5),
    });
    expect(site.attributes('guide/a.html', 'main img', 'width')).toEqual(['1']);
    expect(site.attributes('de/guide/a.html', 'main img', 'width')).toEqual(['2', '3', '5']);
    expect(site.problems()).toEqual([]);
  });

  test('a PDF is a link, a long SVG has its size, and a bare attribute counts', async () => {
    const site = await buildSite({
      'docs/a.md':
        '# A\n\n![Leaflet](a.pdf) [![Inner](a.pdf)](index.md) ![Plan](a.svg) [Get](a.svg){ download } [x](a.svg){id}',
      'docs/a.pdf': '%PDF-1.4',
      'docs/a.svg': `<?xml version="1.0"?>\n${svg(70, `content="${'&lt;a> '.repeat(2000)}"`)}`,
    });
    expect(site.links('a.html')).toMatchObject({ Leaflet: '/repo/a.pdf', Inner: '/repo/' });
    expect(site.attributes('a.html', 'main img', 'width')).toEqual(['70']);
    expect(site.texts('a.html', '.zp-content a[download]')).toEqual(['Get']);
    expect(site.texts('a.html', '.zp-content p')).toEqual(['Leaflet Inner Get x{id}']);
  });

  test('an imported SVG is shown by its tag, and Docusaurus can turn an edit link off', async () => {
    const site = await buildSite({
      'docusaurus.config.js': DOCUSAURUS,
      [CONFIG]: { site: { repository: REPOSITORY } },
      'docs/a.mdx': page(
        { custom_edit_url: null },
        `import Plan from './plan.svg';\n\n# A\n\n<Plan title="The plan" />`,
      ),
      'docs/plan.svg': svg(8),
    });
    expect(site.attributes('a/index.html', 'main img[src$="plan.svg"]', 'alt')).toEqual(['The plan']);
    expect(editUrlOf(site, 'a/index.html')).toBeUndefined();
  });
});

test('a MkDocs site keeps its included HTML and its subprojects, and is told what it loses', async () => {
  const site = await buildSite({
    'mkdocs.yml': `site_name: Loom
use_directory_urls: false
markdown_extensions: [pymdownx.snippets]
plugins: [monorepo, { redirects: { redirect_maps: { care.md: care/index.md } } }]
extra: { analytics: { provider: google, property: G-ABCDE12345 } }
extra_css: [own.css]
extra_javascript: [own.mjs, 'https://cdn.example.org/mathjax.js']
nav: [index.md, care/index.md, { Parts: '*include ./parts/*/mkdocs.yml' }]`,
    'docs/care/index.md': '# Care\n\n--8<-- "shot.html"',
    'shot.html': '<style>\n.a { color: red }\n</style><pre>$ loom\n\n# *one*\n    two\n</pre>\n',
    'parts/dye/mkdocs.yml': 'site_name: dye\nnav: [vats.md]',
    'parts/dye/docs/vats.md': '# Vats',
    'parts/spin/mkdocs.yml': 'site_name: spin',
    'parts/spin/docs/wheels.md': '# Wheels',
  });
  expect(site.texts('care/index.html', 'main pre')).toEqual(['$ loom # *one* two']);
  expect(site.attributes('index.html', '.zp-sidebar a', 'href').slice(-2)).toEqual([
    '/repo/dye/vats.html',
    '/repo/spin/wheels.html',
  ]);
  expect(site.message('redirect-not-written')).toMatch('/care.html does not redirect');
  expect(JSON.parse(/add "site": (\S+) to/.exec(site.message('import-read'))[1])).toEqual({
    scripts: [
      { src: 'own.mjs', type: 'module' },
      { src: 'analytics.js' },
      { src: 'https://www.googletagmanager.com/gtag/js?id=G-ABCDE12345' },
    ],
    styles: ['own.css'],
  });
});

test.each([
  [
    'docusaurus.config.js',
    DOCUSAURUS.replace('title', `scripts: [{ src: '/s.js', defer: true, 'data-a': 'b' }], title`),
  ],
  ['docs/.vitepress/config.mjs', `export default { head: [['script', { src: '/s.js', async: '', 'data-a': 'b' }]] }`],
])('the notice for %s says how to keep its scripts', async (file, text) => {
  const site = await buildSite({ [file]: text });
  expect(site.message('import-read')).toMatch('add "site": {"scripts":[{"src":"/s.js","data-a":"b"}]}');
});

test("mdBook's and Starlight's notices say so too, and a splash page is wide", async () => {
  const book = await buildSite({
    'book.toml': '[book]\nsrc = "docs"\n[output.html]\nadditional-css = ["theme/own.css"]',
    'docs/SUMMARY.md': '[Home](index.md)',
  });
  expect(book.message('import-read')).toMatch('add "site": {"styles":["own.css"]}');
  const starlight = await buildSite({
    'docs/index.md': null,
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
export default { integrations: [starlight({ title: 'Loom', head: [{ tag: 'script', attrs: { src: '/s.js' } }] })] };`,
    'src/content/docs/a.md': page({ title: 'A', template: 'splash' }, '## Two'),
  });
  expect(starlight.message('import-read')).toMatch('add "site": {"scripts":[{"src":"/s.js"}]}');
  expect([isWide(starlight, 'a/index.html'), outlineOf(starlight, 'a/index.html')]).toEqual([true, '']);
});
