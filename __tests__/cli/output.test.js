import { existsSync } from 'node:fs';
import { jest } from '@jest/globals';
import { runCli } from '../../src/cli/main.js';
import { progressLine } from '../../src/cli/progress.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const BUILD = ['--source', 'docs', '--destination', '_site', '--site-url', 'https://example.org/p'];
const BROKEN = { 'docs/index.md': '# Home\n\n[gone](gone.md)' };
const cli = (project, args, env = {}) => runFace(project, env, () => runCli(args));

test('a build says each problem once, at its place, and its result in one line', async () => {
  const project = createProject(BROKEN);
  const { status, stdout, stderr } = await cli(project, BUILD);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^docs\/index\.md:3: warning: .*gone\.md.* \[link-[\w-]+\]\n$/);
  expect(stdout).toMatch(/^Built 1 page \(\d+ files, .+\) into _site in .+, with 1 warning\.\n$/);
  expect(project.list('_site')).toContain('index.html');
});

test('under strict a warning fails, and says so', async () => {
  const { status, stderr } = await cli(createProject(BROKEN), [...BUILD, '--strict']);
  expect(status).toBe(1);
  expect(stderr).toContain('Build failed with 1 warning, which "strict" does not allow.');
});

test('check reads docs, writes no site, and as JSON prints only its report', async () => {
  const project = createProject(BROKEN);
  const { status, output } = await cli(project, ['check', '--format', 'json']);
  expect(status).toBe(0);
  expect(JSON.parse(output).diagnostics).toContainEqual(expect.objectContaining({ file: 'docs/index.md', line: 3 }));
  expect(existsSync(project.path('_site'))).toBe(false);
});

test('colour can be forced on, and NO_COLOR beats that', async () => {
  const project = createProject(BROKEN);
  expect((await cli(project, BUILD, { FORCE_COLOR: '1' })).stderr).toContain('\x1b[33mwarning');
  expect((await cli(project, BUILD, { FORCE_COLOR: '1', NO_COLOR: '1' })).output).not.toContain('\x1b');
});

test('progress shows only in a terminal and on a long build, and is cleared', () => {
  const draw = (isTTY, milliseconds) => {
    let drawn = '';
    const clock = jest.spyOn(Date, 'now').mockReturnValue(0);
    const line = progressLine({ isTTY, write: (text) => (drawn += text) }, {});
    clock.mockReturnValue(milliseconds);
    line.update({ stage: 'read', done: 1, total: 2 });
    line.clear();
    clock.mockRestore();
    return drawn;
  };
  expect(draw(true, 2000)).toBe('\r\x1b[KReading ############............ 1/2\r\x1b[K');
  expect(draw(true, 100) + draw(false, 2000)).toBe('');
});
