import { buildSite, FIXTURE_THEME, runtimeTheme } from './site.js';

const post = (title, date, tags) =>
  `---\ndate: ${date}\ntags: [${tags}]\ncategory: News\nauthor: kim\n---\n# ${title}\n\nAbout ${title}.\n`;
const BLOG = {
  'docs/index.md': null,
  'docs/.zeropress/config.json': { blogs: { blog: { per_page: 2 } }, authors: { kim: { name: 'Kim' } } },
  'docs/blog/one.md': post('One', '2024-01-05', 'Red'),
  'docs/blog/two.md': post('Two', '2024-02-05', 'Red, Blue'),
  'docs/blog/three.md': post('Three', '2024-02-06', 'Red'),
};
const fileOf = (url) => url.replace('/proj/', '').replace(/\/$/, '/index') + '.html';
const titles = (site, path) => site.texts(path, 'article').map((text) => text.split(' ')[0]);

describe('a blog-style theme', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite(BLOG, { themePath: FIXTURE_THEME });
  });

  test('pages through posts.items', () => {
    expect(site.problems).toEqual([]);
    expect(titles(site, 'blog/index.html')).toEqual(['Three', 'Two']);
    expect(site.texts('blog/index.html', 'p')).toContain('Page 1 of 2, 3 posts');
    const second = fileOf(site.href('blog/index.html', 'Older'));
    expect(titles(site, second)).toEqual(['One']);
    expect(site.href(second, 'Newer')).toBe('/proj/blog/');
  });

  test('lists the newest posts on its own home page', () => {
    expect(titles(site, 'index.html')).toEqual(['Three', 'Two']);
    expect(site.href('index.html', 'Older')).toBe(site.href('blog/index.html', 'Older'));
  });

  test('gets post, with its author and neighbours', () => {
    expect(site.texts('blog/two.html', 'p').at(-1)).toMatch(/^Kim, 2024-02-05.*, 1 min read$/);
    expect(site.href('blog/two.html', 'Newer: Three')).toBe('/proj/blog/three');
    expect(site.href('blog/two.html', 'Older: One')).toBe('/proj/blog/one');
  });

  test('gets taxonomies, taxonomy and archive', () => {
    const red = site.href('blog/two.html', '#red');
    expect(site.href('index.html', 'Red (3)')).toBe(red);
    expect(site.texts(fileOf(red), 'h1')).toEqual(['tag Red (3)']);
    expect(site.texts(fileOf(site.href(fileOf(red), 'Older')), 'h1')).toEqual(['tag Red (3)']);
    const pages = site.project.list('_site').filter((path) => path.endsWith('.html'));
    expect(pages.flatMap((path) => site.texts(path, 'h1'))).toContain('category News (3)');
    expect(pages.flatMap((path) => site.texts(path, 'h3'))).toEqual(['2024-02: Three Two', '2024-01: One']);
  });
});

test('a theme whose post.html and index.html are stand-ins shows the blog in page.html', async () => {
  const standIns = { 'theme/post.html': '<p>post</p>', 'theme/index.html': '<p>index</p>' };
  const site = await buildSite({ ...BLOG, ...runtimeTheme('{{page.html}}'), ...standIns });
  expect(site.texts('blog/one.html', 'p')).toEqual(['About One.']);
  expect(site.href('blog/index.html', 'Three')).toBe('/proj/blog/three');
  expect(site.href(fileOf(site.href('blog/index.html', 'Next')), 'One')).toBe('/proj/blog/one');
  expect(site.texts('index.html', 'p')).toEqual(['index']);
});

test('a draft that is shown says so', async () => {
  const files = { ...runtimeTheme('{{page.html}}'), 'docs/a.md': '---\ndraft: true\n---\n# A\n' };
  const site = await buildSite(files, { drafts: true });
  expect(site.texts('a.html', 'aside')[0]).toMatch(/^Draft/);
});

test('each blog counts its own posts', async () => {
  const site = await buildSite(
    {
      ...BLOG,
      'docs/.zeropress/config.json': { blogs: { blog: { per_page: 2 }, news: {} } },
      'docs/news/x.md': post('X', '2024-03-01', ''),
    },
    { themePath: FIXTURE_THEME },
  );
  expect(site.texts('blog/index.html', 'p')).toContain('Page 1 of 2, 3 posts');
});
