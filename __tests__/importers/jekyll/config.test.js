import { importer } from '../../../src/importers/jekyll/importer.js';
import { DiskTree } from '../../../src/repository/trees/disk-tree.js';
import { createProject } from '../../support/project.js';
import { buildSite, summarise } from '../../support/site.js';

async function read(yaml, files = {}) {
  const diagnostics = [];
  const tree = new DiskTree(createProject({ '_config.yml': yaml, '_posts/2020-01-01-a.md': '', ...files }).root);
  const imported = await importer.read(tree, '_config.yml', { report: (found) => diagnostics.push(found) });
  return { ...imported, problems: summarise(diagnostics) };
}

const PAGES_GEM = { Gemfile: 'gem "github-pages"' };

test.each([
  ['future: yes', {}, { future: true }],
  ['title: A', PAGES_GEM, { future: true }],
  ['future: false', PAGES_GEM, {}],
  ['title: A', {}, {}],
])('%j with the files %j makes the blog %j', async (yaml, files, blog) => {
  expect((await read(yaml, files)).config.blogs).toEqual({ posts: blog });
});

test.each([
  [{ '_includes/head_custom.html': '<meta name="robots" content="noindex">' }, false],
  [{ '_layouts/default.html': '{% unless site.live %}<meta content="none" name="robots">{% endunless %}' }, false],
  [{ 'robots.txt': '---\n---\nUser-agent: *\nDisallow: /\n' }, false],
  [
    {
      '_includes/head.html':
        '{% if jekyll.environment != "production" %}<meta name="robots" content="noindex">{% endif %}',
    },
    undefined,
  ],
  [{ '_layouts/redirect.html': '<meta name="robots" content="noindex">' }, undefined],
])('the files %j set indexing to %s', async (files, indexing) => {
  expect((await read('title: A\nlive: no', files)).config.site.indexing).toBe(indexing);
});

test('names the keys that it did not read', async () => {
  const { passedOver, unread } = await read('title: A\nport: 1\ngoogle_analytics: G-1\nkramdown: {hard_wrap: true}');
  expect([passedOver, unread]).toEqual([
    [expect.stringContaining('the settings google_analytics (')],
    ['kramdown.hard_wrap'],
  ]);
});

test.each(['limit_posts: 1', 'plugins: [jekyll-password-protect]'])('refuses %j', async (yaml) => {
  expect((await read(yaml)).problems).toEqual(['import-unsafe _config.yml:1']);
});

test('refuses a typo in an exclusion, and takes any other key for Liquid', async () => {
  const options = { exlude: ['a.md'], exclusive: true };
  const site = await buildSite({ 'docs/.zeropress/config.json': { dialect: { name: 'jekyll', options } } });
  expect(site.report.diagnostics.map(({ message }) => message)).toEqual([expect.stringMatching(/exlude.*"exclude"/)]);
});

test('publishes a future post where the config says so', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'future: true',
    'docs/_posts/2999-01-02-next.md': '---\ntitle: Next\n---\n',
  });
  expect(site.texts('2999/01/02/next.html', 'h1')).toEqual(['Next']);
});
