import { openWorkingFolder } from '../../src/output/working-folder.js';
import { createProject } from '../support/project.js';

function leaveWorkingFiles(project, folder) {
  const save = openWorkingFolder(project.path(folder));
  for (const name of ['build-pages-config', 'build-report', 'manifest', 'preview-data']) save(`${name}.json`, {});
  project.write({ [`${folder}/cache/documents`]: 'cached' });
}

const changes = (project) => project.git(['status', '--porcelain', '--untracked-files=all']);

test('git ignores the working files, and not a config beside them', () => {
  const project = createProject({ 'README.md': '' }).commit();
  leaveWorkingFiles(project, '.zeropress');
  expect(changes(project)).toBe('');
  expect(changes(project.write({ '.zeropress/config.json': {} }))).toBe('?? .zeropress/config.json');
});

test.each(['.zeropress', 'packages/[a]/.zeropress'])("the user's own .gitignore in %s stays as it is", (folder) => {
  const project = createProject({ [`${folder}/.gitignore`]: 'notes.txt' }).commit();
  leaveWorkingFiles(project, folder);
  expect(changes(project)).toBe('');
  const exclusions = project.read('.git/info/exclude');
  leaveWorkingFiles(project, folder);
  expect(project.read('.git/info/exclude')).toBe(exclusions);
  expect(project.read(`${folder}/.gitignore`)).toBe('notes.txt');
});

test('JSON that is written in pieces is the same as if it were written whole', () => {
  const project = createProject();
  const pages = Array.from({ length: 3000 }, (_, number) => ({ title: `"Töpfe" 🏺 ${number}`, date: undefined }));
  const value = { version: 1, absent: undefined, none: [], files: { 'a"b': null, 2: {} }, list: [undefined], pages };
  openWorkingFolder(project.path('.zeropress'))('manifest.json', value);
  expect(project.read('.zeropress/manifest.json')).toBe(`${JSON.stringify(value)}\n`);
});
