import { withDefaults } from '../../../src/importers/jekyll/defaults.js';
import { documentAt } from '../../../src/importers/jekyll/document.js';
import { whyWithheld } from '../../../src/importers/jekyll/entries.js';
import { urlOf } from '../../../src/importers/jekyll/permalinks.js';
import { settingsOf } from '../../../src/importers/jekyll/settings.js';

const POST = '_posts/2024-03-09-First_Firing.md';
const guides = (values) => ({ collections: { guides: { output: true, ...values } } });

test.each([
  ['a/B_c.md', {}, {}, '/a/B_c.html'],
  ['a/index.md', {}, {}, '/a/'],
  ['a/b.html', {}, { permalink: 'pretty' }, '/a/b/'],
  ['a/b.md', {}, { permalink: '/:year/:title' }, '/a/b'],
  ['a/b.md', { permalink: 'who/' }, {}, '/who/'],
  ['a/b.md', { permalink: '/../../x.html' }, {}, '/x.html'],
  ['a/b.md', {}, { defaults: [{ scope: { path: 'a' }, values: { permalink: '/x/:basename/' } }] }, '/x/b/'],
  [POST, {}, {}, '/2024/03/09/First_Firing.html'],
  [`news/${POST}`, { categories: 'Hot Clay' }, { permalink: 'pretty' }, '/news/hot/clay/2024/03/09/First_Firing/'],
  [POST, { slug: 'own name' }, { permalink: 'ordinal' }, '/2024/069/own-name.html'],
  [POST, {}, { permalink: 'weekdate' }, '/2024/W10/Sat/First_Firing.html'],
  [POST, { date: '2024-03-09 23:30:00 -0800' }, { permalink: '/:day/:slug' }, '/10/first-firing'],
  [POST, { date: '2024-03-10 01:00:00' }, { permalink: '/:day/', timezone: 'America/Chicago' }, '/09/'],
  [POST, { date: '2024-03-10' }, { permalink: '/:day/', timezone: 'America/Chicago' }, '/10/'],
  ['_guides/a/b.md', {}, guides(), '/guides/a/b.html'],
  ['_guides/a/B_c.md', {}, guides({ permalink: '/learn/:name/' }), '/learn/b-c/'],
  ['all/_guides/b.md', {}, { ...guides(), collections_dir: 'all', permalink: 'pretty' }, '/guides/b/'],
])('%s with %j under %j is at %s', (path, frontMatter, options, url) => {
  const settings = settingsOf(options);
  expect(urlOf(documentAt(path, frontMatter, settings), settings)).toBe(url);
});

const settings = settingsOf({
  exclude: ['internal', '*.psd', 'notes/', 'a/[x-z]?.md', '_guides/old', 'README.md'],
  include: ['_pages', 'internal/open.md', 'README.md'],
  collections: { guides: { output: true }, people: {} },
});

test.each(
  `_config.yml _config_dev.yml Gemfile.lock vendor/bundle/a.md _site/a.html _drafts/a.md _layouts/a.html _data/a.yml
  a/_b/c.png a/~b.md css/a.scss internal/a.md internal-notes.md art/a.psd notes/a.md a/y1.md _guides/old/a.md
  _guides/_part.md _people/a.md _people/a.png _posts/undated.md _pages/_a.md`.split(/\s+/),
)('withholds %s', (path) => expect(whyWithheld(path, settings)).toEqual(expect.any(String)));

test.each(
  `README.md notes.md a/internal/b.md a/a1.md internal/open.md _pages/a.md _guides/a.png ${POST} a/${POST} _redirects`.split(
    ' ',
  ),
)('publishes %s', (path) => expect(whyWithheld(path, settings)).toBeUndefined());

test('lets the narrowest default win, whatever its place in the list', () => {
  const defaults = [
    { scope: { path: 'a/*/c' }, values: { x: 'narrow', deep: { a: 1 } } },
    { scope: { path: '', type: 'pages' }, values: { x: 'typed', y: 'typed' } },
    { scope: { path: '' }, values: { x: 'wide', y: 'wide' } },
    { scope: { type: 'posts' }, values: { z: 'post' } },
  ];
  expect(withDefaults('a/b/c/d.md', { deep: { b: 2 } }, settingsOf({ defaults }))).toEqual({
    x: 'narrow',
    y: 'typed',
    deep: { a: 1, b: 2 },
  });
});

test.each([
  ['notes/a.md', { exclude: 'secret.md, notes' }],
  ['a*.md', { exclude: ['a\\*.md'] }],
  ['all/_guides/old.md', { exclude: ['_guides/old.md'], collections_dir: 'all', ...guides() }],
])('withholds %s under %j', (path, options) => expect(whyWithheld(path, settingsOf(options))).toContain('"exclude"'));

test.each([
  ['wip/**/*.md', false, 'wip/top.md', false],
  ['wip/**/*.md', false, 'wip/a/b/c.md', false],
  ['**/{notes,todo}', false, 'todo/a.md', false],
  ['*/a.md', true, 'x/y/a.md', undefined],
  ['open', false, 'open-later.md', false],
  ['open', true, 'open-later.md', undefined],
  ['open', true, 'open/a.md', true],
])('the scope %s with published: %s gives %s %s', (scope, published, path, expected) => {
  const defaults = [{ scope: { path: scope }, values: { published } }];
  expect(withDefaults(path, {}, settingsOf({ defaults })).published).toBe(expected);
});
