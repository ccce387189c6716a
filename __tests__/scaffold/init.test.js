import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { check } from '../../src/pipeline/build.js';
import { runCli } from '../../src/cli/main.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const WORKFLOW = '.github/workflows/pages.yml';
const CHECK = '.github/workflows/docs-check.yml';
const init = (project, ...args) => runFace(project, {}, () => runCli(['init', ...args]));
const stepOf = (project, action) =>
  load(project.read(WORKFLOW)).jobs.deploy.steps.find(({ uses }) => uses.includes(action));

test('its site passes the audit', async () => {
  const project = createProject();
  expect((await init(project, '--title', 'R&D: "one" #1')).status).toBe(0);
  expect(project.list('')).toEqual([CHECK, WORKFLOW, '.gitignore', 'docs/.zeropress/config.json', 'docs/index.md']);
  expect(JSON.parse(project.read('docs/.zeropress/config.json')).$schema).toMatch(/schemas\/config\.schema\.json$/);
  const report = await check({ cwd: project.root, env: {}, siteUrl: 'https://example.org' });
  expect(report).toMatchObject({ ok: true, pages: 1, diagnostics: [] });
});

test("its workflow follows the repository's branch, passes the base URL and uploads hidden files", async () => {
  const project = createProject({ 'packages/a/package.json': '{}' });
  project.git(['init', '-q', '-b', 'trunk']);
  await init({ root: project.path('packages/a') }, '--source', 'site docs');
  expect(load(project.read(WORKFLOW)).on.push.branches).toEqual(['trunk']);
  const inputs = {
    source: 'packages/a/site docs',
    'infer-titles': true,
    'site-url': '${{ steps.pages.outputs.base_url }}',
  };
  expect(stepOf(project, 'zeropress-build-pages').with).toEqual(inputs);
  expect(stepOf(project, 'configure-pages').id).toBe('pages');
  expect(stepOf(project, 'upload-pages-artifact').with['include-hidden-files']).toBe(true);
});

test('its pull request check fails on new faults only, and needs no permission to write', async () => {
  const project = createProject();
  await init(project);
  const { on, permissions, jobs } = load(project.read(CHECK));
  expect(new Set(Object.values(permissions))).toEqual(new Set(['read']));
  const [checkout, build, upload] = jobs.check.steps;
  expect(Object.keys(on)).toEqual(['pull_request', 'merge_group']);
  expect(checkout.with['fetch-depth']).toBe(2);
  expect(build.with).toMatchObject({ source: 'docs', since: 'auto', strict: true });
  expect(upload.with).toMatchObject({ path: `\${{ steps.${build.id}.outputs.changes }}`, archive: false });
  expect(readFileSync(new URL('../../docs/guides/reviewing.md', import.meta.url), 'utf8')).toContain(
    project.read(CHECK),
  );
});

test('its pull request check fetches the refs that versions need', async () => {
  const project = createProject({
    'docs/.zeropress/config.json': { versions: [{ label: '2' }, { label: '1', ref: 'v1' }] },
  });
  await init(project);
  expect(load(project.read(CHECK)).jobs.check.steps[0].with['fetch-depth']).toBe(0);
});

test('on a topic branch, it publishes from the main one', async () => {
  const project = createProject({ a: '' }).commit();
  project.git(['checkout', '-qb', 'add-docs']);
  await init(project);
  expect(load(project.read(WORKFLOW)).on.push.branches).toEqual(['main']);
});

test('it overwrites nothing, and adds only the ignore lines that are missing', async () => {
  const project = createProject({
    'docs/README.md': '# Mine',
    'docs/.zeropress/config.json': '{}',
    '.gitignore': '_site',
  });
  await init(project);
  expect((await init(project)).stdout).not.toMatch(/Created|Added/);
  expect(project.list('docs').map((path) => project.read(`docs/${path}`))).toEqual(['{}', '# Mine']);
  expect(project.read('.gitignore')).toBe('_site');
});

test('it adds no second workflow that deploys to Pages', async () => {
  const project = createProject({ '.github/workflows/hugo.yaml': '- uses: actions/deploy-pages@v4' });
  expect(await init(project)).toMatchObject({ status: 0, stderr: expect.stringContaining('hugo.yaml: notice') });
  expect(project.list('.github/workflows')).toEqual(['docs-check.yml', 'hugo.yaml']);
});

test.each([
  [['--source', '.'], 'folder of its own'],
  [['--source', 'file'], 'cannot be'],
])('init %j is refused', async (args, message) => {
  const project = createProject({ file: '' });
  expect(await init(project, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(project.list('')).toEqual(['file']);
});

test('with --whole-repository, the config is at the root and both workflows say so', async () => {
  const project = createProject({ 'README.md': '# Read me' }).commit();
  await init(project, '--whole-repository', '--title', 'Widget');
  expect(project.list('').filter((path) => path.startsWith('docs/'))).toEqual([]);
  expect(JSON.parse(project.read('.zeropress/config.json')).site.title).toBe('Widget');
  for (const inputs of [
    stepOf(project, 'zeropress-build-pages').with,
    load(project.read(CHECK)).jobs.check.steps[1].with,
  ]) {
    expect(inputs['whole-repository']).toBe(true);
    expect(inputs).not.toHaveProperty('source');
  }
});

test('a docs folder that another generator has built is not taken for the source', async () => {
  const project = createProject({
    'book.toml': '[book]\n',
    'src/SUMMARY.md': '- [A](a.md)\n',
    'src/a.md': '# A',
    'docs/index.html': '<p>Built</p>',
  });
  await init(project);
  expect(stepOf(project, 'zeropress-build-pages').with.source).toBe('src');
  expect(project.list('docs')).toEqual(['index.html']);
});

test("its workflow names the generator's pages, where docs is not that site", async () => {
  const project = createProject({ 'docs/notes.md': '# Notes', 'book/book.toml': '', 'book/src/SUMMARY.md': '' });
  await init(project);
  expect(stepOf(project, 'zeropress').with.source).toBe('book/src');
  expect(project.list('docs')).toEqual(['notes.md']);
});

test('it offers the reference of a Python package, until the config has one', async () => {
  const project = createProject({ 'pyproject.toml': '', 'src/kiln/__init__.py': '', 'tests/__init__.py': '' });
  const entry = '"reference": [{"python":"../src/kiln","path":"api"}]';
  expect((await init(project)).stderr).toContain(entry);
  project.write({ 'docs/.zeropress/config.json': `{${entry}}` });
  expect((await init(project)).stderr).not.toContain('scaffold-reference');
  expect(await check({ cwd: project.root, env: {}, siteUrl: 'https://example.org' })).toMatchObject({ pages: 2 });
});
