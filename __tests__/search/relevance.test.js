import { page, site } from './support.js';

let reader;
beforeAll(async () => {
  reader = await site(
    ...Array.from({ length: 20 }, (_, number) => page(`p${number}`, 'Notes')),
    page('base', 'Base path', 'Read the base of each case. It may grow.'),
    page('cache', 'The cache', { Clearing: 'Remove the folder.' }),
    page('proxy', 'Servers', { 'Proxy config': 'Send requests elsewhere.', Python: 'Install Python first.' }),
  );
});

test.each(['bake sourdough bread', 'how to bake a cake', 'how do I grow tomatoes'])(
  '"%s" is about something else, and finds nothing',
  async (query) => expect(await reader.search(query)).toEqual({ results: [] }),
);

test.each([
  ['bake', 'base'],
  ['prxy confg', 'proxy#proxy-config'],
  ['instal pythn', 'proxy#python'],
  ['get rid of annoying cache junk', 'cache'],
  ['folder zxqwv', 'cache#clearing'],
])('"%s" still finds %s', async (query, url) => {
  expect((await reader.urls(query))[0]).toBe(url);
});

test('the answer says which words were changed or dropped, as they were typed', async () => {
  const changesTo = async (query) => ({ ...(await reader.search(query)), results: undefined });
  expect(await changesTo('how is the Cahce cleared Nightly')).toEqual({
    corrected: [{ from: 'Cahce', to: 'cache' }],
    dropped: ['Nightly'],
  });
  expect(await changesTo('why would I clear caches')).toEqual({});
});
