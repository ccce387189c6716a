import { buildSite, runtimeTheme } from './site.js';

const TEXT = `${'Word '.repeat(20)}\n\n## Part\n\n${'More '.repeat(20)}\n`;
const mainOf = (site, path) => site.texts(path, 'main')[0].split('|');

test('an excerpt is only ever the description, and a summary is else the start of the text', async () => {
  const site = await buildSite({
    ...runtimeTheme('{{page.excerpt}}|{{page.summary}}|{{#for p in collections.all.items}}{{p.summary}}|{{/for}}'),
    'docs/.zeropress/config.json': { collections: { all: { items: ['a.md', 'b.md'] } } },
    'docs/a.md': `# A\n\n${TEXT}`,
    'docs/b.md': '---\ndescription: Told.\n---\n# B\n\nText.\n',
  });
  const opening = `${'Word '.repeat(20)}Part ${'More '.repeat(11)}`.trim();
  expect(mainOf(site, 'a.html')).toEqual(['', opening, opening, 'Told.', '']);
  expect(mainOf(site, 'b.html').slice(0, 2)).toEqual(['Told.', 'Told.']);
});

test("a theme sees the page's source as text, its address, and the values of its head", async () => {
  const names = [
    'page.content',
    'currentUrl',
    'meta.canonical_url',
    'meta.robots_noindex',
    'meta.og_title',
    'meta.og_type',
  ];
  const site = await buildSite({
    ...runtimeTheme(names.map((name) => `{{${name}}}`).join('|')),
    'docs/a.md': '---\ndiscoverability: noindex\n---\n# A <b>b</b>',
  });
  expect(mainOf(site, 'a.html')).toEqual([
    '# A <b>b</b>',
    '/a',
    'https://example.org/proj/a',
    'true',
    'A b',
    'article',
  ]);
});

test.each([
  [{}, ['Home']],
  [{ menus: {} }, []],
])('the config %j gives the primary menu %j', async (config, titles) => {
  const site = await buildSite({ ...runtimeTheme('{{menu:primary}}'), 'docs/.zeropress/config.json': config });
  expect(site.texts('a.html', 'a')).toEqual(titles);
});
