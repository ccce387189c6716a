import { findRepository } from '../../src/repository/find-repository.js';
import { webUrlOf } from '../../src/repository/git/remote.js';
import { createProject } from '../support/project.js';

const URL = 'https://github.com/example/proj';

function cloned(remote = 'git@github.com:example/proj.git') {
  const project = createProject({ 'docs/index.md': '# Home' }).commit();
  if (remote) project.git(['remote', 'add', 'origin', remote]);
  return project;
}

const find = (project, env = {}) => findRepository(project.path('docs'), project.root, env);

const workflow = (project, more = {}) => ({
  GITHUB_WORKSPACE: project.root,
  GITHUB_REPOSITORY: 'example/proj',
  GITHUB_SERVER_URL: 'https://github.com',
  GITHUB_REF: 'refs/heads/release/2',
  GITHUB_SHA: '1'.repeat(40),
  ...more,
});

test.each([
  ['git@github.com:example/proj.git', URL],
  ['github.com:example/proj', URL],
  ['git@github-work:example/proj.git', URL],
  ['ssh://git@ssh.github.com:443/example/proj.git', URL],
  ['git://github.com/example/proj.git/', URL],
  ['git+https://github.com/example/proj.git', URL],
  ['https://someone:SECRET@github.com/example/proj.git?token=SECRET', URL],
  ['https://someone:SE@CRET@github.com/example/proj', URL],
  ['https://git.example.org:8443/team/proj.git', 'https://git.example.org:8443/team/proj'],
  ['ssh://git@git.example.org:2222/a/b/c.git', 'https://git.example.org/a/b/c'],
  ['https://someone:12/SECRET@github.com/example/proj', undefined],
  ['someone:SECRET@github.com:example/proj', URL],
  ['/srv/git/proj.git', undefined],
  ['../proj', undefined],
  ['C:\\git\\proj', undefined],
  ['file:///srv/git/proj', undefined],
  ['javascript://github.com/%0Aalert(1)', undefined],
])('the remote %s is at %s', (remote, expected) => {
  expect(webUrlOf(remote)).toBe(expected);
});

test('links go to the checked-out branch, with encoded paths', () => {
  const project = cloned('https://someone:SECRET@github.com/example/proj.git');
  project.git(['checkout', '-qb', 'fix/#1']);
  const forge = find(project).forge();
  expect(forge).toMatchObject({ label: 'GitHub', url: URL, name: 'proj' });
  expect(forge.fileUrl('src/a b(é)?.ts')).toBe(`${URL}/blob/fix/%231/src/a%20b%28%C3%A9%29%3F.ts`);
  expect(forge.folderUrl('')).toBe(`${URL}/tree/fix/%231`);
  expect(forge.rawUrl('a.png')).toBe(`${URL}/raw/fix/%231/a.png`);
  expect(forge.editUrl('docs/index.md')).toBe(`${URL}/edit/fix/%231/docs/index.md`);
});

test.each([
  ['https://gitlab.com/group/sub/proj', 'GitLab', '/-/blob/main/a', '/-/edit/main/a'],
  ['https://code.example.org/group/sub/proj', 'code.example.org', '/-/blob/main/a', '/-/edit/main/a'],
  ['https://code.example.org/team/proj', 'code.example.org', '/blob/main/a', '/edit/main/a'],
  ['https://bitbucket.org/team/proj', 'Bitbucket', '/src/main/a', '/src/main/a?mode=edit'],
  ['https://codeberg.org/team/proj', 'codeberg.org', '/src/branch/main/a', '/_edit/main/a'],
])('%s has its own addresses', (url, label, file, edit) => {
  const forge = find(cloned(`${url}.git`)).forge();
  expect([forge.label, forge.fileUrl('a'), forge.editUrl('a')]).toEqual([label, url + file, url + edit]);
});

test('the configured repository beats the remote, and may name a branch', () => {
  const repository = find(cloned());
  expect(repository.forge('other/name').fileUrl('a')).toBe('https://github.com/other/name/blob/main/a');
  expect(repository.forge('https://gitlab.com/a/b/-/tree/v/2').editUrl('a')).toBe(
    'https://gitlab.com/a/b/-/edit/v/2/a',
  );
});

test('a detached head goes by its tag, else a branch at that commit, else the commit', () => {
  const project = cloned();
  const commit = project.git(['rev-parse', 'HEAD']);
  project.git(['checkout', '-q', '--detach']);
  expect(find(project).forge().editUrl('a')).toBe(`${URL}/edit/main/a`);
  expect(find(project, { CF_PAGES_BRANCH: 'next' }).forge().editUrl('a')).toBe(`${URL}/edit/next/a`);
  project.git(['branch', '-qD', 'main']);
  expect(find(project).forge().fileUrl('a')).toBe(`${URL}/blob/${commit}/a`);
  project.git(['tag', 'v1']);
  expect(find(project).forge().fileUrl('a')).toBe(`${URL}/blob/v1/a`);
  expect(find(project).forge().editUrl('a')).toBeUndefined();
});

