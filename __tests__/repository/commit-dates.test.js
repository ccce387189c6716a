import { pathToFileURL } from 'node:url';
import { commitDates } from '../../src/repository/git/commit-dates.js';
import { createProject } from '../support/project.js';

const year = (number) => `${number}-01-01T12:00:00.000Z`;
const datesOf = async (project, ...rest) => {
  const { dates, gap } = await commitDates(project.root, ...rest);
  expect(gap).toBeUndefined();
  return Object.fromEntries(dates);
};

test('each file has the time of its last commit, in UTC', async () => {
  const project = createProject({ 'docs/a.md': '1', 'docs/b.md': '1', 'README.md': '1', 'other.md': '1' });
  const first = project.commit('2020-01-01T21:00:00+09:00').git(['rev-parse', 'HEAD']);
  project.write({ 'docs/b.md': '2' }).commit(year(2021));
  project.git(['config', 'log.showRoot', 'false']);
  const expected = { 'docs/a.md': year(2020), 'docs/b.md': year(2021), 'README.md': year(2020) };
  expect(await datesOf(project, ['docs', 'README.md'])).toEqual(expected);
  expect(await datesOf(project, [''])).toEqual({ ...expected, 'other.md': year(2020) });
  expect(await datesOf(project, ['docs/b.md'], first)).toEqual({ 'docs/b.md': year(2020) });
});

test('a move keeps a date, unless it also changes the file', async () => {
  const project = createProject({ 'doc/a.md': 'a', 'doc/b.md': 'b', 'doc/c.md': 'c' }).commit(year(2020));
  project.write({ 'doc/b.md': 'b2' }).commit(year(2021)).git(['mv', 'doc', 'docs']);
  project.commit(year(2022)).git(['mv', 'docs/a.md', 'docs/x.md']);
  project.git(['mv', 'docs/c.md', 'docs/y.md']);
  project.write({ 'docs/y.md': 'c2' }).commit(year(2023)).write({ 'docs/a.md': 'new' }).commit(year(2024));
  expect(await datesOf(project, ['docs'])).toEqual({
    'docs/a.md': year(2024),
    'docs/b.md': year(2021),
    'docs/x.md': year(2020),
    'docs/y.md': year(2023),
  });
});

test('odd names come back as they are, composed', async () => {
  const odd = process.platform === 'win32' ? [] : ['\nfirst.md', 'a"\t\\*.md'];
  const names = ['한글 #1.md', '1600000000', 'cafe\u0301.md', '[d]/a.md', 'd/a.md', ...odd];
  const project = createProject(Object.fromEntries(names.map((name) => [name, name]))).commit(year(2020));
  expect(await datesOf(project, [''])).toEqual(Object.fromEntries(names.map((name) => [name.normalize(), year(2020)])));
  expect(Object.keys(await datesOf(project, ['[d]', 'café.md']))).toEqual(['[d]/a.md', 'café.md']);
});

test('a merge dates only what it changed itself', async () => {
  const project = createProject({ 'a.md': '1', 'b.md': '1', 'c.md': '1' }).commit(year(2020));
  project.git(['checkout', '-qb', 'side']);
  project.write({ 'a.md': '2' }).commit(year(2021)).git(['checkout', '-q', 'main']);
  project.write({ 'b.md': '2' }).commit(year(2022)).git(['merge', '--no-commit', 'side']);
  project.write({ 'c.md': '2' }).commit(year(2023));
  expect(await datesOf(project, [''])).toEqual({ 'a.md': year(2021), 'b.md': year(2022), 'c.md': year(2023) });
});

test('a log longer than one read of the pipe loses nothing', async () => {
  const names = Array.from({ length: 700 }, (_, index) => `${'한'.repeat(40)}${index}.md`);
  const project = createProject(Object.fromEntries(names.map((name) => [name, '']))).commit();
  expect(Object.keys(await datesOf(project, [''])).sort()).toEqual(names.sort());
});

test('there are no dates where git cannot tell', async () => {
  const project = createProject({ 'a.md': '' });
  expect(await datesOf(project, [''])).toEqual({});
  expect(await datesOf(project.commit(), [''], 'absent')).toEqual({});
  expect(await datesOf(project, [])).toEqual({});
});

test('a clone without old files has every date, and one without old folders says why it has not', async () => {
  const origin = createProject({ 'docs/a.md': '1', 'docs/b.md': '1' }).commit(year(2020));
  origin.write({ 'docs/b.md': '2' }).commit(year(2021)).git(['config', 'uploadpack.allowFilter', 'true']);
  const [blobless, treeless] = ['blob:none', 'tree:0'].map((filter) => {
    const clone = createProject();
    clone.git(['clone', '-q', `--filter=${filter}`, pathToFileURL(origin.root).href, '.']);
    return clone;
  });
  expect(await datesOf(blobless, ['docs'])).toEqual({ 'docs/a.md': year(2020), 'docs/b.md': year(2021) });
  origin.remove('.git');
  const { dates, gap } = await commitDates(treeless.root, ['docs']);
  expect(dates.has('docs/a.md')).toBe(false);
  expect(gap).toContain('blob:none');
});
