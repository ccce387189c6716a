import { existsSync, statSync } from 'node:fs';
import { openPreview } from '../../src/serve/preview.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG } from '../support/site.js';
import { decode, grey, png } from './support.js';

const CACHE = '.zeropress/cache/images';
const FILES = {
  [CONFIG]: { site: { title: 'Kiln', share_image: 'generate' }, images: { resize: true } },
  'docs/index.md': '# Home\n![A](a.png)',
  'docs/other.md': '# Other',
  'docs/a.png': png(grey(1000, 100)),
};
const manifestOf = ({ project }) => project.read('.zeropress/manifest.json');
const entriesOf = (project) =>
  project.list(CACHE).map((name) => `${name} ${statSync(project.path(`${CACHE}/${name}`)).mtimeMs}`);

test('the bytes are the same with any number of workers, and with no cache', async () => {
  const one = await buildSite(FILES, { workers: 0 });
  const three = await buildSite(FILES, { workers: 3, cache: false });
  expect(one.files().filter((path) => /^_zeropress\/(?:cards|images)/.test(path))).toHaveLength(5);
  expect(manifestOf(three)).toBe(manifestOf(one));
  expect(existsSync(three.project.path(CACHE))).toBe(false);
});

test('a cached build makes only what has changed, and forgets what is gone', async () => {
  const { project } = await buildSite(FILES);
  const first = entriesOf(project);
  expect(first).toHaveLength(3);

  project.remove('docs/a.png');
  project.write({ 'docs/index.md': '# Home\n![B](b.png)', 'docs/b.png': FILES['docs/a.png'] });
  await buildProject(project);
  expect(entriesOf(project)).toEqual(first);

  await buildProject(project.write({ 'docs/other.md': '# Renamed', 'docs/b.png': png(grey(900, 100)) }));
  expect(
    entriesOf(project)
      .map((entry) => first.includes(entry))
      .sort(),
  ).toEqual([false, false, true]);
});

test('a damaged or unwritable cache changes nothing', async () => {
  const site = await buildSite(FILES);
  const { project } = site;
  const expected = manifestOf(site);
  for (const name of project.list(CACHE)) project.write({ [`${CACHE}/${name}`]: 'x'.repeat(100) });
  expect(manifestOf(await buildProject(project))).toBe(expected);
  project.remove(CACHE);
  const blocked = await buildProject(project.write({ [CACHE]: 'A file is in the way.' }));
  expect([blocked.report.ok, manifestOf(blocked)]).toEqual([true, expected]);
});

test('a preview makes a picture only when it is asked for, and sees it change', async () => {
  const project = createProject(FILES);
  const preview = openPreview({ cwd: project.root, env: {} });
  const state = await preview.refresh();
  const html = (await state.file('index.html')).content;
  expect(existsSync(project.path(CACHE))).toBe(false);

  const [card, copy] = [/_zeropress\/cards\/\w+\.png/, /_zeropress\/images\/\w+-480\.webp/].map(
    (url) => url.exec(html)[0],
  );
  const fetched = async (from, path) => decode(Buffer.from((await from.file(path)).content));
  expect(await fetched(state, copy)).toMatchObject({ width: 480, height: 48 });
  expect(project.list(CACHE)).toHaveLength(1);
  expect(await fetched(state, card)).toMatchObject({ width: 1200 });

  project.write({ 'docs/a.png': png(grey(1000, 200)) });
  expect(await fetched(await preview.refresh([project.path('docs/a.png')]), copy)).toMatchObject({ height: 96 });
});
