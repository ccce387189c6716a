import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { page, site } from './support.js';

test('a result has the documented shape', async () => {
  const more = { type: 'post', publishedAt: '2024-01-02', updatedAt: '2024-02-03', categories: ['News'], tags: ['a'] };
  const { search } = await site(
    page('post', 'Release', { Intro: 'A walrus <b>.', 'Walrus café': 'Tusks & more.' }, more),
  );
  const { results } = await search('walrus');
  expect(results).toEqual([{ id: expect.any(String), score: expect.any(Number), data: expect.any(Function) }]);
  expect(await results[0].data()).toEqual({
    url: '/repo/post#walrus-caf%C3%A9',
    excerpt: 'Tusks &amp; more.',
    plain_excerpt: 'Tusks & more.',
    meta: {
      title: 'Release',
      type: 'post',
      published_at_iso: '2024-01-02',
      updated_at_iso: '2024-02-03',
      categories: ['News'],
      tags: ['a'],
    },
    sub_results: [
      { title: 'Walrus café', url: '/repo/post#walrus-caf%C3%A9', excerpt: 'Tusks &amp; more.' },
      { title: 'Intro', url: '/repo/post#intro', excerpt: 'A <mark>walrus</mark> &lt;b&gt;.' },
    ],
  });
});

test('a result says where in the site it is', async () => {
  const { find } = await site(page('a', 'Walrus', '', { trail: ['Guide', 'Animals'] }));
  expect((await find('walrus'))[0].meta.trail).toEqual(['Guide', 'Animals']);
});

test('the limit is 20 unless it is given', async () => {
  const { urls } = await site(...Array.from({ length: 30 }, (_, number) => page(`p${number}`, 'Notes', 'walrus')));
  expect(await urls('walrus')).toHaveLength(20);
  expect(await urls('walrus', { limit: 25 })).toHaveLength(25);
  expect(await urls('walrus', { limit: 0 })).toEqual([]);
});

test.each([
  ['retry', 'Call setRetryLimit.', 'Call set<mark>Retry</mark>Limit.'],
  ['instalation', 'The installation.', 'The <mark>installation</mark>.'],
  ['cafe', 'Un café.', 'Un <mark>café</mark>.'],
  ['数据库', '修改数据库连接', '修改<mark>数据库</mark>连接'],
  ['close the pool', 'See the way to close the pool.', 'See the way to <mark>close the pool</mark>.'],
])('%s is marked in its excerpt', async (query, text, excerpt) => {
  const { find } = await site(page('a', 'Notes', text));
  expect((await find(query))[0].excerpt).toBe(excerpt);
});

test('the excerpt of a long section is the stretch that matches, and the section is shown once', async () => {
  const filler = 'Nothing to see here. '.repeat(200);
  const { find } = await site(
    page('a', 'Notes', { Long: `${filler}A walrus swims. ${filler}A walrus swims. ${filler}` }),
  );
  const [hit] = await find('walrus');
  expect(hit.excerpt).toMatch(/^….*A <mark>walrus<\/mark> swims\..*…$/);
  expect(hit.plain_excerpt.length).toBeLessThan(200);
  expect(hit.sub_results.map(({ url }) => url)).toEqual(['/repo/a#long']);
});

test('an excerpt stays at the start of its section, though a closer form of the word comes later', async () => {
  const text = `Redirects a request. ${'Nothing to see here. '.repeat(20)}Call redirect now.`;
  const { find } = await site(page('a', 'Notes', text));
  expect((await find('redirect'))[0].plain_excerpt).toMatch(/^Redirects a request/);
});

test('a heading with no text of its own shows the text below it', async () => {
  const { find } = await site(page('a', 'Notes', { Setup: '', Linux: 'Use the package.' }));
  expect((await find('setup'))[0]).toMatchObject({ url: '/repo/a#setup', excerpt: 'Use the package.' });
});

test('a banner above the title is not a section', async () => {
  const { find } = await site(page('a', 'Hooks', { Product: '', Hooks: 'They run in order.' }));
  expect((await find('order'))[0].sub_results.map(({ url }) => url)).toEqual(['/repo/a']);
});

test('any text in a title, a heading, a body or a query stays text', async () => {
  const markup = fc.constantFrom(
    '<mark>',
    '</mark>',
    '<img src=x onerror=y>',
    '&amp;',
    '&',
    '"',
    '<!--',
    '\\',
    '~',
    '$&',
    ' ',
    'amp',
    '数据',
  );
  const text = fc
    .array(fc.oneof(markup, fc.string({ unit: 'grapheme', maxLength: 6 })), { maxLength: 60 })
    .map((pieces) =>
      `walrus ${pieces.join('')}`
        .replace(/[\s\0]+/g, ' ')
        .trim()
        .normalize(),
    );
  const short = text.filter((value) => value.length < 200);
  const property = fc.asyncProperty(short, short, text, async (title, heading, body) => {
    const sections = () => [
      { id: 'top', heading: title, text: body },
      { id: heading, heading, text: body },
    ];
    const { find } = await site(page('a', title, '', { sections }));
    for (const query of [title, 'walrus']) {
      const [hit] = await find(query);
      expect(hit.meta.title).toBe(title);
      expect(body).toContain(hit.plain_excerpt.replace(/^…|…$/g, ''));
      expect(textOf(hit.excerpt)).toBe(hit.plain_excerpt);
      for (const section of hit.sub_results) {
        expect([title, heading]).toContain(section.title);
        expect(section.url).toMatch(/^\/repo\/a(?:#[\w./~%-]+)?$/);
        expect(body).toContain(textOf(section.excerpt).replace(/^…|…$/g, ''));
      }
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

/** The text of HTML in which any element but a plain `mark` shows up as its name. */
function textOf(html) {
  const read = (node) => {
    if (node.nodeName === 'mark' && node.attrs.length === 0) return node.childNodes.map(read).join('');
    return node.value ?? `[${node.nodeName}]`;
  };
  return parseFragment(html).childNodes.map(read).join('');
}
