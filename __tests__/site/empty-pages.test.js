import { buildSite, page } from '../support/site.js';

const MKDOCS = { 'mkdocs.yml': { site_name: 'Loom' }, 'docs/warp.md': '# Warp\n\nText.\n' };

test('a page that only redirected does so, and is neither found nor a next page', async () => {
  const refresh = { 'http-equiv': 'refresh', content: '0; url=/warp/' };
  const site = await buildSite({
    ...MKDOCS,
    'docs/index.md': '# Home\n\n[Old](a/index.md)\n',
    'docs/a/index.md': page({ template: 'redirect.html', location: '../warp/' }),
    'docs/b.md': '# Moved\n\n<meta http-equiv="refresh" content="0; URL=\'https://example.org/b\'">\n',
    'docs/c.md': '<script>\n    window.location.replace("../warp/");\n</script>\n',
    'docs/d.md': page({ head: [['meta', refresh]] }),
    'docs/e.md': '<Redirect to="/warp" />\n',
  });
  expect([...'abcde'].map((name) => site.redirectOf(`${name}/index.html`))).toEqual([
    '/repo/warp/',
    'https://example.org/b',
    '/repo/warp/',
    '/repo/warp/',
    '/repo/warp/',
  ]);
  expect(site.read('sitemap.xml').match(/<loc>/g)).toHaveLength(2);
  expect(site.attributes('index.html', '[rel=next]', 'href')).toEqual(['/repo/warp/']);
  expect([site.problems(), site.message('page-empty')]).toEqual([[], undefined]);
});

test('a page that shows a redirect, has a condition, or leads nowhere or in a circle, stays a page', async () => {
  const to = (location) => page({ template: 'redirect.html', location });
  const site = await buildSite({
    ...MKDOCS,
    'docs/a.md': '# A\n\n```html\n<meta http-equiv="refresh" content="0; url=/warp/">\n```\n',
    'docs/b.md': '# B\n\nText.\n\n<script>if (old) location.href = "/warp/";</script>\n',
    'docs/c.md': to('/gone/'),
    'docs/d.md': to('/e/'),
    'docs/e.md': to('/d/'),
  });
  expect([...'abcde'].flatMap((name) => site.redirectOf(`${name}/index.html`) ?? [])).toEqual([]);
  expect(site.notices()).toEqual(expect.arrayContaining(['link-broken docs/c.md:1', 'page-empty docs/d.md']));
});

test('a page that comes out empty is said, unless its author wrote only a title', async () => {
  const site = await buildSite({
    ...MKDOCS,
    'docs/team.md': page({ title: 'Team', template: 'team.html' }),
    'docs/app.md': '# App\n\n<div id="app"></div>\n',
    'docs/soon.md': '# Soon\n',
    'docs/picture.md': '# Picture\n\n![](https://example.org/a.png)\n',
  });
  expect(site.notices().filter((said) => said.startsWith('page-empty'))).toEqual([
    'page-empty docs/app.md',
    'page-empty docs/team.md',
  ]);
});

test.each([
  ['the theme', { theme: 'just-the-docs' }],
  ['a copy of the theme', { gh_edit_link: false }],
])('a parent in Just the Docs lists its children, unless has_toc is off: %s', async (_, config) => {
  const site = await buildSite({
    'docs/_config.yml': config,
    'docs/yarn.md': page({ title: 'Yarn' }, 'Kinds of yarn.'),
    'docs/wool.md': page({ title: 'Wool', parent: 'Yarn', nav_order: 1 }, 'Warm.'),
    'docs/flax.md': page({ title: 'Flax', parent: 'Yarn', nav_order: 2, has_toc: false }, 'Cool.'),
    'docs/tow.md': page({ title: 'Tow', parent: 'Flax' }, 'Short.'),
  });
  const cardsOf = (name) => site.texts(`${name}.html`, '.zp-listing > li > a');
  expect(['yarn', 'wool', 'flax'].map(cardsOf)).toEqual([['Wool', 'Flax'], [], []]);
});
