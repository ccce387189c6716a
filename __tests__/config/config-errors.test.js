import { createProject } from '../support/project.js';
import { load, loadFrom, outline } from '../support/inputs.js';

test('every fault is reported in one run, once, in the order of the lines', async () => {
  const { loaded, found, messages } = await load(`{
    "site": { "titel": "x",
      "search": "false",
      "accent": "blurple" },
    "menus": { "primary": { "items": [
      { "tilte": "A" },
      { "title": "B", "url": " JavaScript:x" } ] } },
    "front_page": { "type": "markdown", "file": 3 },
    "versions": [{ "label": "a", "ref": 1 }, { "label": "b" }],
    "title": "x"
  }`);
  expect(loaded).toBeUndefined();
  expect(found.map(({ line }) => line)).toEqual([2, 3, 4, 6, 7, 8, 9, 10]);
  expect(messages[0]).toBe('"site" has an unknown key "titel". Did you mean "title"?');
  expect(messages[1]).toBe('"site.search" must be true or false, but it is "false". Remove the quotes.');
  expect(messages[4]).toContain('"menus.primary.items[1].url"');
  expect(messages[7]).toBe('The config has an unknown key "title". Move it into "site".');
});

test.each([
  ['', 'it is empty'],
  ['{"site": {"title" "x"}}', 'Put a colon after the key'],
  ["{'site': {}}", 'double quotes'],
  [{ version: 1 }, 'Put it in quotes'],
  [{ checks: { a: 'warn' } }, 'Did you mean "warning"?'],
  [{ exclude: 'a' }, 'Put it in square brackets'],
  [{ site: { logo: {} } }, 'lacks the key "src"'],
  [{ site: { locale: 'English' } }, 'not a language tag'],
  [{ site: { repository: 'repo' } }, '"owner/repo"'],
  [{ site: { url: 'example.org' } }, 'not an http(s) URL'],
  [{ menus: { Main: {} } }, 'The key "Main" in "menus" must start with a lower-case letter'],
  [{ blogs: { a: { per_page: 0 } } }, 'must be at least 1'],
  [{ blogs: { '../a': {} } }, 'outside the source'],
  [{ authors: { a: { url: 'data:text/html,x' } } }, 'could run a script'],
  [{ redirects: { '/a': 'javascript:x' } }, 'leads to'],
  [{ redirects: { '/%2e%2e/a': '/b' } }, 'not a path on this site'],
  [{ link_aliases: { https: '/a/{}' } }, 'Choose another name'],
  [{ link_aliases: { a: '{}' } }, 'http(s) URL or a root path'],
  [{ link_aliases: { a: '//example.org/{}' } }, 'http(s) URL or a root path'],
  [{ locales: { 'pt-BR': {}, pt_br: {} } }, 'same language'],
  [{ locales: { '../x': {} } }, 'not a language tag'],
  [{ versions: [{ label: 'a' }, { label: 'b' }] }, 'already the working tree'],
  [{ versions: [{ label: 'a', ref: '--all' }] }, 'not a git ref'],
  [{ versions: [{ label: 'a', ref: 'a', path: '..' }] }, 'not one URL segment'],
  [
    {
      versions: [
        { label: 'v1', ref: 'a' },
        { label: 'b', ref: 'b', path: 'V1' },
      ],
    },
    'its own path',
  ],
])('%j is refused', async (written, words) => {
  const { loaded, messages } = await load(written);
  expect(loaded).toBeUndefined();
  expect(messages).toEqual([expect.stringContaining(words)]);
});

test.each([
  'https://me:SECRET@example.org',
  'me:SECRET@example.org',
  'https://example.org/?t=SECRET',
  'https://example.org/#SECRET',
])('the URL %s is refused without being repeated', async (url) => {
  const { found, messages } = await load({ site: { url } }, {}, { siteUrl: url });
  expect(outline(found)).toEqual(['error site-url-invalid', 'error config-invalid 3']);
  expect(messages.join()).not.toContain('SECRET');
});

test('a bad site-url is quoted', async () => {
  expect((await load(undefined, {}, { siteUrl: 'not a url' })).messages).toEqual([
    expect.stringContaining('"not a url"'),
  ]);
});

test('a config that was asked for must exist, and may be anywhere', async () => {
  const elsewhere = createProject({ 'site.json': { site: { title: 'T' } } });
  const source = createProject();
  expect((await loadFrom(source, { configFile: elsewhere.path('site.json') })).config.site.title).toBe('T');
  for (const file of [elsewhere.path('absent.json'), elsewhere.root]) {
    expect((await loadFrom(source, { configFile: file })).found).toMatchObject([{ code: 'config-unreadable', file }]);
  }
});

test.each([
  ['a repeated key', '{"site": {},\n"site": {}}', {}, 'warning data-duplicate-key 2'],
  ['a locale that is not listed', '{"site": {"locale": "en"}, "locales": {"ko": {}}}', {}, 'warning config-ignored 1'],
  ['a config under another name', undefined, { '.zeropress/config.yml': 'site:' }, 'warning config-ignored'],
])('%s only warns', async (_name, written, files, expected) => {
  const { loaded, found } = await load(written, files);
  expect(loaded).toBeDefined();
  expect(outline(found)).toEqual([expected]);
});
