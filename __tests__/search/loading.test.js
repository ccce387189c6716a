import { createProse, indexOf, page, scope, site, visit } from './support.js';

afterEach(() => delete globalThis.location);

describe('scopes', () => {
  const files = indexOf(
    ['en/', 'ko/', 'v1/', 'v1/ko/', '%C3%A9/'].map((prefix) =>
      scope([page(`${prefix}a`, 'Walrus')], `/repo/${prefix}`),
    ),
  );

  test.each([
    ['/repo/ko/guide', 'ko/a'],
    ['/repo/ko', 'ko/a'],
    ['/repo/v1/ko/', 'v1/ko/a'],
    ['/repo/v1/korea', 'v1/a'],
    ['/repo/%c3%a9/guide', '%C3%A9/a'],
    ['/repo/404.html', 'en/a'],
  ])('a reader at %s finds only %s', async (pathname, url) => {
    globalThis.location = { pathname };
    expect(await (await visit(files)).urls('walrus')).toEqual([url]);
  });

  test('the option beats the location, and the first scope is the default', async () => {
    const { urls } = await visit(files);
    expect(await urls('walrus')).toEqual(['en/a']);
    globalThis.location = { pathname: '/repo/ko/' };
    expect(await urls('walrus', { scope: '/repo/v1/' })).toEqual(['v1/a']);
  });

  test('an empty scope and an empty site find nothing', async () => {
    expect(await (await site()).urls('walrus')).toEqual([]);
    expect(await (await visit(indexOf([]))).urls('walrus')).toEqual([]);
  });
});

test('the same pages give the same files, and a name never stands for two contents', () => {
  const build = (text) => indexOf([scope([page('a', 'Notes', text)])]);
  const before = build('walrus');
  expect(build('walrus')).toEqual(before);
  const changed = [...build('narwhal')].filter(([path, bytes]) => before.get(path)?.equals(bytes) === false);
  expect(changed.map(([path]) => path)).toEqual(['search.json']);
});

test('a failed fetch is tried again on the next query', async () => {
  const { host, preload, urls } = await site(page('a', 'Walrus'));
  host.isDown = true;
  await expect(preload()).rejects.toThrow('Failed to fetch');
  host.isDown = false;
  await preload();
  host.isDown = true;
  await expect(urls('walrus')).rejects.toThrow('Failed to fetch');
  host.isDown = false;
  expect(await urls('walrus')).toEqual(['a']);
});

test('a reader whose page was open while the site was published again gets the new index', async () => {
  const { host, preload, urls } = await site(page('old', 'Walrus'));
  await preload();
  host.files = indexOf([scope([page('other', 'Notes'), page('new', 'Walrus')])]);
  expect(await urls('walrus')).toEqual(['new']);
});

test('a first query reads a small part of a large site, however common its words', async () => {
  const prose = createProse();
  const pages = Array.from({ length: 1000 }, (_, number) =>
    page(`p${number}`, prose(3), { [prose(2)]: prose(200), [prose(3)]: prose(200) }),
  );
  const files = indexOf([scope(pages)]);
  for (const query of ['s', 'the', 'the server of', 'servre', prose(24)]) {
    const { find, fetchedBytes } = await visit(files);
    await find(query, { limit: 6 });
    expect(fetchedBytes()).toBeLessThan(100_000);
  }
});

test('a site of forty long pages has a few dozen files', () => {
  const prose = createProse();
  const pages = Array.from({ length: 40 }, (_, number) => page(`p${number}`, prose(3), prose(1500)));
  expect(indexOf([scope(pages)]).size).toBeLessThan(60);
});

test('an excerpt of a huge page costs no more than any other', async () => {
  const { find, fetchedBytes } = await site(
    page('huge', 'Notes', `${createProse()(100_000)} walrus ${'x'.repeat(100_000)}`),
  );
  expect((await find('walrus'))[0].excerpt).toContain('<mark>walrus</mark>');
  expect(fetchedBytes()).toBeLessThan(30_000);
});
