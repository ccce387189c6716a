import { readFileSync } from 'node:fs';
import { buildSite } from './site.js';

/** The fences titled with a file name in each section of the guide. */
const examples = Object.fromEntries(
  readFileSync(new URL('../../docs/guides/themes.md', import.meta.url), 'utf8')
    .split(/^## /m)
    .map((section) => [section.split('\n')[0], [...section.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```$/gm)]])
    .filter(([, fences]) => fences.length > 0)
    .map(([heading, fences]) => [heading, Object.fromEntries(fences.map(([, name, text]) => [name, text]))]),
);

const CHECKS = {
  'Change a colour': (site) => expect(site.read('a.html')).toContain('--zp-accent-light:#7a3fc4'),
  'Add a logo, links and an announcement': (site) => {
    expect(site.attributes('a.html', 'img', 'src')).toEqual([
      'https://example.org/day.svg',
      'https://example.org/night.svg',
    ]);
    expect(site.read('a.html')).toContain('<link rel="icon" href="https://example.org/icon.svg">');
    expect(site.stylesheets('a.html')[1]).toBe('https://example.org/brand.css');
    expect(site.href('a.html', 'Chat')).toBe('https://discord.gg/example');
    expect(site.href('a.html', 'Start here')).toBe('/proj/');
  },
  'Change a word': (site) => expect(site.href('index.html', 'Markdown source')).toBe('/proj/index.md'),
  'Add a stylesheet': (site) => expect(site.fetch(site.stylesheets('a.html')[1])).toContain('--zp-content-width'),
  'Replace a partial': (site) => {
    expect(site.href('a.html', 'Status')).toBe('https://status.example.org/');
    expect(site.texts('a.html', 'footer')).toHaveLength(1);
  },
  'Add to a layout': (site) => {
    expect(site.texts('a.html', 'h1')).toEqual(['A']);
    expect(site.href('a.html', 'Tell us')).toBe('mailto:docs@example.org?subject=A');
  },
  'Add a layout': (site) =>
    expect(site.texts('shop.html', 'li')).toEqual(expect.arrayContaining(['Postgres', 'Redis'])),
  'Write a whole theme': (site) => {
    expect(site.href('index.html', 'A')).toBe('/proj/a');
    expect(site.texts('404.html', 'h1')).toEqual(['Page not found']);
    for (const path of ['index.html', 'a.html', '404.html']) {
      expect(site.stylesheets(path).map(site.fetch)).toEqual([expect.stringMatching(/^body \{/)]);
      expect(site.read(path)).not.toContain('zp-header');
    }
  },
};

test('every example in the guide has a check', () => {
  expect(Object.keys(examples)).toEqual(Object.keys(CHECKS));
});

test.each(Object.keys(CHECKS))('%s', async (heading) => {
  const hasTheme = Object.keys(examples[heading]).some((name) => name.startsWith('theme/'));
  const site = await buildSite(examples[heading], { themePath: hasTheme ? 'theme' : undefined });
  expect(site.problems).toEqual([]);
  CHECKS[heading](site);
});
