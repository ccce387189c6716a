import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { openForgeApi } from '../../src/repository/forge/forge-api.js';
import { proxyFor } from '../../src/repository/forge/plain-fetch.js';
import { mockApi, mockProxy } from '../support/mock-api.js';

const SITE = 'https://example.github.io/proj';
const PAGES = [200, { html_url: SITE, build_type: 'workflow' }];
const inTurn = (...answers) => mockApi(() => answers.shift());

/** The mock under a name that is not exempt from a proxy, as its address is. */
function behindProxy({ env, server }, scheme, proxy) {
  const GITHUB_API_URL = `${scheme}://api.localhost:${server.address().port}`;
  return { ...env, GITHUB_API_URL, [`${scheme}_proxy`]: proxy, no_proxy: '', NO_PROXY: '' };
}

test('there is no API outside a workflow or without a token', () => {
  expect(openForgeApi('token', {})).toBeUndefined();
  expect(openForgeApi('', { GITHUB_REPOSITORY: 'example/proj' })).toBeUndefined();
});

test("the Pages URL comes from the workflow's own server", async () => {
  const { env, requests } = await mockApi(() => [200, { html_url: `${SITE}/`, build_type: 'workflow' }]);
  expect(await openForgeApi('secret', env).pagesUrl()).toEqual({ url: SITE });
  expect(requests).toMatchObject([
    { url: '/api/v3/repos/example/proj/pages', headers: { authorization: 'token secret' } },
  ]);
});

test.each([
  [200, { html_url: SITE, build_type: 'legacy' }, 'serves a branch'],
  [200, { html_url: 'javascript:1', build_type: 'workflow' }, 'no address'],
  [200, null, 'no address'],
  [204, undefined, 'no address'],
  [401, {}, '"token"'],
  [403, {}, 'pages: read'],
  [404, {}, 'Settings > Pages'],
  [403, { message: 'You have exceeded a secondary rate limit.' }, 'rate limit'],
  [429, {}, 'rate limit'],
  [502, {}, '502'],
])('an answer of %s %j says what mends it', async (status, json, cause) => {
  const { unknown } = await openForgeApi('secret', (await mockApi(() => [status, json])).env).pagesUrl();
  expect(unknown).toContain(cause);
  expect(unknown).toContain('"site-url"');
});

test('a server or a proxy that never answers is left with no open connection, and is not asked again', async () => {
  const silent = await mockApi(() => undefined);
  const stalled = createServer((socket) => socket.resume());
  await once(stalled.listen(0, '127.0.0.1'), 'listening');
  const hungUp = [silent.server, stalled].map(async (server) => once((await once(server, 'connection'))[0], 'close'));
  const inHandshake = { ...silent.env, GITHUB_API_URL: `https://127.0.0.1:${stalled.address().port}` };
  const mute = await mockProxy((socket) => hungUp.push(once(socket.resume(), 'end').then(() => socket.destroy())));
  const muteTunnel = await mockProxy((socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    hungUp.push(once(socket.resume(), 'end').then(() => socket.destroy()));
  });
  const proxied = [mute, muteTunnel].map(({ host }) => behindProxy(silent, 'https', host));
  const apis = [silent.env, inHandshake, ...proxied].map((env) => openForgeApi('secret', env));

  for (const { unknown } of await Promise.all(apis.map((api) => api.pagesUrl())))
    expect(unknown).toContain('did not answer');
  expect(await Promise.all(hungUp)).toHaveLength(4);
  stalled.close();
  expect(await apis[0].commitDates(['a.md'])).toEqual({ dates: new Map(), gap: expect.stringContaining('not answer') });
  expect(silent.requests).toHaveLength(1);
});

