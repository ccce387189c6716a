import { lineOfHtml } from '../../src/importers/shared/branding.js';
import { wordsOf } from '../../src/importers/shared/values.js';
import { buildSite, CONFIG, page, SVG } from '../support/site.js';

const COPYRIGHT =
  '&copy; <script>document.write(2024)</script> Loom_s &euro; <a rel="license" href="https://example.org/t?a=1&amp;b=2">Terms</a>.';
const WARP = { 'docs/warp.md': '# Warp\n' };
const docusaurus = (themeConfig, more = {}) => {
  const config = { title: 'Loom', url: 'https://example.org', baseUrl: '/', presets: [['classic', {}]], themeConfig };
  return { 'docusaurus.config.js': `module.exports = ${JSON.stringify({ ...config, ...more })}` };
};
const vitepress = (config) => ({ 'docs/.vitepress/config.js': `export default ${JSON.stringify(config)}` });

test.each([
  ['Caf&eacute; &larr; &#x1F9F6; &amp;amp;', 'Café ← 🧶 &amp;'],
  ['R&D &nosuch; &#1114112;', 'R&D &nosuch; \uFFFD'],
  ['<svg><title>Icon</title></svg> Start<style>a{}</style><!-- b -->', 'Start'],
  ['The <script> block', 'The block'],
])('the title %j reads %j', (html, words) => {
  expect(wordsOf(html)).toBe(words);
});

test("entities are decoded in MkDocs' front matter and in its nav", async () => {
  const site = await buildSite({
    'mkdocs.yml': { site_name: 'Loom', nav: [{ 'Caf&eacute;': 'a.md' }] },
    'docs/a.md': page({ title: 'Q&amp;A on Vec<T>' }, 'Text.'),
  });
  expect(site.texts('a/index.html', '.zp-sidebar a, h1')).toEqual(['Café', 'Q&A on Vec<T>']);
});

test('a line of HTML keeps its words and its links, but no link that runs a script', () => {
  expect(lineOfHtml('<b>*A*</b> <a href=/b>B</a> <a href="javascript:run()">C</a> &lt;i&gt;')).toBe(
    '\\*A\\* [B](</b>) C \\<i>',
  );
});

test('a script that only wrote the year becomes the year', () => {
  const line = lineOfHtml('© 2016–<script>document.write(new Date().getFullYear());</script> Loom');
  expect(line).toBe(`© 2016–${new Date().getFullYear()} Loom`);
});

test.each([
  ['MkDocs', { 'mkdocs.yml': { site_name: 'Loom', copyright: COPYRIGHT } }],
  ['Jekyll', { 'docs/_config.yml': { title: 'Loom', theme: 'minima', footer_content: COPYRIGHT } }],
  ['Docusaurus', docusaurus({ footer: { copyright: COPYRIGHT } })],
  ['VitePress', vitepress({ title: 'Loom', themeConfig: { footer: { copyright: COPYRIGHT } } })],
])("%s's copyright line keeps its links and loses its script", async (_, files) => {
  const site = await buildSite(files);
  expect(site.texts('index.html', '.zp-footer p')).toEqual(['© Loom_s € Terms.']);
  expect(site.attributes('index.html', '.zp-footer p a', 'href')).toEqual(['https://example.org/t?a=1&b=2']);
});

test("a broken link in the copyright line is a notice, and the config's plain text beats an imported line", async () => {
  const files = { 'mkdocs.yml': { site_name: 'Loom', copyright: '<a href="/gone">Terms</a>' } };
  const site = await buildSite(files);
  expect([site.problems(), site.message('link-broken')]).toEqual([[], expect.stringContaining('/gone')]);
  const own = await buildSite({ ...files, [CONFIG]: { site: { footer: { copyright_text: '*Ours* <b>' } } } });
  expect(own.texts('index.html', '.zp-footer p')).toEqual(['*Ours* <b>']);
});

test.each([
  ['Docusaurus', { ...docusaurus({ navbar: { logo: { src: 'logo.svg' } } }), 'static/logo.svg': SVG }],
  [
    'VitePress',
    { ...vitepress({ title: 'Loom', themeConfig: { logo: '/l.svg', siteTitle: false } }), 'docs/public/l.svg': SVG },
  ],
  ['Jekyll', { 'docs/_config.yml': { title: 'Loom', theme: 'just-the-docs', logo: '/l.svg' }, 'docs/l.svg': SVG }],
])('a logo that replaced the title in %s does so, and is named for it', async (_, files) => {
  const site = await buildSite(files);
  expect(site.texts('index.html', '.zp-brand')).toEqual(['']);
  expect(site.attributes('index.html', '.zp-brand img', 'alt')).toEqual(['Loom']);
});

