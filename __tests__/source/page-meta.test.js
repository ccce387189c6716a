import { readFileSync } from 'node:fs';
import { ALIASES } from '../../src/source/meta/aliases.js';
import { readPageMeta } from '../../src/source/page-meta.js';
import { metaOf, outline, split } from '../support/inputs.js';

const at = (value, line = 2) => ({ value, line });

test('blank keys and unknown keys say nothing', () => {
  const lists = {
    redirectFrom: [],
    slugHistory: [],
    tags: [],
    categories: [],
    topics: [],
    authors: [],
    related: [],
    features: [],
    head: [],
  };
  expect(metaOf('title:\ndescription: ""\nstatus:\npermalink: /x/\nconstructor: 1')).toStrictEqual({
    meta: {
      asksFeedback: true,
      isWide: false,
      inSearch: true,
      discoverability: 'default',
      inSitemap: true,
      inNavigation: true,
      pinned: false,
      meta: {},
      ...lists,
    },
    found: [],
  });
});

test.each(['---\ntitle: 1.10\n---\n', '+++\ntitle = 1.10\n+++\n', '{"title": 1.10}\n'])('%j keeps its zero', (text) => {
  expect(readPageMeta(split(text).frontMatter, 'a.md', () => {}).title).toBe('1.10');
});

test.each([
  ['summary: >\n  One\n  two', { description: 'One two' }],
  ['title: "A\\vB\\0"', { title: 'A B' }],
  ['excerpt: B\ndescription: A', { description: 'A' }],
  ['seo: {title: T, description: D}', { seoTitle: 'T', seoDescription: 'D' }],
  ['discoverability: noindex', { discoverability: 'noindex', inSitemap: true }],
  ['discoverability: delist', { discoverability: 'delist', inSitemap: false }],
  ['index: false', { discoverability: 'noindex', inSitemap: false }],
  ['index: 0', { discoverability: 'default', inSitemap: true }],
  ['sitemap: false', { discoverability: 'default', inSitemap: false }],
  ['sitemap: {priority: 0.5}', { inSitemap: true }],
  ['unlisted: true', { discoverability: 'delist', inNavigation: false }],
  ['path: guides/install', { path: at('guides/install') }],
  ['slug: /\nid: 7', { slug: at('/'), id: at('7', 3) }],
  ['redirect_from: /a\naliases: [/b/, Other name]', { redirectFrom: [at('/a'), { ...at('/b/', 3), isAlias: true }] }],
  ['slug_history:\n- a\n- b', { slugHistory: [at('a', 3), at('b', 4)] }],
  ['nav_order: "2"', { order: 2 }],
  ['weight: 3 kg\nsidebar: {order: 0, label: S}', { order: 0, navigationTitle: 'S' }],
  ['navigation: {title: Short}', { inNavigation: true, navigationTitle: 'Short' }],
  ['navigation: false', { inNavigation: false }],
  ['nav_exclude: true', { inNavigation: false }],
  ['tags: Node.js, C++, , C++', { tags: [at('Node.js'), at('C++')] }],
  ['tags: ["a, b", 3.10, {label: c}]', { tags: [at('a, b'), at('3.10'), at('c')] }],
  ['category: {name: News, slug: n}', { categories: ['News'] }],
  ['category: Tips, tricks', { categories: ['Tips, tricks'] }],
  ['categories: [A, B]\ntopic: C', { categories: ['A', 'B'], topics: ['C'] }],
  ['authors: [core, {name: N, image_url: /n.png}]', { authors: [{ name: 'core' }, { name: 'N', avatar: '/n.png' }] }],
  ['series: Tour\nseriesOrder: 2', { series: { id: 'Tour', index: 2 }, seriesOrder: 2 }],
  ['series: {id: tour, index: 1, label: Start}', { series: { id: 'tour', index: 1, label: 'Start' } }],
  ['series: [Tour]', { series: { id: 'Tour' } }],
  ['pin: true', { pinned: true }],
  ['sticky: 100', { pinned: true }],
  ['recommend: true', { pinned: true, related: [] }],
  ['recommend: [a.md]', { pinned: false, related: [at('a.md')] }],
  ['related: true', { related: [] }],
  ['cover: {image: c.png, alt: C}', { cover: at('c.png'), coverAlt: 'C' }],
  ['image: i.png\nfeatured_image: f.png', { cover: at('i.png'), featuredImage: at('f.png', 3) }],
  ['deprecated: true', { deprecated: {} }],
  ['deprecated: ../new page.md#a', { deprecated: { successor: at('../new page.md#a') } }],
  ['deprecated: Read guide.md', { deprecated: { message: 'Read guide.md' } }],
  ['deprecated: {successor: "id:b", message: M}', { deprecated: { successor: at('id:b'), message: 'M' } }],
  [
    'hero: {title: N, actions: [{text: Go, link: a}, {}]}',
    { hero: { name: 'N', actions: [{ text: 'Go', link: at('a') }] } },
  ],
  ['features: [{title: T, details: D}, plain]', { features: [{ title: 'T', details: 'D' }] }],
  ['meta: {a: 1, b: null}\ndata: [{c: d}]', { meta: { a: 1, b: null }, data: [{ c: 'd' }] }],
])('reads %j', (yaml, expected) => {
  expect(metaOf(yaml)).toMatchObject({ meta: expected, found: [] });
});

test.each(['/a', 'a/', '../a', 'a/%2e%2e/b', 'a//b', 'a?b', 'a#b', 'a\\b', 'https://example.org/a', '[a]'])(
  'the path %s is an error',
  (path) => {
    const { meta, found } = metaOf(`title: A\npath: ${path}`);
    expect(outline(found)).toEqual(['error front-matter-path 3']);
    expect(meta.path).toBeUndefined();
  },
);

test.each(['order: first', 'slug: ../a', 'title: [a]', 'discoverability: delsit', 'meta: {a: [1]}'])(
  '%j only warns',
  (yaml) => {
    expect(outline(metaOf(yaml).found)).toEqual(['warning front-matter-value 2']);
  },
);

test("an author's script URL is dropped", () => {
  expect(metaOf('author: {name: N, url: "java\\tscript:x"}').meta.authors).toEqual([{ name: 'N' }]);
});

test('the manual names every key and spelling', () => {
  const manual = readFileSync(new URL('../../docs/guides/front-matter.md', import.meta.url), 'utf8');
  const names = Object.entries(ALIASES)
    .flat(2)
    .map((name) => name.replace('!', ''));
  expect(names.filter((name) => !manual.includes(`\`${name}\``) && !manual.includes(`\`${name}: `))).toEqual([]);
});