test('dates are asked for in batches', async () => {
  const { env, requests } = await mockApi(({ body }) => {
    const fields = [...body.query.matchAll(/(p\d+): history\(first: 1, path: (".*")\)/g)].map(([, alias, path]) => {
      const number = parseInt(JSON.parse(path));
      return [alias, { nodes: number === 7 ? [] : [{ committedDate: `${1900 + number}-01-01T09:00:00+09:00` }] }];
    });
    return [200, { data: { repository: { object: Object.fromEntries(fields) } } }];
  });
  const paths = Array.from({ length: 120 }, (_, index) => `${index} "é\\.md`);
  const { dates, gap } = await openForgeApi('secret', env).commitDates(paths);
  expect(gap).toBeUndefined();
  expect([dates.size, dates.get(paths[119]), dates.get(paths[7])]).toEqual([
    119,
    '2019-01-01T00:00:00.000Z',
    undefined,
  ]);
  const asked = { url: '/api/graphql', body: { variables: { owner: 'example', repo: 'proj', commit: 'abc123' } } };
  expect(requests).toMatchObject([asked, asked, asked]);
});

test('a refusal ends the asking for dates', async () => {
  const { url, env, requests } = await mockApi(() => [200, { errors: [{ type: 'FORBIDDEN' }] }]);
  const api = openForgeApi('secret', { ...env, GITHUB_GRAPHQL_URL: `${url}/other` });
  expect((await api.commitDates(Array.from({ length: 5000 }, String))).gap).toContain('this token');
  expect(requests.map((request) => request.url)).toEqual(Array(4).fill('/other'));
});

test('dates that a rate limit cuts short are kept, and the gap is explained', async () => {
  const object = { p0: { nodes: [{ committedDate: '2020-01-01T00:00:00Z' }] }, p1: null };
  const { env } = await inTurn([200, { data: { repository: { object } }, errors: [{ type: 'RATE_LIMITED' }] }]);
  const { dates, gap } = await openForgeApi('secret', env).commitDates(['a.md', 'b.md']);
  expect([...dates.keys()]).toEqual(['a.md']);
  expect(gap).toMatch(/rate limit.*fetch-depth: 0/);
});

test.each([
  ['a failure of the server', [502, {}]],
  ['a rate limit that ends at once', [403, {}, { 'Retry-After': '0' }]],
  ['a redirect, as after a rename', [301, {}, { Location: '/api/v3/repositories/7/pages' }]],
])('%s is got past', async (_, first) => {
  const { env, requests } = await inTurn(first, PAGES);
  expect(await openForgeApi('secret', env).pagesUrl()).toEqual({ url: SITE });
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(['token secret', 'token secret']);
  expect(requests[1].url).toBe(first[2]?.Location ?? requests[0].url);
});

test.each([
  [{ 'X-RateLimit-Remaining': '0' }, /rate limit/],
  [{ 'Retry-After': '60' }, /rate limit/],
  [{ 'X-RateLimit-Remaining': '999' }, /pages: read/],
])('a 403 with %j is not asked again', async (headers, cause) => {
  const { env } = await inTurn([403, {}, headers], PAGES);
  expect((await openForgeApi('secret', env).pagesUrl()).unknown).toMatch(cause);
});

test('the token follows no redirect to another server, and a circle of redirects ends', async () => {
  const other = await inTurn(PAGES);
  for (const Location of [other.url, '/again']) {
    const { env } = await mockApi(() => [302, {}, { Location }]);
    expect(await openForgeApi('secret', env).pagesUrl()).toHaveProperty('unknown');
  }
  expect(other.requests).toEqual([]);
});

test("the runner's proxy is used, with its credentials", async () => {
  const api = await inTurn(PAGES);
  const { port } = api.server.address();
  const proxy = await mockProxy((socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(port, '127.0.0.1')).pipe(socket);
  });
  const env = behindProxy(api, 'http', `http://me:p%40ss@${proxy.host}`);
  expect(await openForgeApi('secret', env).pagesUrl()).toEqual({ url: SITE });
  expect(proxy.requests).toMatchObject([
    { url: `api.localhost:${port}`, headers: { 'proxy-authorization': `Basic ${btoa('me:p@ss')}` } },
  ]);
});

test.each([
  ['', true],
  ['ample.org, api.example.org:8443', true],
  ['other, Example.org', false],
  ['.example.org', false],
  ['api.example.org:443', false],
  ['*', false],
])('with no_proxy "%s", a proxy is used: %s', (no_proxy, isUsed) => {
  const proxy = proxyFor(new URL('https://api.example.org'), { HTTPS_PROXY: 'proxy:3128', no_proxy });
  expect(proxy?.href).toBe(isUsed ? 'http://proxy:3128/' : undefined);
});
