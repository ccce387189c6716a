import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { createProject } from '../support/project.js';

// Workers run only from the bundle, so these tests use it.
const WATCHED_CLI = ['--import', new URL('watch-workers.js', import.meta.url).href, resolve('dist/cli.js')];
const LANGUAGES = ['js', 'python', 'html', 'md', 'yaml', 'sh'];
const pageOf = (number) =>
  `# Page ${number} of {{ kiln }}\n\n${`Some *words* and a [link](p0.md).\n\n\`\`\`${LANGUAGES[number % LANGUAGES.length]}\na = "${number}" # <b>\n\`\`\`\n\n`.repeat(150)}`;
const FILES = {
  // A worker must ask the main thread for a variable.
  'docs/.zeropress/config.json': { variables: { kiln: 'Kiln' } },
  ...Object.fromEntries(Array.from({ length: 40 }, (_, number) => [`docs/p${number}.md`, pageOf(number)])),
};

function buildWith(workers, WORKER_CODE, files = FILES) {
  const project = createProject(files);
  const args = [...WATCHED_CLI, '--source', 'docs', '--destination', '_site', '--workers', String(workers)];
  const env = { ...process.env, WORKER_CODE };
  const result = spawnSync(process.execPath, args, { cwd: project.root, env, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0 });
  const [answers, indexes] = /Workers answered (\d+) times, (\d+)/.exec(result.stdout).slice(1).map(Number);
  return { answers, indexes, manifest: project.read('.zeropress/manifest.json') };
}

let alone;
beforeAll(() => (alone = buildWith(0)));

test('workers do part of the work, and the site is the same bytes', () => {
  const { answers, manifest } = buildWith(2);
  expect(answers).toBeGreaterThanOrEqual(2);
  expect(manifest).toBe(alone.manifest);
});

test.each([
  ['dies at its start', 'throw new Error("dead");'],
  [
    'dies with work in hand',
    'import { parentPort } from "node:worker_threads"; parentPort.on("message", () => process.exit(1));',
  ],
  ['never answers', 'setInterval(() => {}, 1000);'],
])('a worker that %s costs nothing but time', (_, code) => {
  expect(buildWith(2, code)).toMatchObject({ answers: 0, manifest: alone.manifest });
});

describe('a site that is large enough to be indexed on a worker', () => {
  const longPage = (number) =>
    `# Page ${number}\n\n${`## Part\n\n${`Word${number} and more words. `.repeat(400)}\n\n`.repeat(20)}`;
  const files = Object.fromEntries(Array.from({ length: 16 }, (_, number) => [`docs/p${number}.md`, longPage(number)]));

  test('has the same index as without one, also if the worker dies', () => {
    const { manifest } = buildWith(0, undefined, files);
    expect(buildWith(1, undefined, files)).toMatchObject({ manifest, indexes: 1 });
    expect(buildWith(1, 'process.exit(1);', files)).toMatchObject({ manifest, indexes: 0 });
  });
});
