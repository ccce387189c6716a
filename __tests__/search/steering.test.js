import { metaOf } from '../support/inputs.js';
import { parse } from '../support/markdown.js';
import { buildSite, page as withFrontMatter } from '../support/site.js';
import { page, site, visit } from './support.js';

test("an option's own heading is first for its name, though other pages say it more", async () => {
  const talk = (number) => page(`p${number}`, 'Watch', { 'Using --watch': 'Run --watch with server.port, -w.' });
  const { find, urls } = await site(
    ...[1, 2, 3, 4].map(talk),
    page('ports', 'Server port', 'Set server.port.'),
    page('options', 'Options', { '--watchAll': '', '-w, --watch [dir]': 'Runs again.', 'server.port (number)': '' }),
  );
  const best = async (query) => (await find(query))[0].sub_results[0].title;
  expect(await best('--watch')).toBe('-w, --watch [dir]');
  expect(await best('-w')).toBe('-w, --watch [dir]');
  expect(await best('server.port')).toBe('server.port (number)');
  expect((await urls('watch'))[0]).toMatch(/^p1/);
});

test('a section is first for each name that it is given', async () => {
  const sections = () => [{ id: 'cool', heading: 'Lower the heat', text: '', names: ['Oven.cool'] }];
  const { urls } = await site(page('uses', 'Oven', { Cool: 'Call Oven.cool.' }), page('api', 'API', '', { sections }));
  expect(await urls('oven.cool')).toEqual(['api#cool', 'uses#cool']);
});

test('front matter gives a page keywords and a boost', async () => {
  const text = '# Notes\n\nFirst.\n\nThe heddle sets it.';
  const built = await buildSite({
    'docs/a.md': withFrontMatter({ search: { boost: 0.5 } }, text),
    'docs/b.md': `${text} Sleying comes next.`,
    'docs/c.md': withFrontMatter({ keywords: ['sleying'], search: { boost: 2 } }, text),
    'docs/d.md': withFrontMatter({ keywords: 'reed, sleying' }, '# Other'),
  });
  const index = built.files().filter((path) => /^_zeropress\/search.*json$/.test(path));
  const { urls } = await visit(new Map(index.map((path) => [path.replace('_zeropress/', ''), built.read(path)])));
  expect(await urls('heddle')).toEqual(['c', 'b', 'a']);
  expect(await urls('sleying')).toEqual(['c', 'd', 'b']);
  expect(built.problems()).toEqual([]);
});

test("other generators' spellings count, and a value of another kind is passed over", () => {
  expect(metaOf('boost: 3\nseo: {keywords: [a, 404]}').meta).toMatchObject({ searchBoost: 3, keywords: ['a', '404'] });
  const { meta, found } = metaOf('boost: high\nkeywords: {a: b}');
  expect([meta.searchBoost, meta.keywords, found]).toEqual([undefined, undefined, []]);
});

test('an excluded heading, block or span is on the page, and not in search', async () => {
  const { sections, text } = await parse(`# Birds

<p data-search-exclude>Albatross</p>

A plover, <span data-pagefind-ignore>bittern</span> and a dunlin.

## Curlew {: data-search-exclude }

### Egret

Fulmar

## Gannet

<div data-search-exclude>

### Heron

</div>

Ibis`);
  const { urls } = await site(page('a', 'Birds', '', { description: 'Albatross', sections: () => sections }));
  const words = ['albatross', 'plover', 'bittern', 'dunlin', 'curlew', 'egret', 'fulmar', 'gannet', 'heron', 'ibis'];
  const found = {};
  for (const word of words) for (const url of await urls(word)) found[word] = url;
  expect(found).toEqual({ plover: 'a', dunlin: 'a', gannet: 'a#gannet', ibis: 'a#gannet' });
  expect(words.filter((word) => !text.toLowerCase().includes(word))).toEqual([]);
});
