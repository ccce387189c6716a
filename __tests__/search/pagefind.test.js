import { execFileSync } from 'node:child_process';
import { searchFiles } from '../../src/search/search-files.js';
import { createProject } from '../support/project.js';
import { page, scope } from './support.js';

const section = (title, url, element, score) => ({
  title,
  url,
  anchor: { element },
  excerpt: `<mark>${title}</mark>. &lt;b&gt; &amp; <mark>${title}</mark>`,
  weighted_locations: [{ balanced_score: score }],
});
const PAGES = [
  { url: '/v1/tool.html', excerpt: '', meta: { title: 'Old' } },
  {
    url: '/tool.html',
    excerpt: '',
    meta: { title: 'Tool' },
    sub_results: [section('Tool', '/tool.html#tool', 'h1', 1), section('Flags', '/tool.html#flags', 'h2', 9)],
  },
  { url: '/cli/', excerpt: '<img src=x>', meta: { title: 'CLI' } },
];

/** Runs the shipped adapter over a stand-in for Pagefind that finds `PAGES`. */
function searchWith(scopes, options = {}) {
  const adapter = [...searchFiles(scopes, '/repo')].find(({ path }) => path === '_zeropress/search_pagefind.js');
  const project = createProject({
    'package.json': { type: 'module' },
    'search.js': adapter.render(),
    'pagefind/pagefind.js': `
      export async function options() {}
      export async function init() {}
      export const search = async () => ({ results: ${JSON.stringify(PAGES)}.map((data) => ({ data: async () => data })) });`,
    'run.js': `
      import { search } from './search.js';
      const { results } = await search('tool', ${JSON.stringify(options)});
      console.log(JSON.stringify(await Promise.all(results.map((result) => result.data()))));`,
  });
  return JSON.parse(execFileSync(process.execPath, [project.path('run.js')], { encoding: 'utf8' }));
}

const urlsOf = (hits) => hits.map(({ url }) => url);

test('results have the shape of the built-in module, best section first, and text stays text', () => {
  const [, tool, cli] = searchWith([scope([page('tool', 'Tool')])]);
  expect(tool).toEqual({
    url: '/repo/tool#flags',
    excerpt: '&lt;b&gt; &amp;amp; <mark>Flags</mark>',
    plain_excerpt: '<b> &amp; Flags',
    meta: { title: 'Tool', type: 'page', published_at_iso: '', updated_at_iso: '', categories: [], tags: [] },
    sub_results: [
      { title: 'Flags', url: '/repo/tool#flags', excerpt: '&lt;b&gt; &amp;amp; <mark>Flags</mark>' },
      { title: 'Tool', url: '/repo/tool', excerpt: '&lt;b&gt; &amp;amp; <mark>Tool</mark>' },
    ],
  });
  expect(cli).toMatchObject({ url: '/repo/cli/', excerpt: '&lt;img src=x&gt;' });
});

test('URLs end in .html where the links of the site do', () => {
  const hits = searchWith([scope([page('tool.html', 'Tool')])]);
  expect(urlsOf(hits)).toEqual(['/repo/v1/tool.html', '/repo/tool.html#flags', '/repo/cli/index.html']);
});

test('a query stays within its version', () => {
  const scopes = [scope([page('tool', 'Tool')]), scope([], '/repo/v1/')];
  expect(urlsOf(searchWith(scopes, { limit: 1 }))).toEqual(['/repo/tool#flags']);
  expect(urlsOf(searchWith(scopes, { scope: '/repo/v1/' }))).toEqual(['/repo/v1/tool']);
});
