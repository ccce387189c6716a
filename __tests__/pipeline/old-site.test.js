import { gzipSync } from 'node:zlib';
import { buildSite, CONFIG, SITE_URL } from '../support/site.js';

const PAGES = { 'docs/install.md': '# Install', 'docs/guide/index.md': '# Guide', 'docs/guide/café.md': '# Café' };
const sitemap = (...urls) => `<urlset>\n${urls.map((url) => `<url><loc>${url}</loc></url>\n`).join('')}</urlset>`;
const lost = ({ report }) => report.diagnostics.map(({ severity, message }) => `${severity} ${message.split('"')[1]}`);

test('each address of a sitemap is asked for as it is spelt', async () => {
  const paths = [
    '',
    '/install',
    '/install.html',
    '/guide',
    '/guide/caf%C3%A9',
    '/install/',
    '/guide.html',
    '/x?a&amp;b',
  ];
  const old = sitemap(...paths.map((path) => SITE_URL + path), 'https://example.github.io/other/');
  const site = await buildSite({ ...PAGES, 'old.xml': old }, { oldSite: 'old.xml' });
  expect(lost(site)).toEqual(['warning /install/', 'warning /x', 'notice /guide.html']);
  expect(site.problems()).toEqual(['url-removed docs/install.md:1', 'url-removed old.xml:9']);
  expect(site.message('url-removed')).toContain('redirect_from: [/install/]');
});

test('the old site may have had another host and base, and an index of zipped sitemaps', async () => {
  const site = await buildSite(
    {
      ...PAGES,
      'old/index.xml':
        '<sitemapindex><sitemap><loc>https://old.example/en/latest/0.xml.gz</loc></sitemap></sitemapindex>',
      'old/0.xml.gz': gzipSync(
        sitemap(...['guide/', 'guide/gone'].map((path) => `https://old.example/en/latest/${path}`)),
      ),
    },
    { oldSite: 'old/index.xml' },
  );
  expect(lost(site)).toEqual(['warning /guide/gone']);
});

test("a built folder's pages and documents count, and redirects serve them", async () => {
  const names = [
    'index.html',
    '404.html',
    'install.html',
    'a/index.html',
    'v1/b.html',
    'c/index.html',
    'd.pdf',
    'e.css',
  ];
  const old = Object.fromEntries(names.map((name) => [`old/${name}`, '']));
  const config = { redirects: { '/a/': '/install', '/v1/*': '/guide/' }, checks: { 'redirect-host-rule': 'off' } };
  const site = await buildSite({ ...PAGES, ...old, [CONFIG]: config }, { oldSite: 'old' });
  expect(lost(site)).toEqual(['warning /c/', 'warning /d.pdf']);
});

test.each([
  ['missing.xml', 'cannot be read'],
  ['https://old.example/sitemap.xml', 'fetches nothing'],
  ['docs/install.md', 'no address'],
  ['index.xml', 'saved beside it'],
])('%s is an error', async (oldSite, cause) => {
  const index = '<sitemapindex><sitemap><loc>https://old.example/0.xml</loc></sitemap></sitemapindex>';
  const site = await buildSite({ ...PAGES, 'index.xml': index }, { oldSite });
  expect(site.report.ok).toBe(false);
  expect(site.message('old-site-unreadable')).toContain(cause);
});

test('the addresses that lead to one page are one line of front matter', async () => {
  const old = sitemap(...['/', '/old/install', '/older/install'].map((path) => SITE_URL + path));
  const site = await buildSite({ ...PAGES, 'old.xml': old }, { oldSite: 'old.xml' });
  expect(site.problems()).toEqual(['url-removed docs/install.md:1']);
  expect(site.message('url-removed')).toContain('redirect_from: [/old/install, /older/install]');
});

test("a generator's own pages are notices, and a short name is not taken for another", async () => {
  const old = { 'old/index.html': '', 'old/toc.html': '', 'old/search/index.html': '', 'old/cli.html': '' };
  const site = await buildSite({ 'docs/api.md': '# API', ...old }, { oldSite: 'old' });
  expect(lost(site)).toEqual(['warning /cli.html', 'notice /search/', 'notice /toc.html']);
  expect(site.problems()).toEqual(['url-removed old/cli.html']);
});

test.each([
  ['run together', `<urlset><url>\n${`<loc>${SITE_URL}/`.repeat(50_000)}`],
  ['ended by their parent', `<urlset>\n<url><loc>${SITE_URL}/</url></urlset>`],
  ['cut short', `<urlset>\n<url><loc>${SITE_URL}/</loc></url>`],
])('a sitemap whose addresses are %s proves nothing', async (_, old) => {
  const site = await buildSite({ 'old.xml': old }, { oldSite: 'old.xml' });
  expect(site.problems()).toEqual(['old-site-unreadable old.xml:2']);
});
