import { buildSite, CONFIG, page, SVG } from '../support/site.js';

test('lists of posts say what they are, link to each other, and show avatars and categories', async () => {
  const site = await buildSite({
    'docs/blog/authors.yml': 'core: { name: Core team, image_url: core.svg }\nlost: { name: Lost, image_url: /no.png }',
    'docs/blog/core.svg': SVG,
    'docs/blog/2024-01-01-a.md': page({ authors: ['core', 'lost'], tags: ['Tips'], category: 'News' }, '# A'),
  });
  const lists = ['/repo/blog/archive/', '/repo/categories/', '/repo/tags/', '/repo/authors/'];
  expect(site.attributes('blog/index.html', '.zp-chips a:not(.zp-feed)', 'href')).toEqual(lists);
  expect(site.texts('blog/index.html', '.zp-post .zp-category')).toEqual(['News']);
  expect(site.attributes('blog/index.html', '.zp-post img', 'src')).toEqual(['/repo/blog/core.svg']);
  expect(site.texts('tags/tips/index.html', 'title, .zp-kind, h1, .zp-breadcrumbs a')).toEqual([
    'Tag: Tips | Home',
    'Home',
    'Tags',
    'Tag',
    'Tips',
  ]);
  expect(site.texts('categories/news/index.html', '.zp-kind')).toEqual(['Category']);
  expect(site.attributes('authors/core/index.html', '.zp-avatar', 'src')).toEqual(['/repo/blog/core.svg']);
  expect([...site.problems(), ...site.deadLinks()]).toEqual([]);
});

test('a post shows the day written, and is archived under that year', async () => {
  const site = await buildSite({ 'docs/blog/late.md': page({ date: '2023-12-31T20:00:00-08:00' }, '# Late') });
  expect(site.texts('blog/archive/index.html', 'h2, time')).toEqual(['2023', 'December 31, 2023']);
});

test("an archive's years are those of the calendar that its dates are in", async () => {
  const site = await buildSite({
    [CONFIG]: { site: { locale: 'fa' } },
    'docs/blog/2024-03-01-before.md': '# C++\n',
    'docs/blog/2024-04-01-after.md': '# نسخه 2.x\n',
  });
  expect(site.texts('blog/archive/index.html', '.zp-year h2')).toEqual(['۱۴۰۳', '۱۴۰۲']);
  expect(site.texts('blog/archive/index.html', '.zp-year bdi:not([dir])')).toEqual(['2.x', 'C++']);
});
