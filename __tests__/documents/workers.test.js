import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../support/project.js';

// Workers run only from the bundle, so these tests use it.
const LANGUAGES = ['js', 'python', 'html', 'md', 'yaml', 'sh'];
const pageOf = (number) =>
  `# Page ${number}\n\n${`Some *words* and a [link](p0.md).\n\n\`\`\`${LANGUAGES[number % LANGUAGES.length]}\na = "${number}" # <b>\n\`\`\`\n\n`.repeat(150)}`;
const FILES = Object.fromEntries(Array.from({ length: 60 }, (_, number) => [`docs/p${number}.md`, pageOf(number)]));

function manifestOf(workers, home = process.cwd()) {
  const project = createProject(FILES);
  const args = [join(home, 'dist/cli.js'), '--source', 'docs', '--destination', '_site', '--workers', String(workers)];
  expect(spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8' })).toMatchObject({ status: 0 });
  return project.read('.zeropress/manifest.json');
}

let alone;
beforeAll(() => (alone = manifestOf(0)));

test('the site is the same bytes with any number of workers', () => {
  expect(manifestOf(3)).toBe(alone);
});

test.each([
  ['dies at its start', 'throw new Error("dead");'],
  [
    'dies with work in hand',
    'import { parentPort } from "node:worker_threads"; parentPort.on("message", () => process.exit(1));',
  ],
  ['never answers', 'setInterval(() => {}, 1000);'],
])('a worker that %s costs nothing but time', (_, code) => {
  const home = createProject({ 'package.json': { type: 'module' } });
  for (const folder of ['dist', 'theme-docs']) cpSync(folder, home.path(folder), { recursive: true });
  writeFileSync(home.path('dist/worker.js'), code);
  expect(manifestOf(2, home.root)).toBe(alone);
});
