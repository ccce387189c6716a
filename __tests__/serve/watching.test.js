import { symlinkSync, renameSync, writeFileSync } from 'node:fs';
import { eventually, serveSite } from './dev-site.js';

const FILES = { 'docs/index.md': '# Home', 'docs/guide/a.md': '# Ay' };

test('pages that are edited, saved by renaming, added and deleted', async () => {
  const { project, until } = await serveSite(FILES);
  for (const title of ['Renamed once', 'Renamed twice']) {
    project.write({ saved: `# ${title}` });
    renameSync(project.path('saved'), project.path('docs/guide/a.md'));
    await until('/proj/guide/a', title);
  }
  project.write({ 'docs/new/deep/b.md': '# Bee' });
  await until('/proj/new/deep/b', 'Bee');
  project.write({ 'docs/new/deep/b.md': '# Edited' });
  await until('/proj/new/deep/b', 'Edited');
  project.remove('docs/new/deep/b.md');
  await until('/proj/new/deep/b', 404);
});

test.each(['docs/guide', 'docs'])('%s is still watched after it is replaced', async (folder) => {
  const { project, until } = await serveSite(FILES);
  project.remove(folder);
  project.write({ ...FILES, 'docs/guide/a.md': '# Replaced' });
  await until('/proj/guide/a', 'Replaced');
  project.write({ 'docs/guide/a.md': '# Edited' });
  await until('/proj/guide/a', 'Edited');
});

test('a config that appears, and a picture outside the source', async () => {
  const svg = (id) => ({ 'art/dot.svg': `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>` });
  const { project, get, until } = await serveSite({ 'docs/index.md': '# Home\n\n![Dot](../art/dot.svg)', ...svg('a') });
  project.write({ 'docs/.zeropress/config.json': { site: { title: 'Configured' } } });
  await until('/proj/', 'Configured');
  project.write(svg('changed'));
  await eventually(async () => {
    const [, source] = /src="([^"]*dot[^"]*)"/.exec((await get('/proj/')).body);
    return (await get(source)).body.includes('changed');
  });
});

test('it starts with no source at all, and serves it when it appears', async () => {
  const { project, updates, until } = await serveSite({}, { source: 'site/docs' });
  expect(updates).toMatchObject([{ ok: false }]);
  project.write({ 'site/docs/index.md': '# Arrived' });
  await until('/proj/', 'Arrived');
});

test('an edit during the first build is not missed', async () => {
  let isFirst = true;
  const wrap = (preview) => ({
    async refresh(changed) {
      const state = await preview.refresh(changed);
      if (isFirst) writeFileSync(`${state.watch[0]}/index.md`, '# Edited early');
      isFirst = false;
      return state;
    },
  });
  await (await serveSite(FILES, { wrap })).until('/proj/', 'Edited early');
});

test("files beside the source and an editor's own are not passed on", async () => {
  const seen = [];
  const wrap = (preview) => ({ refresh: (changed) => (seen.push(...(changed ?? [])), preview.refresh(changed)) });
  const { project, until } = await serveSite(FILES, { wrap });
  project.write({ 'notes.txt': '', 'docs/.index.md.swp': '', 'docs/index.md~': '', 'docs/index.md': '# Edited' });
  await until('/proj/', 'Edited');
  expect(seen.filter((path) => /notes|swp|~$/.test(path))).toEqual([]);
});

test("a link's target that is created outside the source", async () => {
  const { project, until } = await serveSite({ 'docs/index.md': '# Home\n\n![a](../art/new/a.svg)', 'art/b.svg': '' });
  await until('/proj/', 'Home');
  project.write({ 'art/new/a.svg': '<svg width="8" height="4"/>' });
  await until('/proj/', 'width="8"');
});

(process.platform === 'win32' ? test.skip : test)('a page that is added to a linked folder', async () => {
  const { project, until } = await serveSite({
    'docs/index.md': '# Home',
    'docs/.zeropress/config.json': { follow_symlinks: true },
    'shared/a.md': '# First',
  });
  symlinkSync('../shared', project.path('docs/more'));
  await until('/proj/more/a', 'First');
  project.write({ 'shared/b.md': '# Second' });
  await until('/proj/more/b', 'Second');
});