test.each([
  ['<span class="sr-only">Loom</span><img src="{{ "l.svg" | relative_url }}" alt="Loom">', ''],
  ['<img src="{{ site.logo }}" alt="{{ site.title }}">', ''],
  ['<img src="{{ site.logo }}"> {{ site.title }}', 'Loom'],
  ['<img src="/l.svg"><b>Loom</b>', 'Loom'],
  ['<nav></nav>', 'Loom'],
])("beside the logo, Jekyll's header %j leaves the name %j", async (header, name) => {
  const site = await buildSite({
    'docs/_config.yml': { title: 'Loom', logo: '/l.svg' },
    'docs/_includes/header.html': header,
    'docs/l.svg': SVG,
  });
  expect(site.texts('index.html', '.zp-brand')).toEqual([name]);
});

test("Jekyll's share image is not shown as a logo", async () => {
  const site = await buildSite({
    'docs/_config.yml': { logo: '/card.svg', defaults: [{ scope: { path: '' }, values: { image: '/card.svg' } }] },
    'docs/card.svg': SVG,
  });
  expect(site.select('index.html', '.zp-brand img')).toEqual([]);
});

test('our home page stands in for a template of MkDocs, above the text', async () => {
  const site = await buildSite({
    ...WARP,
    'mkdocs.yml': { site_name: 'Loom', site_description: 'Weave at home.' },
    'docs/index.md': page({ template: 'home.html' }, 'Welcome.'),
  });
  expect(site.texts('index.html', '.zp-hero__text, .zp-lead, .zp-content p')).toEqual([
    'Loom',
    'Weave at home.',
    'Welcome.',
  ]);
  expect(site.attributes('index.html', '.zp-actions a, .zp-listing a', 'href')).toEqual(['/repo/warp/', '/repo/warp/']);
});

test("Jekyll's home page in HTML has the site's name, and a post's author has theirs", async () => {
  const site = await buildSite({
    ...WARP,
    'docs/index.md': null,
    'docs/_config.yml': { name: 'Loom • Weave at home', theme: 'minima' },
    'docs/_data/authors.yml': { ada: { name: 'Ada Byron', web: 'https://example.org/ada' } },
    'docs/_posts/2024-01-02-new.md': page({ title: 'New', author: 'ada' }, 'Text.'),
    'docs/pages/front.html': page({ layout: 'default', permalink: '/' }, '<h2>Simple</h2><p>No motor.</p>'),
  });
  expect(site.texts('index.html', 'title, h1, .zp-hero__text')).toEqual(['Loom', 'Loom', 'Loom']);
  expect(site.texts('index.html', '.zp-hero .zp-lead')).toEqual(['Weave at home']);
  expect(site.texts('authors/index.html', '.zp-person a')).toEqual(['Ada Byron']);
});

test('translations on other sites join the one language menu', async () => {
  const locales = {
    root: { label: 'English', lang: 'en' },
    de: { label: 'Deutsch', lang: 'de' },
    ko: { label: '한국어', lang: 'ko', link: 'https://ko.example.org/' },
  };
  const site = await buildSite({ ...vitepress({ locales }), 'docs/de/index.md': '# Start\n' });
  expect(site.texts('index.html', '.zp-menu summary')).toEqual(['English']);
  expect(site.texts('de/index.html', '.zp-locales a')).toEqual(['English', 'Deutsch', '한국어']);
});

test("an old version's menus stay in it, its root is served, and search names it", async () => {
  const items = [
    { type: 'doc', docId: 'api', label: 'API' },
    { to: '/docs/new', label: 'New' },
    { to: '/docs/api', label: 'Back to 2' },
  ];
  const site = await buildSite({
    ...docusaurus({ navbar: { items }, footer: { links: [{ label: 'Calls', to: '/docs/api#calls' }] } }),
    'versions.json': ['2', '1'],
    'versioned_docs/version-2/api.md': '# API\n\n## Calls\n',
    'versioned_docs/version-2/new.md': '# New\n',
    'versioned_docs/version-1/api.md': '# API\n\n## Calls\n',
  });
  const old = 'docs/1/api/index.html';
  expect(site.attributes(old, '.zp-menu > ul a, .zp-footer nav a', 'href')).toEqual([
    '/repo/docs/1/api/',
    '/repo/docs/new/',
    '/repo/docs/api/',
    '/repo/docs/1/api/#calls',
  ]);
  expect(site.redirectOf('docs/1/index.html')).toBe(site.attributes(old, '.zp-brand', 'href')[0]);
  expect(site.attributes(old, '.zp-search', 'data-version')).toEqual(['1']);
});
