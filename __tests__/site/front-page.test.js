import { buildSite, CONFIG, page } from '../support/site.js';

test("without an index.md, the theme's home lists the pages", async () => {
  const site = await buildSite({ 'docs/index.md': null, 'docs/a.md': '# A' });
  expect(site.attributes('index.html', 'main a', 'href')).toContain('/repo/a');
  expect(site.report.frontPage).toEqual({ type: 'theme_index' });
});

test('a chosen Markdown page has no other route, and the index.md that it displaces gets a notice', async () => {
  const site = await buildSite({
    [CONFIG]: { front_page: { type: 'markdown', file: 'a/home.md' } },
    'docs/a/home.md': '# Chosen\n\n[b](b.md)',
    'docs/a/b.md': '# B\n\n[home](home.md)',
  });
  expect(site.texts('index.html', 'h1')).toEqual(['Chosen']);
  expect(site.files()).not.toContain('a/home.html');
  expect([site.links('index.html'), site.links('a/b.html')]).toEqual([{ b: '/repo/a/b' }, { home: '/repo/' }]);
  expect(site.notices()).toEqual(['page-displaced docs/index.md']);
});

test('a draft cannot be the front page', async () => {
  const site = await buildSite({
    [CONFIG]: { front_page: { type: 'markdown', file: 'a.md' } },
    'docs/a.md': page({ draft: true }, '# A'),
  });
  expect(site.problems()).toEqual([`front-page-unpublished ${CONFIG}:4`]);
});

test('an HTML front page gets the base path inside the layout, and is untouched without it', async () => {
  const files = {
    'docs/index.md': null,
    'docs/a.md': '# A',
    'docs/.zeropress/index.html': '<h1>Hi</h1><a href="/a">a</a>\r\n',
  };
  const inside = await buildSite({ ...files, [CONFIG]: { front_page: { type: 'html' } } });
  expect(inside.attributes('index.html', '.zp-content a', 'href')).toEqual(['/repo/a']);
  const bare = await buildSite({ ...files, [CONFIG]: { front_page: { type: 'html', layout: false } } });
  expect(bare.read('index.html')).toBe(files['docs/.zeropress/index.html']);
});

test('the README can be the home page, with links both ways', async () => {
  const site = await buildSite({
    [CONFIG]: { front_page: { type: 'readme' } },
    'README.md': '# Widget\n\n## Use\n\n[install](docs/install.md) [docs](docs)',
    'docs/index.md': null,
    'docs/install.md': '# Install\n\n[back](../README.md#use) [root](/README.md)',
  });
  expect(site.links('index.html')).toEqual({ install: '/repo/install', docs: '/repo/' });
  expect(site.links('install.html')).toEqual({ back: '/repo/#use', root: '/repo/' });
  expect(site.problems()).toEqual([]);
});

test('404.md is the 404 page in every route style, and is listed nowhere', async () => {
  const site = await buildSite({
    [CONFIG]: { routes: { style: 'directory' } },
    'docs/404.md': '# Astray\n\n[home](index.md)',
  });
  expect(site.links('404.html')).toEqual({ home: '/repo/' });
  expect(site.filesWith('Astray')).toEqual(['404.html', '404.md']);
});
