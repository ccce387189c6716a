import { hostKey } from '../../src/core/host-paths.js';
import { mergeRules } from '../../src/emit/host-rules.js';
import { buildSite, CONFIG } from '../support/site.js';

const rulesOf = (pairs) => pairs.map((pair) => pair.split(' ')).map(([from, to]) => ({ from, to }));

function merged(usersLines, { moves = [], patterns = [], files = [], mayForce = true }) {
  const rules = { moves: rulesOf(moves), patterns: rulesOf(patterns), served: new Set(files.map(hostKey)), mayForce };
  const text = mergeRules(usersLines.join('\n'), { ...rules, origin: 'https://example.org' });
  return text.split('\n').slice(0, -1);
}

test('a rule is forced for Netlify, and plain for Cloudflare', () => {
  expect(merged([], { moves: ['/old /new'] })).toEqual(['/old /new 301!', '/old /new 301']);
  expect(merged([], { moves: ['/old /new'], mayForce: false })).toEqual(['/old /new 301']);
});

test("ours stand before the user's first pattern, and our patterns before their catch-all", () => {
  const users = ['# All of /*', '/mine /there', '/blog/:year /news', '/late /there', '/* /404.html 404'];
  expect(merged(users, { moves: ['/old /new'], patterns: ['/v1/* /v2/:splat'], mayForce: false })).toEqual([
    ...users.slice(0, 2),
    '/old /new 301',
    ...users.slice(2, 4),
    '/v1/* /v2/:splat 301',
    users[4],
  ]);
});

test.each(['/old/a /mine 302', '/old/a /mine 200', '/old/* /mine/:splat', '/:folder/a /mine 301!'])(
  "the user's rule %s wins",
  (line) => {
    expect(merged(['/x/* /y', line], { moves: ['/old/a /new'] })).toEqual(['/x/* /y', line]);
  },
);

test.each(['/a/ /a', '/a /a/', '/a.html /a/#top', '/A /a', '/a/index.html /a', '/a/ https://example.org/a'])(
  'the rule %s would loop, and is left to the host',
  (move) => {
    expect(merged([], { moves: [move] })).toEqual([]);
  },
);

test('a pattern that matches its own target is left out', () => {
  const patterns = [
    '/docs/* /docs/new/:splat',
    '/docs/* /docs',
    '/* /new',
    '/docs/* /docs-2',
    '/* https://example.com/',
  ];
  expect(merged([], { patterns })).toEqual(['/docs/* /docs-2 301', '/* https://example.com/ 301']);
});

test('a rule is not forced over a page that Netlify gives the same address', () => {
  expect(merged([], { moves: ['/a/ /b'], files: ['/a.html'] })).toEqual(['/a/ /b 301']);
});

test('forced lines never push a plain one past what Cloudflare reads', () => {
  const lines = merged(['/mine /there'], { moves: Array.from({ length: 1500 }, (_, index) => `/old${index} /new`) });
  expect(lines).toHaveLength(2000);
  expect(lines.filter((line) => line.endsWith(' 301'))).toHaveLength(1500);
});

describe('in a built site', () => {
  const FILES = {
    [CONFIG]: { redirects: { '/old': 'a.md', '/a/': 'index.md', '/v1/*': '/v2/:splat' } },
    'docs/a.md': '# A',
    'docs/_redirects': '/* /404.html 404\n',
  };

  test('pages, patterns and the lines of the user make one file', async () => {
    const site = await buildSite(FILES);
    expect(site.read('_redirects').split('\n')).toEqual([
      '/repo/old /repo/a 301!',
      '/repo/old /repo/a 301',
      '/repo/a/ /repo/ 301',
      '/repo/v1/* /repo/v2/:splat 301',
      '/* /404.html 404',
      '',
    ]);
  });

  test.each([
    [{ 'wrangler.jsonc': '{}' }, {}],
    [{}, { siteUrl: 'https://project.pages.dev' }],
  ])('with %j and %j, the host is Cloudflare and nothing is forced', async (files, options) => {
    const rules = (await buildSite({ ...FILES, ...files }, options)).read('_redirects');
    expect(rules).toContain('/a 301\n');
    expect(rules).not.toContain('!');
  });
});

test.each([
  [1_999, []],
  [2_000, ['redirect-too-many docs/_redirects']],
])("%i rules of the user's and one of ours give %j", async (count, notices) => {
  const rules = Array.from({ length: count }, (_, at) => `/old/${at} /\n`).join('');
  const site = await buildSite({
    'docs/_redirects': `# Moves\n${rules}/a/* /`,
    [CONFIG]: { redirects: { '/b': '/' } },
  });
  expect(site.notices()).toEqual(notices);
});
