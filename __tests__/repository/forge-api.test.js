import { once } from 'node:events';
import { createServer } from 'node:net';
import { openForgeApi } from '../../src/repository/forge-api.js';
import { mockApi } from '../support/mock-api.js';

const SITE = 'https://example.github.io/proj';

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
  [502, {}, '502'],
])('an answer of %s %j says what mends it', async (status, json, cause) => {
  const { unknown } = await openForgeApi('secret', (await mockApi(() => [status, json])).env).pagesUrl();
  expect(unknown).toContain(cause);
  expect(unknown).toContain('"site-url"');
});

test('a server that never answers is left with no open connection, and is not asked again', async () => {
  const silent = await mockApi(() => undefined);
  const stalled = createServer((socket) => socket.resume());
  await once(stalled.listen(0, '127.0.0.1'), 'listening');
  const hungUp = [silent.server, stalled].map(async (server) => once((await once(server, 'connection'))[0], 'close'));
  const inHandshake = { ...silent.env, GITHUB_API_URL: `https://127.0.0.1:${stalled.address().port}` };
  const apis = [silent.env, inHandshake].map((env) => openForgeApi('secret', env));

  for (const { unknown } of await Promise.all(apis.map((api) => api.pagesUrl())))
    expect(unknown).toContain('did not answer');
  await Promise.all(hungUp);
  stalled.close();
  expect((await apis[0].lastCommitDates(['a.md'])).size).toBe(0);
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
  const dates = await openForgeApi('secret', env).lastCommitDates(paths);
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
  expect((await api.lastCommitDates(Array.from({ length: 5000 }, String))).size).toBe(0);
  expect(requests.map((request) => request.url)).toEqual(Array(4).fill('/other'));
});
