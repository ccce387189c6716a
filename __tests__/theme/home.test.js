import { buildSite, CONFIG, page, SVG } from '../support/site.js';

const BOOK = {
  'docs/index.md': null,
  'docs/SUMMARY.md':
    '- [Zinc](zinc.md)\n  - [Zinc white](parts/white.md)\n  - [Zinc grey](parts/grey.md)\n- [Ash](ash.md)\n',
  'docs/zinc.md': '# Zinc\n',
  'docs/ash.md': '# Ash\n',
  'docs/parts/white.md': '# White\n',
  'docs/parts/grey.md': '# Grey\n',
};
const CARDS = '.zp-listing > li > a';
const actionsOf = (site) => site.attributes('index.html', '.zp-actions a', 'href');

test("the theme's home page and a folder's listing follow the sidebar's order, groups and titles", async () => {
  const site = await buildSite({
    ...BOOK,
    'docs/logo.svg': SVG,
    [CONFIG]: { site: { title: 'Kiln', description: 'Fired & glazed.', logo: { src: '/logo.svg' } } },
  });
  expect(site.texts('index.html', '.zp-hero :is(h1, .zp-lead)')).toEqual(['Kiln', 'Fired & glazed.']);
  expect(site.attributes('index.html', '.zp-hero img', 'src')).toEqual(['/repo/logo.svg']);
  expect(actionsOf(site)).toEqual(['/repo/zinc']);
  expect(site.texts('index.html', CARDS)).toEqual(['Zinc', 'Ash']);
  expect(site.texts('index.html', '.zp-listing ul a')).toEqual(['Zinc white', 'Zinc grey']);
  expect(site.texts('parts/index.html', CARDS)).toEqual(['Zinc white', 'Zinc grey']);
  expect(site.attributes('parts/index.html', '.zp-pager a', 'href')).toEqual(['/repo/zinc', '/repo/parts/white']);
  expect(site.deadLinks()).toEqual([]);
});

test('where the sidebars are for paths, the docs start with the first of them', async () => {
  const site = await buildSite({
    'docs/about.md': '# About\n',
    'docs/guide/a.md': '# A\n',
    'docs/guide/z.md': '# Z\n',
    [CONFIG]: { sidebar: { '/guide': ['guide/z.md', 'guide/a.md'] } },
  });
  expect(site.attributes('index.html', '[rel=next]', 'href')).toEqual(['/repo/guide/z']);
  expect(site.texts('guide/index.html', CARDS)).toEqual(['Z', 'A']);
});

test("a home page with no text gets the theme's, but one with only a picture is kept", async () => {
  const files = { 'docs/a.md': '# A\n', 'docs/logo.svg': SVG };
  const front = { title: 'Kiln', description: 'Fired.' };
  const blank = await buildSite({ ...files, 'docs/index.md': page(front, '<!-- Nothing. -->\n<div></div>') });
  expect(blank.texts('index.html', 'h1, .zp-lead')).toEqual(['Kiln', 'Fired.']);
  expect([actionsOf(blank), blank.texts('index.html', CARDS)]).toEqual([['/repo/a'], ['A']]);
  const picture = await buildSite({ ...files, 'docs/index.md': page(front, '![](logo.svg)') });
  expect(picture.select('index.html', '.zp-content img, .zp-hero').map(({ name }) => name)).toEqual(['img']);
});

test('a hero shows its image and icons, and leads into the docs if its own actions do not', async () => {
  const site = await buildSite({
    'docs/a.md': '# A\n',
    'docs/day.svg': SVG,
    'docs/night.svg': SVG,
    'docs/index.md': page({
      title: 'Kiln',
      hero: {
        name: 'Kiln',
        image: { src: 'day.svg', dark: 'night.svg', alt: 'A kiln' },
        actions: [{ text: 'Source', link: 'https://example.org/' }],
      },
      features: [
        { title: 'Hot', icon: '🔥' },
        { title: 'Round', icon: { src: 'day.svg' } },
      ],
    }),
  });
  expect(actionsOf(site)).toEqual(['https://example.org/', '/repo/a']);
  expect(site.attributes('index.html', '.zp-hero .zp-dark-only[alt="A kiln"]', 'src')).toEqual(['/repo/night.svg']);
  expect(site.texts('index.html', '.zp-features__icon')).toEqual(['🔥', '']);
  expect(site.attributes('index.html', '.zp-features img', 'src')).toEqual(['/repo/day.svg']);
});

