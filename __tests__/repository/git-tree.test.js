import { GitTree, resolveCommit } from '../../src/repository/trees/git-tree.js';
import { createProject } from '../support/project.js';

const BINARY = Buffer.from([0, 10, 255, 10, 10]);
const DECOMPOSED = 'docs/cafe\u0301/a b.md';
let project, commit;

beforeAll(() => {
  project = createProject({
    'docs/a.md': 'old',
    'docs/empty.md': '',
    'docs/B.bin': BINARY,
    [DECOMPOSED]: 'é',
  }).commit();
  project.git(['update-index', '--add', '--cacheinfo', `120000,${project.git(['rev-parse', ':docs/a.md'])},link`]);
  project.git(['commit', '-qm', 'Link']);
  project.git(['tag', '-am', 'One', 'v1']);
  project.git(['update-ref', 'refs/remotes/origin/1.x', 'HEAD']);
  commit = project.git(['rev-parse', 'HEAD']);
  project.write({ 'docs/a.md': 'new', 'docs/added.md': '' }).commit();
});

test('a ref is a tag, a hash or a branch on origin, and never an option', () => {
  for (const ref of ['v1', '1.x', 'main~1', commit.slice(0, 10)]) expect(resolveCommit(project.root, ref)).toBe(commit);
  for (const ref of ['', 'v2', '--all', '--output=x', 'v2\nv1', ':/Link']) {
    expect(resolveCommit(project.root, ref)).toBeUndefined();
  }
  expect(resolveCommit(createProject().root, 'v1')).toBeUndefined();
});

test("it lists the commit's files, sorted and composed", () => {
  const tree = new GitTree(project.root, commit);
  expect(tree.list('docs').map(({ name }) => name)).toEqual(['B.bin', 'a.md', 'café', 'empty.md']);
  const paths = ['', 'docs', 'docs/a.md', 'link', 'docs/A.md', 'docs/added.md', '../x', 'docs/a.md/x'];
  expect(paths.map((path) => tree.kind(path))).toEqual(['folder', 'folder', 'file', 'symlink', ...Array(4)]);
  expect(tree.list('absent')).toEqual([]);
});

test.each([true, false])('it reads exact bytes (prefetched: %s)', (isPrefetched) => {
  const tree = new GitTree(project.root, commit);
  const paths = ['docs/B.bin', 'docs/empty.md', 'docs/a.md', 'docs/café/a b.md'];
  if (isPrefetched) tree.prefetch([...paths, 'docs/absent.md', 'docs']);
  expect(paths.map((path) => tree.read(path))).toEqual([BINARY, ...['', 'old', 'é'].map((text) => Buffer.from(text))]);
  expect(tree.size('docs/B.bin')).toBe(5);
  expect(() => tree.read('link')).toThrow('not a file');
});

test('a commit that is not there says how to fetch it', () => {
  expect(() => new GitTree(project.root, '1'.repeat(40)).list('')).toThrow('fetch-depth');
});
