import { chmodSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { assertWritable, openDestination } from '../../src/output/destination/open-destination.js';
import { createProject } from '../support/project.js';

const MARKER = { 'site/_zeropress/site.json': '{}' };

function publish(project, files = { 'a/b/new.html': 'new' }, destination = 'site') {
  const site = openDestination(project.path(destination));
  for (const [path, content] of Object.entries(files)) site.write(path, content);
  site.commit();
  site.abandon();
}

test.each([
  ['absent', {}, []],
  [
    'empty but for what a host needs',
    { 'site/.git': 'gitdir: x', 'site/.gitkeep': '', 'site/CNAME': 'a' },
    ['.git', 'CNAME'],
  ],
  ['empty but for litter', { 'site/.DS_Store': '', 'site/Thumbs.db': '', 'site/.nojekyll': '' }, []],
  ['marked', { ...MARKER, 'site/old.html': '' }, []],
  ['tagged', { 'site/index.html': '<meta name="generator" content="ZeroPress">' }, []],
  ['tagged by a minifier', { 'site/index.html': '<meta content=ZeroPress name=generator>' }, []],
])('a destination that is %s is replaced', (_, files, kept) => {
  const project = createProject(files);
  publish(project);
  expect(project.list('site')).toEqual([...kept, 'a/b/new.html']);
  expect(readdirSync(project.root)).toEqual(['site']);
});

test.each([
  [{ 'site/notes.txt': 'mine' }, /notes\.txt.*Empty it/],
  [{ 'site/index.html': '<meta name="generator" content="Hugo"> ZeroPress' }, /not a ZeroPress site/],
  [{ 'site/.DS_Store': '', 'site/.env': 'mine' }, /\(\.env\)/],
  [{ site: 'a file' }, /is a file/],
  [{ ...MARKER, 'site/a/demo/.git/HEAD': 'ref' }, /git repository, "a.demo"/],
])('%j is refused and untouched', (files, message) => {
  const project = createProject(files);
  expect(() => publish(project)).toThrow(message);
  expect(project.list('')).toEqual(Object.keys(files).sort());
});

test("someone's files that arrive during the build are not lost", () => {
  const project = createProject();
  const site = openDestination(project.path('site'));
  project.write({ 'site/notes.txt': 'mine' });
  expect(() => site.commit()).toThrow('notes.txt');
  expect(project.list('')).toEqual(['site/notes.txt']);
});

test("the source's CNAME beats the destination's", () => {
  const project = createProject({ 'site/CNAME': 'old' });
  publish(project, { CNAME: 'new' });
  expect(project.read('site/CNAME')).toBe('new');
});

test('an abandoned build leaves nothing behind', () => {
  const project = createProject(MARKER);
  const site = openDestination(project.path('site'));
  site.write('a/b.html', '');
  site.abandon();
  expect(project.list('')).toEqual(Object.keys(MARKER));
  expect(() => site.write('c/d.html', '')).toThrow('was removed');
});

test('missing folders above the destination are made, but not through a file', () => {
  const project = createProject({ file: '' });
  publish(project, { 'a.html': '' }, 'x/y/site');
  expect(project.list('x')).toEqual(['y/site/a.html']);
  expect(() => publish(project, {}, 'file/site')).toThrow('a file and a folder');
});

test.each([[{}], [{ 'far/real/_zeropress/site.json': '' }]])(
  'a symbolic link stays one, and leads to the site',
  (files) => {
    const project = createProject(files);
    symlinkSync(project.path('far/real'), project.path('site'), 'junction');
    publish(project);
    expect(lstatSync(project.path('site')).isSymbolicLink()).toBe(true);
    expect(project.list('far')).toEqual(['real/a/b/new.html']);
  },
);

test('a link in the old site is not followed when that site is deleted', () => {
  const project = createProject({ ...MARKER, 'mine/notes.txt': 'mine' });
  symlinkSync(project.path('mine'), project.path('site/link'), 'junction');
  publish(project);
  expect(project.list('')).toEqual(['mine/notes.txt', 'site/a/b/new.html']);
});

test.each(['../x', 'a/../../../x', '/x', '', 'a/', 'a//b', './a', '.git/config', 'a/.GIT', 'a\0b'])(
  '%j is not written',
  (path) => {
    const project = createProject();
    const site = openDestination(project.path('site'));
    expect(() => site.write(path, '')).toThrow('cannot be a file of the site');
    site.abandon();
    expect(readdirSync(project.root)).toEqual([]);
  },
);

test('a path that the disk refuses is named', () => {
  expect(() => publish(createProject(), { a: '', 'a/b': '' })).toThrow('"a/b" could not be written');
  expect(() => publish(createProject(), { ['n'.repeat(300)]: '' })).toThrow('nnn" could not be written');
});

test.each([...'*?"<>|:\\\t', './', ' /'])('%j in a name is refused on Windows alone', (text) => {
  expect(() => assertWritable(`a${text}b.html`, 'win32')).toThrow(/cannot be a file of the site: Windows/);
  expect(() => assertWritable(`a${text}b.html`, 'linux')).not.toThrow();
});

test.each([0o700, 0o2775])('the destination keeps its mode, %d', (mode) => {
  const project = createProject(MARKER);
  chmodSync(project.path('site'), mode);
  const before = lstatSync(project.path('site')).mode;
  publish(project);
  expect(lstatSync(project.path('site')).mode).toBe(before);
});
