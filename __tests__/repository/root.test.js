import { pathToFileURL } from 'node:url';
import { findRepository } from '../../src/repository/find-repository.js';
import { gitLines } from '../../src/repository/git/git.js';
import { createProject } from '../support/project.js';

const FILES = { 'packages/a/docs/index.md': '# Home' };
const find = (project, cwd, env = {}) => findRepository(project.path('packages/a/docs'), cwd, env);

test("the root is git's top level, even from a package and inside a hook", () => {
  const project = createProject(FILES).commit();
  const expected = { root: project.root, history: 'whole' };
  expect(find(project, project.path('packages/a'))).toMatchObject(expected);
  expect(find(project, project.root, { GIT_DIR: project.path('.git') })).toMatchObject(expected);
});

test('a shallow clone is known', () => {
  const origin = createProject(FILES).commit().write({ more: '' }).commit();
  const clone = createProject();
  clone.git(['clone', '-q', '--depth=1', pathToFileURL(origin.root).href, '.']);
  expect(find(clone, clone.root).history).toBe('shallow');
});

test("with no repository, it is the workspace, the working directory or the source's parent", () => {
  const [project, elsewhere] = [createProject(FILES), createProject().root];
  expect(find(project, project.path('packages'), { GITHUB_WORKSPACE: project.root }).root).toBe(project.root);
  expect(find(project, project.path('packages'), { GITHUB_WORKSPACE: elsewhere }).root).toBe(project.path('packages'));
  expect(find(project, elsewhere)).toMatchObject({ root: project.path('packages/a'), history: 'none' });
});

test('a source that is a checkout inside the repository is a folder of it', () => {
  const project = createProject(FILES).commit();
  project.git(['init', '-q', 'packages/a/docs']);
  expect(find(project, project.root)).toMatchObject({ root: project.root, history: 'none' });
  expect(find(project, project.path('packages/a/docs')).root).toBe(project.path('packages/a/docs'));
});

test('git need not be installed', () => {
  const project = createProject(FILES).commit();
  const repository = find(project, project.root, { PATH: project.root, Path: project.root });
  expect(repository).toMatchObject({ root: project.root, history: 'none' });
  expect(repository.forge('https://github.com/a/b').editUrl('c')).toBe('https://github.com/a/b/edit/main/c');
});

describe('a repository that another user owns', () => {
  // Git's own switch for this. The machine's settings might trust every folder.
  const foreign = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '' };

  test.each(['', 'packages'])('is read if it is checked out at "%s" in the workspace', (path) => {
    const project = createProject(FILES);
    project.git(['init', '-q', '-b', 'next', project.path(path)]);
    project.git(['-C', project.path(path), 'remote', 'add', 'origin', 'https://github.com/a/b']);
    const env = { ...foreign, GITHUB_WORKSPACE: project.root };
    const repository = find(project, project.root, env);
    expect(repository).toMatchObject({ root: project.path(path), history: 'whole', refusal: undefined });
    expect(repository.forge().editUrl('c')).toBe('https://github.com/a/b/edit/next/c');
    expect(gitLines(project.path('packages/a/docs'), ['ls-files', '--others'], { env })).toEqual(['index.md']);
  });

  test('is not read beside or above the workspace, and the cause is given', () => {
    const project = createProject(FILES).commit();
    for (const GITHUB_WORKSPACE of ['', createProject().root, project.path('packages')]) {
      expect(find(project, project.root, { ...foreign, GITHUB_WORKSPACE })).toMatchObject({
        history: 'none',
        refusal: expect.stringContaining('safe.directory'),
      });
    }
  });
});
