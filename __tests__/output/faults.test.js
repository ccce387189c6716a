import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, utimesSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { openDestination } from '../../src/output/destination/open-destination.js';
import { createProject } from '../support/project.js';

const KEPT = ['.git/HEAD', 'CNAME'];
const filesOf = (name) => [...KEPT, '_zeropress/site.json', `${name}.html`];
const withOldSite = () => createProject(Object.fromEntries(filesOf('old').map((path) => [`site/${path}`, 'old'])));
const withoutGit = (files) => files.filter((path) => !path.startsWith('.git/'));
let script, steps;

function run(project, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [script, project.path('site'), ...args], (_, output) =>
      resolve(JSON.parse(output || '{}')),
    );
  });
}

function rebuild(project) {
  const site = openDestination(project.path('site'));
  for (const path of ['_zeropress/site.json', 'next.html']) site.write(path, 'next');
  site.commit();
  expect(project.list('site')).toEqual(filesOf('next'));
  expect(readdirSync(project.root)).toEqual(['site']);
}

/** Runs the fault at every step of a build, each in a project of its own. */
function atEveryStep(fault) {
  return Promise.all(
    Array.from({ length: steps }, async (_, index) => {
      const project = withOldSite();
      return { project, ...(await run(project, 'new', fault, index + 1)) };
    }),
  );
}

beforeAll(async () => {
  script = createProject().path('build.mjs');
  const entry = fileURLToPath(new URL('faulty-build.js', import.meta.url));
  buildSync({ entryPoints: [entry], outfile: script, bundle: true, platform: 'node', format: 'esm' });
  ({ steps } = await run(withOldSite(), 'new'));
});

test('after a kill at any step, a whole site is there or comes back, and the next build cleans up', async () => {
  const outcomes = [];
  for (const { project } of await atEveryStep('kill')) {
    const isThere = existsSync(project.path('site'));
    const name = isThere ? project.read('site/_zeropress/site.json') : 'old';
    if (isThere) expect(withoutGit(project.list('site'))).toEqual(withoutGit(filesOf(name)));
    outcomes.push(isThere ? name : 'between');
    // Even a build that fails repairs it.
    openDestination(project.path('site')).abandon();
    expect(project.list('site')).toEqual(filesOf(name));
    rebuild(project);
  }
  expect(outcomes.join(' ')).toMatch(/^(?:old )+between(?: new)+$/);
});

test('a disk that is full at any step leaves the old site and says why, or else the new site', async () => {
  const results = await atEveryStep('ENOSPC');
  for (const { project, diagnostic } of results) {
    if (diagnostic) expect(diagnostic).toMatchObject({ message: expect.stringContaining('the disk is full. Free') });
    expect(project.list('site')).toEqual(filesOf(diagnostic ? 'old' : 'new'));
    rebuild(project);
  }
  expect(results.filter(({ diagnostic }) => diagnostic).length).toBeGreaterThan(5);
});

test('builds at once all succeed, and one of their sites is left whole', async () => {
  const project = withOldSite();
  const results = await Promise.all(['a', 'b', 'c', 'd', 'e', 'f'].map((name) => run(project, name)));
  expect(results.filter((result) => !result.steps)).toEqual([]);
  expect(project.list('site')).toEqual(filesOf(project.read('site/_zeropress/site.json')));
  expect(readdirSync(project.root)).toEqual(['site']);
});

test('a build leaves alone one that is still writing', async () => {
  const project = withOldSite();
  const slow = openDestination(project.path('site'));
  slow.write('_zeropress/site.json', 'slow');
  await run(project, 'quick');
  slow.write('slow.html', 'slow');
  slow.commit();
  expect(project.list('site')).toEqual(filesOf('slow'));
});

test("another machine's interrupted swap is undone at once, and its folder goes when it is old", () => {
  const project = withOldSite();
  const foreign = project.path('.zeropress-site-00000000-1-1-00000000');
  mkdirSync(foreign);
  renameSync(project.path('site'), `${foreign}/previous`);
  mkdirSync(project.path('site'));
  openDestination(project.path('site')).abandon();
  expect(project.list('site')).toEqual(filesOf('old'));
  expect(existsSync(foreign)).toBe(true);
  utimesSync(foreign, new Date(2020, 0), new Date(2020, 0));
  rebuild(project);
});

test('a .git that cannot go back is never deleted', () => {
  const project = withOldSite().write({ '.zeropress-site-00000000-1-1-00000000/previous/.git/HEAD': 'other' });
  openDestination(project.path('site')).abandon();
  utimesSync(project.path('.zeropress-site-00000000-1-1-00000000'), new Date(2020, 0), new Date(2020, 0));
  openDestination(project.path('site')).abandon();
  const heads = project.list('').filter((path) => path.endsWith('.git/HEAD'));
  expect(heads.map(project.read).sort()).toEqual(['old', 'other']);
});

test('a build whose folder is deleted under it fails, and the old site stays', () => {
  const project = withOldSite();
  project.remove('site/CNAME');
  const site = openDestination(project.path('site'));
  project.remove(`${readdirSync(project.root).find((name) => name !== 'site')}/next`);
  expect(() => site.commit()).toThrow('was removed');
  expect(project.list('')).toEqual(['site/.git/HEAD', 'site/_zeropress/site.json', 'site/old.html']);
});

test('a folder of a container image is replaced, unless it holds a .git', async () => {
  const project = withOldSite();
  expect((await run(project, 'new', 'image')).diagnostic.message).toContain('container image');
  expect(project.list('site')).toEqual(filesOf('old'));
  project.remove('site/.git');
  await run(project, 'new', 'image');
  expect(project.list('')).toEqual(withoutGit(filesOf('new')).map((path) => `site/${path}`));
});

test('a mount point is refused, with the way out', async () => {
  const project = withOldSite();
  const { diagnostic } = await run(project, 'new', 'mount');
  expect(diagnostic.message).toMatch(/mount point.*folder inside it/);
  expect(project.list('')).toEqual(filesOf('old').map((path) => `site/${path}`));
});