test("a version's ref can be edited only if it is a branch", () => {
  const project = cloned();
  project.git(['tag', 'v1']);
  project.git(['update-ref', 'refs/remotes/origin/1.x', 'HEAD']);
  const editUrls = ['v1', '1.x', 'origin/1.x'].map((ref) => find(project).forge(undefined, ref).editUrl('a'));
  expect(editUrls).toEqual([undefined, `${URL}/edit/1.x/a`, `${URL}/edit/1.x/a`]);
});

test("a pull request links to its branch, and a fork's to its commit", () => {
  const project = cloned();
  project.git(['checkout', '-q', '--detach']);
  const env = workflow(project, { GITHUB_REF: 'refs/pull/7/merge', GITHUB_HEAD_REF: 'topic' });
  expect(find(project, env).forge().editUrl('a')).toBe(`${URL}/edit/topic/a`);
  project.write({ 'event.json': { pull_request: { head: { repo: { full_name: 'fork/proj' } } } } });
  const forge = find(project, { ...env, GITHUB_EVENT_PATH: project.path('event.json') }).forge();
  expect([forge.fileUrl('a'), forge.editUrl('a')]).toEqual([`${URL}/blob/${env.GITHUB_SHA}/a`, undefined]);
});

test("with no git, the workflow's variables tell, on Enterprise Server too", () => {
  const project = createProject({ 'docs/index.md': '# Home' });
  const forge = find(project, workflow(project, { GITHUB_SERVER_URL: 'https://git.example.org' })).forge();
  expect(forge.label).toBe('GitHub');
  expect(forge.editUrl('a')).toBe('https://git.example.org/example/proj/edit/release/2/a');
  expect(find(project).forge()).toBeUndefined();
});

test("the workflow's variables say nothing of another checked-out repository", () => {
  const [workspace, other] = [createProject(), cloned('https://github.com/other/docs')];
  other.git(['checkout', '-q', '--detach']);
  const env = workflow(workspace, { GITHUB_HEAD_REF: 'topic' });
  expect(find(other, env).forge().fileUrl('a')).toBe('https://github.com/other/docs/blob/main/a');
  expect(find(cloned(null), env).forge()).toBeUndefined();
});

describe('a file in a submodule', () => {
  const INNER = 'https://github.com/example/inner';

  function withSubmodule() {
    const [project, inner] = [cloned(), createProject({ 'a/b.md': '# B' }).commit()];
    project.git(['-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', inner.root, 'docs/sub']);
    return Object.assign(project, { inSubmodule: (...args) => project.git(['-C', 'docs/sub', ...args]) });
  }

  test("leads to the submodule's repository, and is edited there only on a branch", () => {
    const project = withSubmodule();
    project.inSubmodule('remote', 'set-url', 'origin', INNER);
    const forge = find(project).forge();
    expect(forge.editUrl('docs/sub/a/b.md')).toBe(`${INNER}/edit/main/a/b.md`);
    expect(forge.rawUrl('docs/sub/a/b.md')).toBe(`${INNER}/raw/main/a/b.md`);
    expect(forge.folderUrl('docs/sub')).toBe(`${INNER}/tree/main`);
    expect(forge.editUrl('docs/subway.md')).toBe(`${URL}/edit/main/docs/subway.md`);
    const asSource = findRepository(project.path('docs/sub'), project.root, {}).forge();
    expect(asSource.editUrl('docs/sub/a/b.md')).toBe(`${INNER}/edit/main/a/b.md`);

    project.inSubmodule('checkout', '-q', '--detach');
    project.inSubmodule('commit', '-qm', 'Pinned', '--allow-empty');
    const pinned = find(project, { CF_PAGES_BRANCH: 'outer' }).forge();
    expect(pinned.editUrl('docs/sub/a/b.md')).toBeUndefined();
    expect(pinned.fileUrl('docs/sub/a/b.md')).toBe(`${INNER}/blob/${project.inSubmodule('rev-parse', 'HEAD')}/a/b.md`);
  });

  test("has no edit link where the submodule has no web page, and leads to the submodule's entry", () => {
    const forge = find(withSubmodule()).forge();
    expect(forge.editUrl('docs/sub/a/b.md')).toBeUndefined();
    expect(forge.fileUrl('docs/sub/a/b.md')).toBe(`${URL}/tree/main/docs/sub`);
  });
});
