import { existsSync } from 'node:fs';
import { eventually, serveSite } from './dev-site.js';

const FILES = {
  'docs/index.md': '# Home',
  'docs/a.md': '# Ay',
  'docs/한글/index.md': '# Folder',
  'docs/draft.md': '---\nstatus: draft\n---\n# Early',
  'docs/clip.mp4': '0123456789',
  'docs/.env': 'SECRET',
  'secret.txt': 'SECRET',
};
const FOLDER = `/proj/${encodeURI('한글')}`;
const saying = (text) => ({ body: expect.stringContaining(text) });

test('it answers as GitHub Pages does, with drafts, and writes no site', async () => {
  const { project, origin, updates, get } = await serveSite(FILES);
  expect(updates).toMatchObject([{ ok: true, url: `${origin}/proj/` }]);
  expect(await get('/proj/')).toMatchObject({
    status: 200,
    'content-type': 'text/html; charset=utf-8',
    ...saying('Home'),
  });
  for (const path of ['/proj/a', '/proj/a.html?x'])
    expect(await get(path)).toMatchObject({ status: 200, ...saying('Ay') });
  expect(await get('/proj/draft')).toMatchObject({ status: 200, ...saying('Early') });
  expect(await get(`${FOLDER}?q=1`)).toMatchObject({ status: 301, location: `${FOLDER}/?q=1` });
  expect(await get(`${FOLDER}/`)).toMatchObject({ status: 200, ...saying('Folder') });
  for (const path of ['/', '/proj']) expect((await get(path)).location).toBe('/proj/');
  const { body } = await get('/proj/404.html');
  for (const path of ['/proj/a/', '/proj/A', '/a', '/projx/a', '/proj/x/y/z', '/proj/%E0%A4%A']) {
    expect(await get(path)).toMatchObject({ status: 404, body });
  }
  expect(existsSync(project.path('_site'))).toBe(false);
});

test('other files come as they are, whole or in part', async () => {
  const { get } = await serveSite(FILES);
  expect(await get('/proj/clip.mp4')).toMatchObject({ 'content-type': 'video/mp4', body: '0123456789' });
  const part = await get('/proj/clip.mp4', { headers: { range: 'bytes=7-' } });
  expect(part).toMatchObject({ status: 206, 'content-range': 'bytes 7-9/10', body: '789' });
  expect(await get('/proj/clip.mp4', { method: 'HEAD' })).toMatchObject({ 'content-length': '10', body: '' });
});

test('it serves nothing outside the site, and nothing to another host name', async () => {
  const { get } = await serveSite(FILES);
  for (const path of [
    '/proj/.env',
    '/proj/../secret.txt',
    '/proj/%2e%2e%2fsecret.txt',
    '/proj/..%5csecret.txt',
    '/proj/%00',
  ]) {
    expect((await get(path)).status).toBe(404);
  }
  for (const [host, status] of Object.entries({ 'localhost:1': 200, 'a.example': 403, 'localhost.a.example': 403 })) {
    expect((await get('/proj/', { headers: { host } })).status).toBe(status);
  }
  expect((await get('/proj/', { method: 'POST' })).status).toBe(405);
});

test('it takes a later port when one is busy', async () => {
  const port = Number(new URL((await serveSite(FILES)).origin).port);
  const { hostname, port: taken } = new URL((await serveSite(FILES, { port })).origin);
  expect(hostname).toBe('127.0.0.1');
  expect(Number(taken)).toBeGreaterThan(port);
});

test('a preview that throws does not end the server', async () => {
  let isBroken = false;
  const fail = () => {
    throw new Error('<broken>');
  };
  const wrap = (preview) => ({
    async refresh(changed) {
      const state = isBroken ? fail() : await preview.refresh(changed);
      return { ...state, file: (path) => (path === 'bad' ? fail() : state.file(path)) };
    },
  });
  const { project, updates, faults, get, until } = await serveSite(FILES, { wrap });
  expect(await get('/proj/bad')).toMatchObject({ status: 500, ...saying('&lt;broken&gt;') });
  expect(faults).toMatchObject([{ code: 'dev-fault' }]);
  isBroken = true;
  project.write({ 'docs/a.md': '# Lost' });
  await eventually(() => !updates.at(-1).ok);
  isBroken = false;
  project.write({ 'docs/index.md': '# Mended' });
  await until('/proj/', 'Mended');
  await until('/proj/a', 'Lost');
});
