import { createProse, page, site } from './support.js';

test('a title beats a heading, and a heading beats the body', async () => {
  const { urls } = await site(
    page('a', 'Notes', 'Routing, routing and more routing.'),
    page('b', 'Reference', { Routing: 'How requests travel.' }),
    page('c', 'Routing in depth', { 'More routing': 'Routing again.' }),
    page('d', 'Routing'),
  );
  expect(await urls('routing')).toEqual(['d', 'c', 'b#routing', 'a']);
});

test('titles that differ only in punctuation, or have no letters, each find their own page first', async () => {
  const titles = ['C', 'C++', 'C#', '🚀', '?', 'HTTP/2'];
  const { urls } = await site(...titles.map((title, number) => page(`p${number}`, title, 'C c c http2')));
  for (const [number, title] of titles.entries()) expect((await urls(title))[0]).toBe(`p${number}`);
  expect((await urls('http2'))[0]).toBe('p5');
});

test('a phrase beats the same words apart, even among many pages that have them', async () => {
  const apart = Array.from({ length: 40 }, (_, number) =>
    page(`p${number}`, 'Notes', 'Pool size, pool age, idle time, idle workers.'),
  );
  const { urls } = await site(...apart, page('phrase', 'Notes', 'An idle pool closes.'));
  expect((await urls('idle pool'))[0]).toBe('phrase');
});

test('words in one section beat words across a page, and a page with only one comes last', async () => {
  const { urls } = await site(
    page('one', 'Notes', 'A timeout, and a timeout.'),
    page('across', 'Notes', { First: 'A socket.', Second: 'A timeout.' }),
    page('together', 'Notes', { Both: 'A timeout ends the socket.' }),
  );
  expect(await urls('socket timeout')).toEqual(['together#both', 'across#first', 'one']);
});

test('an option as it is typed beats its words', async () => {
  const { urls } = await site(page('prose', 'Notes', 'There is no color.'), page('flag', 'Notes', 'Pass --no-color.'));
  expect(await urls('--no-color')).toEqual(['flag', 'prose']);
});

test('a title with a heading names that section', async () => {
  const { urls } = await site(
    page('uses', 'Notes', 'Call reply.send now.'),
    page('reply', 'Reply', { Code: '', Send: 'Ends it.' }),
  );
  expect((await urls('reply.send'))[0]).toBe('reply#send');
});

test('the word itself beats its other forms, and is never taken for a typo', async () => {
  const { urls } = await site(
    ...['cache', 'cachet', 'caches', 'cashe'].map((word, number) => page(`p${number}`, 'Notes', word)),
  );
  expect(await urls('cache')).toEqual(['p0', 'p2', 'p1']);
});

test('a word in nearly every passage keeps its titles and headings, and does not hide a rare word', async () => {
  const prose = createProse();
  const pages = Array.from({ length: 2000 }, (_, number) =>
    page(`p${number}`, 'Notes', `${prose(20)}${' server'.repeat(8)}`),
  );
  const { urls } = await site(
    ...pages,
    page('rare', 'Notes', 'walrus and server'),
    page('title', 'Server setup'),
    page('heading', 'Notes', { Server: '' }),
  );
  expect(await urls('server', { limit: 2 })).toEqual(['title', 'heading#server']);
  expect((await urls('walrus server'))[0]).toBe('rare');
});

test('of two equal sections, the one on a page about the subject comes first', async () => {
  const { urls } = await site(
    page('passing', 'Notes', { One: 'A walrus dives.', Two: 'A seal rests.', Three: 'A seal eats.' }),
    page('about', 'Notes', { One: 'A walrus dives.', Two: 'A walrus rests.', Three: 'A walrus eats.' }),
  );
  expect(await urls('walrus dives')).toEqual(['about#one', 'passing#one']);
});

test('a word that pages are about weighs more than one as rare that they drop in passing', async () => {
  const { urls } = await site(
    page('passing', 'Notes', 'Perhaps so.'),
    page('passing-too', 'Notes', 'Perhaps not.'),
    page('subject', 'Notes', 'Walrus so.'),
    page('about', 'Notes', { Walrus: 'Tusks.' }),
  );
  expect((await urls('perhaps walrus')).slice(0, 2)).toEqual(['about#walrus', 'subject']);
});

test('a list of links and a changelog count for less than prose', async () => {
  const links = () => [{ id: '', heading: '', text: 'Dark mode Dark mode', continues: true, isLinks: true }];
  const releases = Object.fromEntries([1, 2, 3, 4, 5].map((minor) => [`1.${minor}.0`, 'Fixed dark mode.']));
  const { urls } = await site(
    page('contents', 'Notes', '', { sections: links }),
    page('changes', 'Notes', releases),
    page('prose', 'Notes', 'This mode makes the page dark.'),
  );
  expect((await urls('dark mode'))[0]).toBe('prose');
  expect((await urls('1.3.0'))[0]).toBe('changes#1.3.0');
});

test('the manual beats a post that says the same, but a post is still found by its title', async () => {
  const { urls } = await site(
    page('post', 'Spring release', { Semicolons: 'Semicolons can now be left out.' }, { type: 'post' }),
    page('manual', 'Options', { Semicolons: 'They can be left out.' }),
    page('mention', 'Notes', { 'Spring release': 'The spring release.' }),
  );
  expect(await urls('semicolons')).toEqual(['manual#semicolons', 'post#semicolons']);
  expect((await urls('spring release'))[0]).toBe('post');
});

test('links from more pages lift a page, but not above one that is about the query', async () => {
  const linking = (name, ...targets) => page(name, 'Notes', '', { linksTo: targets.map((to) => `/repo/${to}`) });
  const { urls } = await site(
    ...['repeated', 'linked'].map((name) => page(name, 'Notes', 'A walrus dives.')),
    page('about', 'Notes', { Walrus: 'A walrus dives.' }),
    linking('one', 'repeated', 'repeated', 'repeated'),
    ...Array.from({ length: 100 }, (_, number) => linking(`p${number}`, 'linked')),
  );
  expect(await urls('walrus')).toEqual(['about#walrus', 'linked', 'repeated']);
});

test("a word of a page's description counts for more than one of its text", async () => {
  const { urls } = await site(
    page('text', 'Notes', 'A walrus dives. A seal rests.', { description: 'A seal rests.' }),
    page('described', 'Notes', 'A walrus dives. A seal rests.', { description: 'A walrus dives.' }),
  );
  expect(await urls('walrus')).toEqual(['described', 'text']);
});
