import { iconPathOf } from '../../src/theme/context/site-context.js';
import { buildSite, CONFIG, page, SITE_URL, SVG } from '../support/site.js';

test('with indexing off, every page says noindex, whatever its own head says', async () => {
  const site = await buildSite({
    [CONFIG]: { site: { indexing: false } },
    'docs/guide/a.md': page({ head: [['meta', { name: 'robots', content: 'index' }]] }, '# A'),
    'docs/blog/2024-01-01-post.md': page({ tags: ['One'] }, '# Post'),
  });
  const pages = site.files().filter((path) => path.endsWith('.html') && !site.redirectOf(path));
  expect(pages.length).toBeGreaterThan(7);
  expect(pages.filter((path) => site.select(path, 'meta[name=robots][content=noindex]').length !== 1)).toEqual([]);
});

test("the config's favicon and share image serve every page, and a page's own tags replace ours", async () => {
  const head = [
    ['meta', { property: 'og:title', content: 'A "better" <title>' }],
    ['link', { rel: 'canonical', href: 'https://example.org/a' }],
    ['script', { src: 'https://example.org/run.js' }],
  ];
  const site = await buildSite({
    [CONFIG]: { site: { favicon: 'mark.svg', share_image: 'mark.svg' } },
    'docs/mark.svg': SVG,
    'docs/favicon.svg': SVG,
    'docs/a.md': page({ head }, '# A'),
  });
  expect(site.attributes('a.html', 'link[rel=icon]', 'href')).toEqual(['/repo/mark.svg']);
  expect(site.attributes('a.html', '[property="og:image"]', 'content')).toEqual([`${SITE_URL}/mark.svg`]);
  expect(site.attributes('a.html', '[property="og:title"]', 'content')).toEqual(['A "better" <title>']);
  expect(site.attributes('a.html', 'link[rel=canonical]', 'href')).toEqual(['https://example.org/a']);
  expect(site.read('a.html')).not.toContain('run.js');
});

test("a link's icon comes from its host, or else its title", () => {
  const any = iconPathOf('Shop', 'https://example.org/github');
  expect(iconPathOf('Elsewhere', 'https://box.com/')).toBe(any);
  expect(iconPathOf('Follow us', 'https://x.com/pool')).toBe(iconPathOf('Twitter', 'https://example.org/'));
  expect(iconPathOf('Source', 'https://github.com/a/b')).not.toBe(any);
});

test("the sidebar shows badges and the groups that must be open, and a page its author's banner", async () => {
  const items = (folder) => Array.from({ length: 20 }, (_, n) => `${folder}/${n}.md`);
  const site = await buildSite({
    ...Object.fromEntries([...items('a'), ...items('b'), ...items('c')].map((path) => [`docs/${path}`, '# Page\n'])),
    'docs/a/0.md': page({ banner: 'See **[this](1.md)**' }, '# First'),
    [CONFIG]: {
      sidebar: [
        { title: 'A', items: items('a') },
        { title: 'B', items: items('b'), collapsed: false, badge: '<New>' },
        { title: 'C', items: items('c') },
      ],
    },
  });
  expect(site.texts('a/0.html', '.zp-sidebar [open] > summary')).toEqual(['A', 'B <New>']);
  expect(site.attributes('a/0.html', '.zp-banner strong a', 'href')).toEqual(['/repo/a/1']);
});

test('a version is named as old or as unreleased', async () => {
  const folders = ['released', 'older', 'newer'];
  const site = await buildSite({
    ...Object.fromEntries(folders.map((folder) => [`${folder}/index.md`, '# Home\n'])),
    [CONFIG]: {
      versions: [
        { label: 'Working', path: 'next' },
        { label: '2.10 beta', source: '../newer', path: 'beta' },
        { label: '2.9', source: '../released', path: '' },
        { label: '1.30', source: '../older', path: 'v1' },
      ],
    },
  });
  const names = (path) => site.texts(`${path}index.html`, '.zp-brand small, .zp-banner strong');
  expect(['', 'next/', 'beta/', 'v1/'].map(names)).toEqual([
    [],
    ['Working · unreleased', 'Unreleased'],
    ['2.10 beta · unreleased', 'Unreleased'],
    ['1.30 · old', 'Old version'],
  ]);
});
