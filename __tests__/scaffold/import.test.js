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
