import { addressesOf, docId, slugOf } from '../../../src/importers/docusaurus/names.js';

test.each([
  ['01-guide/02 - Set up.md', {}, 'guide/Set up', 'guide/Set up'],
  ['2021-01-31-notes.md', {}, '2021-01-31-notes', '2021-01-31-notes'],
  ['1.2-api.mdx', {}, '1.2-api', '1.2-api'],
  ['01-a/02-b.md', { parse_number_prefixes: false }, '01-a/02-b', '01-a/02-b'],
  ['guide/Start.md', { id: 'begin' }, 'guide/begin', 'guide/begin'],
  ['guide/README.md', { id: 'about' }, 'guide/about', 'guide'],
  ['guide/Guide.md', {}, 'guide/Guide', 'guide'],
  ['guide/index.md', { slug: 'first' }, 'guide/index', 'guide/first'],
  ['guide/a.md', { slug: '/top/' }, 'guide/a', 'top'],
  ['guide/a.md', { slug: '../../up' }, 'guide/a', 'up'],
])('the doc %s with %j', (pathInFolder, frontMatter, id, slug) => {
  const page = { pathInFolder, frontMatter };
  expect([docId(page, { type: 'docs' }), slugOf(page, { type: 'docs' })]).toEqual([id, slug]);
});

test.each([
  ['blog', '2024-03-09-hello.md', '2024/03/09/hello'],
  ['blog', '2024-03-09-hello/index.mdx', '2024/03/09/hello'],
  ['blog', 'news/2024/03-09-hello.md', '2024/03/09/news/hello'],
  ['blog', '01-undated.md', '01-undated'],
  ['pages', 'team/index.md', 'team'],
  ['pages', 'README.md', 'README'],
])('in the %s, %s is at %s', (type, pathInFolder, slug) => {
  expect(slugOf({ pathInFolder, frontMatter: {} }, { type })).toBe(slug);
});

test('an address names the file that Docusaurus wrote', () => {
  expect(['directory', 'file', 'both'].map((style) => addressesOf('a', style))).toEqual([
    ['/a/'],
    ['/a'],
    ['/a', '/a/'],
  ]);
  expect(addressesOf('a.html', 'directory')).toEqual(['/a.html']);
  expect(addressesOf('', 'file')).toEqual(['/']);
});
