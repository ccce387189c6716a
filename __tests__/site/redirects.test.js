import { runInNewContext } from 'node:vm';
import { buildSite, CONFIG, page } from '../support/site.js';

test("chains are flattened, and the rules follow the user's own", async () => {
  const site = await buildSite({
    [CONFIG]: {
      redirects: { '/one': '/two', '/two': '/old/', '/far.html': 'https://example.org/?a=1&b=2', '/part': 'a.md#use' },
    },
    'docs/_redirects': '/mine /there 302',
    'docs/index.md': '# Home\n\n[old](/one#use)',
    'docs/a.md': page({ slug: 'new', redirect_from: ['/old/', '/new'], slug_history: ['older'] }, '# A\n\n## Use'),
  });
  expect(['one.html', 'two.html', 'old/index.html', 'older.html', 'a.html'].map(site.redirectOf)).toEqual(
    Array(5).fill('/repo/new'),
  );
  expect(['far.html', 'part.html'].map(site.redirectOf)).toEqual(['https://example.org/?a=1&b=2', '/repo/new#use']);
  expect(site.links('index.html')).toEqual({ old: '/repo/new#use' });
  expect(site.read('_redirects')).toMatch(/^\/mine \/there 302\n[^]*\/repo\/one \/repo\/new 301\n/);
  expect(site.problems()).toEqual([]);
});

test("a redirect page keeps the reader's query and fragment", async () => {
  const site = await buildSite({ [CONFIG]: { redirects: { '/old': 'index.md' } } });
  let arrived;
  const location = Object.assign(new URL('https://example.github.io/repo/old?q=1#part'), {
    replace: (url) => (arrived = String(url)),
  });
  runInNewContext(site.texts('old.html', 'script')[0], { location, URL });
  expect(arrived).toBe('https://example.github.io/repo/?q=1#part');
});

test.each([
  ['a loop', { '/x': '/y', '/y': '/x' }, `redirect-loop ${CONFIG}:3`],
  ['a redirect over a page', { '/a': '/' }, `redirect-over-page ${CONFIG}:3`],
])('%s is one error', async (_, redirects, problem) => {
  expect((await buildSite({ [CONFIG]: { redirects }, 'docs/a.md': '# A' })).problems()).toEqual([problem]);
});

test('a redirect beats a generated listing, and never leaves the site', async () => {
  const site = await buildSite({ 'docs/g/a.md': page({ title: 'A', redirect_from: ['/g/', '../../out'] }) });
  expect(site.redirectOf('g/index.html')).toBe('/repo/g/a');
  expect(site.problems()).toEqual(['front-matter-value docs/g/a.md:3']);
  expect(site.deadLinks()).toEqual([]);
});

test("a clash of another generator's aliases only warns", async () => {
  const site = await buildSite({ 'docs/a.md': page({ title: 'A', aliases: ['/b'] }), 'docs/b.md': '# B' });
  expect([site.report.ok, site.problems()]).toEqual([true, ['redirect-over-page docs/a.md:3']]);
});

test('a redirect from a folder to the page of its name leads to the file, so that no host loops', async () => {
  const site = await buildSite({
    'docs/api.md': '# API\n',
    [CONFIG]: { redirects: { '/api/': '/api#top', '/old/': '/api' } },
  });
  expect(['api/index.html', 'old/index.html'].map(site.redirectOf)).toEqual(['/repo/api.html#top', '/repo/api']);
  expect(site.read('api/index.html')).toContain('new URL("/repo/api.html#top"');
});
