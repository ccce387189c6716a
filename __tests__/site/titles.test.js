import { titleFromName } from '../../src/site/names.js';
import { buildSite, page } from '../support/site.js';

const BANNER = '<h1 align="center">Widget</h1>\n\n';
const titleOf = (site, file) => site.texts(file, 'title')[0].split(' | ')[0];

test('front matter beats the H1, which beats a raw one', async () => {
  const site = await buildSite({
    'docs/a.md': page({ title: 'Front' }, '# Heading'),
    'docs/b.md': `<h1>Raw</h1>\n\nSetext\n===`,
    'docs/c.md': '<h1>Only raw</h1>',
    'docs/d.md': page({ title: 'A <b> & c' }, 'Text.'),
  });
  expect(['a', 'b', 'c', 'd'].map((name) => titleOf(site, `${name}.html`))).toEqual([
    'Front',
    'Setext',
    'Only raw',
    'A <b> & c',
  ]);
  expect(site.texts('a.html', 'h1')).toEqual(['Heading']);
  expect(site.texts('d.html', '.zp-content h1')).toEqual(['A <b> & c']);
});

const UNTITLED = { 'docs/run-it.md': 'Text.', 'docs/a.md': `${BANNER}## Routing`, 'docs/b.md': `${BANNER}## Hooks` };

test('one error lists every untitled file and both ways out', async () => {
  const site = await buildSite(UNTITLED);
  expect(site.problems()).toEqual(['page-untitled']);
  expect(site.message('page-untitled')).toMatch(
    /docs\/a\.md[^]*docs\/b\.md[^]*docs\/run-it\.md[^]*infer-titles[^]*skip-untitled-markdown/,
  );
});

test('skipped pages leave neither a page nor a copy, and the report says why', async () => {
  const site = await buildSite(UNTITLED, { skipUntitledMarkdown: true });
  expect(site.filesWith('run-it')).toEqual([]);
  expect(site.report.skipped).toContainEqual({ file: 'docs/run-it.md', reason: 'it has no title' });
});

test('an inferred title is the next heading, unless pages share it, and then the file name', async () => {
  const site = await buildSite(
    {
      ...UNTITLED,
      'docs/lower.md': '## Starts lower\n\n[self](#starts-lower)',
      'docs/x.md': '## Overview',
      'docs/y/README.md': '## Overview',
    },
    { inferTitles: true },
  );
  expect(['run-it', 'a', 'lower', 'x', 'y/index'].map((name) => titleOf(site, `${name}.html`))).toEqual([
    'Run it',
    'Routing',
    'Starts lower',
    'X',
    'Y',
  ]);
  expect(site.texts('lower.html', '.zp-content :is(h1, h2)')).toEqual(['Starts lower']);
  expect(site.deadLinks()).toEqual([]);
});

test.each([
  ['02-user_guide', 'User guide'],
  ['2024-01-05-first-post', 'First post'],
  ['api', 'API'],
  ['iOS', 'iOS'],
  ['v1-2', 'V1-2'],
  ['___', '___'],
])('the name %s reads as %s', (name, title) => expect(titleFromName(name)).toBe(title));

test.each([
  ['the home page', {}, {}, 'Home'],
  ['the package', { 'package.json': { name: 'widget' } }, {}, 'widget'],
  ['mkdocs.yml', { 'package.json': { name: 'widget' }, 'mkdocs.yml': 'site_name: Widget docs' }, {}, 'Widget docs'],
  [
    'a monorepo package',
    { 'package.json': { name: 'root' }, 'p/a/package.json': { name: '@x/a' }, 'p/a/docs/index.md': '# A' },
    { source: 'p/a/docs' },
    '@x/a',
  ],
])('with no title in the config, the site is named after %s', async (_, files, options, title) => {
  const site = await buildSite(files, options);
  expect(site.attributes('index.html', 'meta[property="og:site_name"]', 'content')).toEqual([title]);
});
