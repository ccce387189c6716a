import { runCli } from '../../src/cli/main.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';
import { buildProject, CONFIG } from '../support/site.js';

const runImport = (project) => runFace(project, {}, () => runCli(['import']));
const contentsOf = (site) => Object.fromEntries(site.files().map((file) => [file, site.read(file)]));

test("the site is the same without the generator's files, and the user's config keeps its words", async () => {
  const project = createProject({
    'mkdocs.yml':
      'site_name: Theirs\nsite_description: Told\nexclude_docs: inner.md\nnav:\n  - Bee: b.md\n  - index.md\n',
    [CONFIG]: '{\n  // Mine\n  "site": { "title": "Ours" }\n}\n',
    'docs/index.md': '# Home',
    'docs/b.md': '!!! note\n    Text.',
    'docs/inner.md': '# SECRET',
  });
  const before = contentsOf(await buildProject(project));
  expect(await runImport(project)).toMatchObject({ status: 0, stderr: expect.stringContaining('can go: mkdocs.yml') });
  const written = project.read(CONFIG);
  expect(written).toMatch(/\/\/ Mine.*"title": "Ours".*"description": "Told"/s);
  await runImport(project);
  expect(project.read(CONFIG)).toBe(written);

  project.remove('mkdocs.yml');
  const site = await buildProject(project);
  expect(contentsOf(site)).toEqual(before);
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('with no generator it says so, and writes nothing', async () => {
  const project = createProject({ 'docs/index.md': '# Home' });
  expect(await runImport(project)).toMatchObject({ status: 1, stderr: expect.stringContaining('import-nothing') });
  expect(project.list('')).toEqual(['docs/index.md']);
});

const EXCLUDING = { 'docs/index.md': '# Home', 'docs/.vitepress/config.js': `export default { srcExclude: ['a/**'] }` };

test("it only adds to the user's file, and keeps its comments, indentation, line ends and mark", async () => {
  const own = ['\ufeff{', '\t"exclude": [ // All of them', '\t\t"mine.md" // Asked for', '\t] // Last', '}', ''];
  const project = createProject({ ...EXCLUDING, [CONFIG]: own.join('\r\n') });
  await runImport(project);
  const lines = project.read(CONFIG).split('\r\n');
  expect(lines.slice(0, 5)).toEqual([own[0], own[1], '\t\t"a/**",', own[2], '\t], // Last']);
  expect(lines.filter((line) => /\n|^ /.test(line))).toEqual([]);
  expect((await buildProject(project)).problems()).toEqual([]);
});

test.each(['{}', '{"exclude":["b"],}', '{ "dialect": "vitepress", "exclude": [/* None */] }'])(
  'it adds to a config that is %j',
  async (own) => {
    const project = createProject({ ...EXCLUDING, [CONFIG]: own, 'docs/a/b.md': '# SECRET' });
    await runImport(project);
    project.remove('docs/.vitepress');
    const site = await buildProject(project);
    expect([site.problems(), site.filesWith('SECRET')]).toEqual([[], []]);
  },
);

test('a write that fails leaves the config whole, and no file is said to be spare', async () => {
  const project = createProject({ ...EXCLUDING, [CONFIG]: '{}', [`${CONFIG}.${process.pid}.tmp/in-the-way`]: '' });
  const { status, stderr } = await runImport(project);
  expect([status, project.read(CONFIG), stderr.includes('can go')]).toEqual([1, '{}', false]);
});

test('a file that a page reads must stay', async () => {
  const project = createProject({ ...EXCLUDING, 'docs/index.md': '# Home\n\n<<< ./.vitepress/config.js' }).commit();
  const { stderr } = await runImport(project);
  expect(stderr).toMatch(/must stay[^:]*: docs\/\.vitepress\/config\.js/);
  expect(stderr).not.toContain('can go');
});
