import { buildSite, CONFIG, page, SVG } from '../support/site.js';

const post = (title, date, more = {}) => page({ title, date, ...more }, `About ${title}.`);
const listed = (site, file, titles) => site.texts(file, 'main a').filter((text) => titles.includes(text));
const BLOG = {
  [CONFIG]: { blogs: { blog: { per_page: 2 } }, authors: { core: { name: 'Core team', url: 'https://example.org/' } } },
  'docs/blog/index.md': '# News\n\nWhat changed. [All posts](posts/)',
  'docs/blog/posts/2023-05-01-a.md': page({ title: 'A', pinned: true, tags: ['C'], author: 'core' }),
  'docs/blog/posts/b.md': post('B', '2024-01-01', { tags: ['C++', 'Node.js'], category: 'Releases' }),
  'docs/blog/posts/c.md': post('C & <d>', '2024-02-01', { tags: ['node.js'], description: 'A <b> tag' }),
};
const TITLES = ['A', 'B', 'C & <d>'];

describe('a blog', () => {
  let site;
  beforeAll(async () => (site = await buildSite(BLOG)));

  test('is listed in pages, pinned posts first, below its own index.md', () => {
    expect(site.links('blog/index.html')).toEqual({ 'All posts': '/repo/blog/' });
    expect(listed(site, 'blog/index.html', TITLES)).toEqual(['A', 'C & <d>']);
    expect(listed(site, 'blog/page/2/index.html', TITLES)).toEqual(['B']);
    expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  });

  test('has an archive by year, and newer and older links', () => {
    expect(site.texts('blog/archive/index.html', 'main h2')).toEqual(['2024', '2023']);
    expect(site.attributes('blog/posts/b.html', 'a[rel=prev], a[rel=next]', 'href')).toEqual([
      '/repo/blog/posts/c',
      '/repo/blog/posts/2023-05-01-a',
    ]);
  });

  test('has a page for each tag, category and author; tags that clash stay apart', () => {
    expect(listed(site, 'tags/node.js/index.html', TITLES)).toEqual(['C & <d>', 'B']);
    expect(listed(site, 'tags/c/index.html', TITLES)).toEqual(['A']);
    expect(site.files().filter((file) => /^tags\/c-\w{6}\/index\.html$/.test(file))).toHaveLength(1);
    expect(listed(site, 'categories/releases/index.html', TITLES)).toEqual(['B']);
    expect(site.texts('authors/core/index.html', 'h1')[0]).toContain('Core team');
  });

  test('keeps its posts out of the docs sidebar', () => {
    expect(site.texts('index.html', '.zp-sidebar li a')).toEqual(['Home', 'News']);
  });

  test('has a feed with absolute URLs, newest first, in which text stays text', () => {
    const items = site.read('feed.xml').match(/<item>.*<\/item>/g);
    expect(items).toHaveLength(3);
    expect(items[0]).toContain(
      '<title>C &amp; &lt;d&gt;</title><link>https://example.github.io/repo/blog/posts/c</link>',
    );
    expect(items[0]).toContain('<pubDate>Thu, 01 Feb 2024 00:00:00 GMT</pubDate>');
    expect(items[0]).toContain('<description>A &amp;lt;b&amp;gt; tag</description>');
  });
});

test('a blog turns on by itself with a notice, and can be turned off', async () => {
  const files = { 'docs/blog/posts/a.md': post('A', '2024-01-01'), 'docs/notes/b.md': post('B', '2999-01-01') };
  const on = await buildSite(files);
  expect(on.notices()).toEqual(['blog-detected docs/blog']);
  expect(on.files()).toEqual(expect.arrayContaining(['blog/archive/index.html', 'notes/b.html']));
  const off = await buildSite({ ...files, [CONFIG]: { blogs: { blog: false } } });
  expect(off.files().filter((file) => /archive|tags|authors/.test(file))).toEqual([]);
});

test('drafts and future posts leave no trace, their own folders included, until drafts are shown', async () => {
  const files = {
    'docs/blog/2999-01-01-SECRET/index.md': page({ title: 'SECRET', tags: ['SECRET'], cover: 'a.svg' }),
    'docs/blog/2999-01-01-SECRET/a.svg': SVG,
    'docs/blog/tour/_series.yaml': 'title: SECRET',
    'docs/blog/tour/rough.md': post('SECRET', '2024-01-01', { draft: true }),
  };
  const hidden = await buildSite(files);
  expect(hidden.filesWith('SECRET')).toEqual([]);
  expect(hidden.notices()).toContain('post-scheduled docs/blog/2999-01-01-SECRET/index.md:1');

  const shown = await buildSite(files, { drafts: true });
  expect(shown.texts('blog/2999-01-01-secret/index.html', 'main')[0]).toContain('Scheduled');
  expect(shown.attributes('blog/tour/rough.html', 'meta[name=robots]', 'content')).toEqual(['noindex']);
  expect(shown.read('sitemap.xml')).not.toContain('rough');
});

test('a series is in order on each part, from a folder or from front matter', async () => {
  const site = await buildSite({
    'docs/tour/_series.yaml': 'title: The tour',
    'docs/tour/10-end.md': '# End',
    'docs/tour/2-start/index.md': '# Start',
    'docs/a.md': page({ title: 'A', series: 'Deep dive', seriesOrder: 2 }),
    'docs/b.md': page({ title: 'B', series: { id: 'deep-dive', index: 1 } }),
  });
  expect(site.texts('tour/10-end.html', '.zp-series li')).toEqual(['Start', 'End']);
  expect(site.texts('a.html', '.zp-series li')).toEqual(['B', 'A']);
});

test('related pages are the chosen ones, and then those that share the most', async () => {
  const site = await buildSite(
    {
      'docs/a.md': page({ title: 'A', related: ['chosen'], series: 'S', tags: ['t'], topics: ['o'] }),
      'docs/x/chosen.md': page({ title: 'Chosen', id: 'chosen' }),
      'docs/topic.md': page({ title: 'Topic', topics: ['o'] }),
      'docs/tag.md': page({ title: 'Tag', tags: ['t'] }),
      'docs/series.md': page({ title: 'Series', series: 'S' }),
      'docs/plain.md': '# Plain',
      'theme/layouts/page.njk': '<main>{% for other in page.related %}<i>{{ other.title }}</i>{% endfor %}</main>',
    },
    { themePath: 'theme' },
  );
  expect(site.texts('a.html', 'i')).toEqual(['Chosen', 'Series', 'Tag', 'Topic']);
  expect(site.texts('plain.html', 'i')).toEqual([]);
});

test('a deprecated page links to its successor', async () => {
  const site = await buildSite({
    'docs/old.md': page({ title: 'Old', deprecated: 'new.md', navigation: false }),
    'docs/new.md': '# New',
  });
  expect(site.attributes('old.html', 'main a', 'href')).toContain('/repo/new');
});