test("the home page's button passes over small print", async () => {
  const site = await buildSite({
    'docs/index.md': null,
    'docs/CHANGELOG.md': '# Changelog\n',
    'docs/license.md': '# License\n',
    'docs/usage.md': '# Usage\n',
  });
  expect(actionsOf(site)).toEqual(['/repo/usage']);
});

test('a flat site lists its many pages as links, and keeps cards for its groups', async () => {
  const pages = Array.from({ length: 20 }, (_, number) => [`docs/p${number}.md`, `# Page ${number}\n\nText.\n`]);
  const site = await buildSite({ ...Object.fromEntries(pages), 'docs/index.md': null, 'docs/more/a.md': '# A\n' });
  expect(site.texts('index.html', CARDS)).toEqual(['More']);
  expect(site.select('index.html', '.zp-index a')).toHaveLength(20);
});

test("the theme's home page leads to every sidebar, under the header's name for it", async () => {
  const site = await buildSite({
    'docs/index.md': null,
    'docs/a.md': '# A\n',
    'docs/api/b.md': '# B\n',
    'docs/api/c.md': '# C\n',
    [CONFIG]: {
      sidebar: { '/': ['a.md'], '/api': ['api/c.md', 'api/b.md'] },
      menus: { primary: { items: [{ title: 'Calls', url: 'api/b.md' }] } },
    },
  });
  expect(site.texts('index.html', CARDS)).toEqual(['A', 'Calls']);
  expect(site.texts('index.html', '.zp-listing ul a')).toEqual(['C', 'B']);
});

test('the docs start with the sidebar that the header names before the main one', async () => {
  const site = await buildSite({
    'docs/index.md': null,
    'docs/recipes.md': '# Recipes\n',
    'docs/learn/start.md': '# Start\n',
    [CONFIG]: {
      sidebar: { '/': ['recipes.md'], '/learn': ['learn/start.md'] },
      menus: {
        primary: {
          items: [
            { title: 'Learn', url: 'learn/start.md' },
            { title: 'Examples', url: 'recipes.md' },
          ],
        },
      },
    },
  });
  expect(actionsOf(site)).toEqual(['/repo/learn/start']);
  expect(site.texts('index.html', CARDS)).toEqual(['Start', 'Examples']);
  expect(site.texts('index.html', '.zp-sidebar a')).toEqual(['Start']);
});

test("the header and the footer do not repeat their menus' links, and a landing page is not dated", async () => {
  const repository = 'https://github.com/example/kiln';
  const chat = { title: 'Chat', url: 'https://example.org/chat' };
  const site = await buildSite({
    'docs/index.md': page({ title: 'Kiln', hero: {} }, 'Fired.'),
    [CONFIG]: {
      site: { repository, links: [chat], footer: { attribution: false } },
      menus: {
        primary: { items: [{ title: 'Source', url: repository }] },
        footer: { items: [{ title: 'People', children: [chat] }] },
      },
    },
  });
  expect(site.texts('index.html', `.zp-header a[href="${repository}"]`)).toEqual(['Source']);
  expect(site.texts('index.html', '.zp-footer :is(a, span)')).toEqual(['People', 'Chat']);
  expect(site.select('index.html', '.zp-footer details, .zp-facts')).toEqual([]);
});

test("a menu's link to the author's own list of posts is the one link to the blog", async () => {
  const site = await buildSite({
    'docs/news.md': '# News\n\nText.\n',
    'docs/posts/2024-01-02-a.md': '# A\n',
    [CONFIG]: { menus: { primary: { items: [{ title: 'News', url: 'news.md' }] } } },
  });
  expect(site.texts('index.html', '.zp-menu > :not(.zp-tools) a, .zp-menu > a')).toEqual(['News']);
});

test('the favicon stands in for a logo, and the heading does not repeat the first words of the page', async () => {
  const site = await buildSite({
    'docs/index.md': page({ title: 'Kiln', hero: {} }, 'Fired and glazed.'),
    'docs/icon.svg': SVG,
    [CONFIG]: { site: { description: 'Fired and glazed', favicon: '/icon.svg' } },
  });
  expect(site.attributes('index.html', '.zp-brand img', 'src')).toEqual(['/repo/icon.svg']);
  expect(site.texts('index.html', '.zp-lead, .zp-content p')).toEqual(['Fired and glazed.']);
});
