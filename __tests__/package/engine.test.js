import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProject } from '../support/project.js';

/** V8's version tag is a hash of its flags, among other things. */
function afterBuilding(call) {
  const project = createProject({ 'docs/index.md': '# Home' });
  const script = `
    import { cachedDataVersionTag } from 'node:v8';
    import * as core from '${pathToFileURL(resolve('dist/core/index.js'))}';
    const before = cachedDataVersionTag();
    await core.${call};
    console.log(cachedDataVersionTag() === before ? 'flags kept' : 'flags set');`;
  const options = { cwd: project.root, encoding: 'utf8', env: { PATH: process.env.PATH } };
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], options);
  expect(project.list('_site')).toContain('index.html');
  return stdout + stderr;
}

test("the library leaves V8's flags alone", () => {
  expect(afterBuilding('build()')).toContain('flags kept');
});

test.each([
  ['CLI', "runCli(['--source', 'docs', '--destination', '_site'])"],
  ['Action', 'runAction()'],
])('the %s sets only flags that V8 knows', (_, call) => {
  const printed = afterBuilding(call);
  expect(printed).toContain('flags set');
  expect(printed).not.toMatch(/unrecognized flag|illegal value/);
});
