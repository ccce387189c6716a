import { Urls } from '../../src/core/urls.js';
import { sitemapFiles } from '../../src/emit/sitemap.js';
import { startRun } from '../../src/pipeline/run.js';
import { runStages } from '../../src/pipeline/stages.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page, SITE_URL, SVG } from '../support/site.js';

const locations = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url.replace(SITE_URL, ''));
const meta = (site, file, name) =>
  site.attributes(file, `meta[name="${name}"], meta[property="${name}"]`, 'content')[0];

test('a page describes itself to search engines and link previews', async () => {
  const site = await buildSite({
    'docs/g/a.md': page(
      { title: 'A </script>', cover: 'c.svg', updated: '2024-03-01' },
      '[![badge](c.svg)](https://example.org)\n\nThe first paragraph.',
    ),
    'docs/g/c.svg': SVG,
  });
  expect(meta(site, 'g/a.html', 'description')).toBe('The first paragraph.');
  expect(meta(site, 'g/a.html', 'og:image')).toBe(`${SITE_URL}/g/c.svg`);
  const [article, trail] = JSON.parse(site.texts('g/a.html', 'script[type="application/ld+json"]')[0])['@graph'];
  expect(article).toMatchObject({
    '@type': 'TechArticle',
    headline: 'A </script>',
    dateModified: expect.stringMatching(/^2024-03-01/),
  });
  expect(trail.itemListElement.map(({ name }) => name)).toEqual(['Home', 'G', 'A </script>']);
});

test('noindex, delist and index: false each hide what they say', async () => {
  const site = await buildSite({
    'docs/noindex.md': page({ title: 'A', discoverability: 'noindex' }),
    'docs/delist.md': page({ title: 'Zanzibar', discoverability: 'delist' }),
    'docs/off.md': page({ title: 'C', index: false }),
  });
  expect(['noindex', 'delist', 'off', 'index'].map((name) => meta(site, `${name}.html`, 'robots'))).toEqual([
    'noindex',
    'noindex',
    'noindex',
    undefined,
  ]);
  expect(locations(site.read('sitemap.xml'))).toEqual(['/', '/noindex']);
  expect(site.filesWith('Zanzibar')).toEqual(['delist.html', 'delist.md']);
});

test('without a site URL there is no sitemap, feed or canonical link', async () => {
  const site = await buildSite({}, { siteUrl: undefined });
  expect(site.files().filter((file) => file.endsWith('.xml'))).toEqual([]);
  expect(site.select('index.html', 'link[rel=canonical]')).toEqual([]);
  expect(site.read('robots.txt')).toBe('User-agent: *\nAllow: /\n');
});

test('a sitemap past the limit becomes an index of sitemaps', async () => {
  const project = createProject({
    'docs/index.md': '# Home',
    'docs/a.md': '# A',
    'docs/b.md': '# B',
    'docs/sitemap-1.xml': 'MINE',
  });
  const { site } = await runStages(await startRun({ cwd: project.root, env: {}, siteUrl: SITE_URL }, () => ({})), {});
  expect(Object.fromEntries([...sitemapFiles(site, 2)].map((file) => [file.path, locations(file.render())]))).toEqual({
    'sitemap.xml': ['/sitemap-2.xml', '/sitemap-3.xml'],
    'sitemap-2.xml': ['/a', '/b'],
    'sitemap-3.xml': ['/'],
  });
});

test('llms.txt lists the Markdown copies in reading order, and llms-full.txt holds them', async () => {
  const site = await buildSite({
    'docs/a.md': page({ title: 'A [x]', description: 'About A.', note: 'SECRET' }, 'Body.'),
  });
  expect(site.read('llms.txt')).toContain(
    `- [Home](${SITE_URL}/index.md)\n- [A \\[x\\]](${SITE_URL}/a.md): About A.\n`,
  );
  expect(site.read('llms-full.txt')).toContain(`Source: ${SITE_URL}/a.md\n\n# A \\[x\\]\n\nBody.\n`);
  expect(site.read('llms-full.txt')).not.toContain('SECRET');
});

test('a base path is encoded once', () => {
  expect(new Urls('https://example.org/my docs/é/', 'clean').page("/it's/é")).toBe('/my%20docs/%C3%A9/it%27s/%C3%A9');
});

describe('last-updated dates', () => {
  const dateOf = (site, file) => site.attributes(file, 'time', 'datetime')[0]?.slice(0, 10);
  const history = () =>
    createProject({ 'docs/index.md': '# Home', 'docs/never.md': page({ title: 'N', updated_at: 'none' }) })
      .commit('2020-01-15T12:00:00Z')
      .write({ 'docs/new.md': '# New' })
      .commit('2024-06-15T12:00:00Z');

  test('come from git where the history is whole', async () => {
    const site = await buildProject(history().write({ 'docs/untracked.md': '# U' }));
    expect(['index', 'new', 'never', 'untracked'].map((name) => dateOf(site, `${name}.html`))).toEqual([
      '2020-01-15',
      '2024-06-15',
      undefined,
      undefined,
    ]);
    expect(site.read('sitemap.xml')).toContain('/new</loc><lastmod>2024-06-15T12:00:00');
  });

  test('are absent in a shallow clone, with a notice where they were asked for', async () => {
    const clone = createProject();
    clone.git(['clone', '-q', '--depth', '1', `file://${history().root}`, '.']);
    const site = await buildProject(clone.write({ [CONFIG]: { markdown: { updated_at: 'git' } } }));
    expect(dateOf(site, 'index.html')).toBeUndefined();
    expect(site.notices()).toEqual(['dates-unknown']);
  });
});
