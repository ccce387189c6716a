import { readFileSync } from 'node:fs';
import { FLAGS, parseArguments } from '../../src/cli/arguments.js';
import { runCli } from '../../src/cli/main.js';
import { readOptions } from '../../src/cli/options.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const cli = (line, env = {}) => runFace(createProject(), env, () => runCli(line.split(' ').filter(Boolean)));

async function optionsOf(args, env = {}) {
  let options;
  await runFace(createProject(), env, () => (options = readOptions(parseArguments(args))));
  return options;
}

test('a value follows its flag after a space or an equals sign', async () => {
  const line = '--source a --site-url=https://a.example/?b=c --strict --drafts=false --audit true --workers 0';
  expect(await optionsOf([...line.split(' '), '--no-cache', '--no-copy-markdown-source'])).toEqual({
    source: 'a',
    siteUrl: 'https://a.example/?b=c',
    strict: true,
    drafts: false,
    audit: true,
    workers: 0,
    cache: false,
    copyMarkdownSource: false,
  });
});

test('the environment stands in for a flag that is absent or empty', async () => {
  const env = {
    ZEROPRESS_PUBLIC_DIR: 'in',
    ZEROPRESS_OUT_DIR: 'out',
    ZEROPRESS_THEME_DIR: 'theme',
    ZEROPRESS_BUILD_PAGES_CONFIG: 'c.json',
    ZEROPRESS_SITE_URL: 'https://a.example',
    ZEROPRESS_SKIP_UNTITLED_MARKDOWN: 'true',
  };
  expect(await optionsOf(['--source', '', '--destination', 'mine', '--theme='], env)).toEqual({
    source: 'in',
    destination: 'mine',
    themePath: 'theme',
    config: 'c.json',
    siteUrl: 'https://a.example',
    skipUntitledMarkdown: true,
  });
});

test.each([
  ['--sorce docs', 'no flag --sorce. Did you mean "--source"?'],
  ['--dest out', 'Did you mean "--destination"?'],
  ['chek', 'Did you mean "check"?'],
  ['serve', 'Did you mean "dev"?'],
  ['constructor', 'The commands are'],
  ['check docs', 'write --source docs'],
  ['--source', '--source needs a value'],
  ['--source --strict', '--source needs a value'],
  ['--source docs', 'A build needs --destination'],
  ['', 'A build needs --source and --destination'],
  ['check --port 1', '--port is for dev'],
  ['check --format xml', 'Choose text or json'],
  ['check --workers -1', 'whole number'],
  ['check --strict=maybe', 'true or false'],
  ['dev --port 70000', '0 to 65535'],
  ['new', 'one path or title'],
])('"%s" fails with its fix', async (line, message) => {
  expect(await cli(line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('the help and the manual name every flag', async () => {
  const { stdout, status } = await cli('dev -h');
  const manual = readFileSync(new URL('../../docs/reference/cli.md', import.meta.url), 'utf8');
  expect(status).toBe(0);
  for (const { name } of FLAGS)
    for (const text of [stdout, manual]) expect(text).toMatch(new RegExp(`--(no-)?${name}\\b`));
});

test("the version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await cli('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
