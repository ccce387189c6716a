import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { actionReference } from '../../scripts/docs/action-reference.js';
import { runAction } from '../../src/action/main.js';
import { renderSummary } from '../../src/action/summary.js';
import { SETTINGS } from '../../src/config/options/settings.js';
import { warning } from '../../src/core/diagnostic.js';
import { check } from '../../src/pipeline/build.js';
import { mockApi } from '../support/mock-api.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const shipped = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manifest = load(shipped('action.yml'));
const SITE = 'https://example.github.io/proj';
const BROKEN = { 'docs/index.md': '# Home\n\n[gone](gone.md)' };

/** As the runner does it: defaults applied, inputs in the environment. */
async function action(
  files,
  { project = createProject(), inputs = {}, env = {}, pages = [200, { html_url: SITE, build_type: 'workflow' }] } = {},
) {
  project.write({ ...files, output: '', summary: '' });
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = Object.entries({ ...Object.fromEntries(defaults), token: 'SECRET', ...inputs });
  const variables = {
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...(await mockApi(() => pages)).env,
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: project.root,
    GITHUB_OUTPUT: project.path('output'),
    GITHUB_STEP_SUMMARY: project.path('summary'),
    ...env,
  };
  const { stdout, status } = await runFace(project, variables, runAction);
  const outputs = [...project.read('output').matchAll(/^(.+)<<.+\r?\n(.*)/gm)].map((match) => match.slice(1));
  return {
    project,
    status,
    lines: stdout.split(/\r?\n/),
    summary: project.read('summary'),
    outputs: Object.fromEntries(outputs),
  };
}

test('it builds for the Pages URL, annotates, sums up and sets its outputs', async () => {
  const { project, status, lines, summary, outputs } = await action(BROKEN);
  expect(status).toBe(0);
  expect(lines.filter((line) => line.includes('gone.md'))).toEqual([
    expect.stringMatching(/^::warning title=link-[\w-]+,file=docs\/index\.md,line=3::docs\/index\.md:3: /),
  ]);
  expect(summary).toMatch(/Built 1 page.*gone\.md/s);
  const report = project.path('.zeropress/build-report.json');
  expect(outputs).toEqual({ destination: project.path('_site'), 'site-url': SITE, pages: '1', warnings: '1', report });
  expect(project.list('').filter((path) => project.read(path).includes('SECRET'))).toEqual([]);
});

test('with since, the summary opens with the pages and then the new faults, and every output is set', async () => {
  const project = createProject({ ...BROKEN, 'docs/a.md': '# A <b>', 'docs/b.md': '# B' }).commit();
  project.git(['mv', 'docs/b.md', 'docs/c.md']);
  project.write({ 'docs/a.md': '# A <b>\n\n[slip](slip.md)', 'docs/d.md': '# `<D>`' });
  const { lines, summary, outputs } = await action({}, { project, inputs: { since: 'HEAD' } });
  expect(lines.filter((line) => line.includes('gone.md'))).toEqual([]);
  expect(summary).toMatch(/1 page added.*&lt;D&gt;.*\/proj\/b<\/code> → <code>\/proj\/c.*New faults.*slip\.md/s);
  expect(outputs).toMatchObject({
    'pages-added': '1',
    'pages-changed': '1',
    'pages-moved': '1',
    'pages-removed': '0',
    'faults-old': '1',
  });
  expect(Object.keys(outputs)).toEqual(Object.keys(manifest.outputs));
});

test("an unknown site URL is a warning and the summary's first line, and passes strict", async () => {
  const { status, lines, summary } = await action(
    { 'docs/index.md': '# Home' },
    { inputs: { strict: 'true' }, pages: [403, {}] },
  );
  expect(status).toBe(0);
  expect(lines[0]).toMatch(/^::warning title=site-url-unknown::.*pages: read/);
  expect(
    summary
      .split('\n')
      .map((line) => line.includes('pages: read'))
      .lastIndexOf(true),
  ).toBe(0);
});

test('errors come first, and fail the step', async () => {
  const { status, lines } = await action({ ...BROKEN, 'docs/z.md': 'No title' }, { pages: [404, {}] });
  expect(status).toBe(1);
  expect(lines.join('\n')).toMatch(/^(?:::error .*\n)+(?:::warning .*\n)*(?:::notice .*\n)*Build failed/);
});

test('failing on warnings alone shows an error', async () => {
  const { status, lines } = await action(BROKEN, { inputs: { strict: 'true' } });
  expect([status, lines.at(-2)]).toEqual([1, expect.stringMatching(/^::error::.*strict/)]);
});

test('an empty input falls back to the environment, then to its default', async () => {
  const inputs = { source: '', destination: '', theme: '', 'copy-markdown-source': '' };
  const { project } = await action({ 'pages/index.md': '# Home' }, { inputs, env: { ZEROPRESS_PUBLIC_DIR: 'pages' } });
  expect(project.list('_site')).toContain('index.md');
});

test('a switch that is neither true nor false is named', async () => {
  const { status, lines } = await action(BROKEN, { inputs: { drafts: 'maybe' } });
  expect([status, lines[0]]).toEqual([1, expect.stringMatching(/^::error .*"drafts" is "maybe"/)]);
});

test('the summary stays under 1 MiB and counts what it leaves out', () => {
  const diagnostics = Array.from({ length: 2000 }, () => warning('code', '한<'.repeat(3000)));
  const summary = renderSummary({ ok: false, errors: 0, warnings: 2000, diagnostics });
  const left = 2000 - (summary.split('<tr>').length - 2);
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain(`${left.toLocaleString('en-US')} more problems`);
});

test('action.yml declares the inputs that are read', () => {
  expect(Object.keys(manifest.inputs)).toEqual([...SETTINGS.map(({ name }) => name), 'token']);
});

test("the manual's page is current (run: npm run docs)", () => {
  expect(shipped('docs/reference/action.md')).toBe(actionReference());
});

test("the summary leads with the notice that the generator's site is another folder", async () => {
  const project = createProject({ ...BROKEN, 'book/book.toml': '', 'book/src/SUMMARY.md': '' });
  const summary = renderSummary(await check({ cwd: project.root, env: {} }));
  expect(summary.split('\n')[0]).toMatch(/book\.toml.*set the source to/);
});

test("the summary has the API's changes, and links to a preview only if it is one", async () => {
  const changed = () =>
    createProject({
      'docs/index.md': '# Home',
      'docs/.zeropress/config.json': { reference: [{ python: '../kiln.py', path: 'api' }] },
      'kiln.py': 'def fire(cone): """Fires."""',
    }).commit();
  const files = { 'kiln.py': 'def fire(cone="<b>"): """Fires."""', 'docs/a.md': '# A' };
  const inputs = { since: 'HEAD', 'site-url': 'https://host.example/pr-7' };
  const { summary, outputs, project } = await action(files, {
    project: changed(),
    inputs: { ...inputs, preview: 'true' },
  });
  expect(outputs.changes).toBe(project.path('.zeropress/changes.html'));
  expect(summary).toContain('<a href="https://host.example/pr-7/a">A</a>');
  expect(summary).toMatch(/API changes.*kiln\.fire.*− def fire\(cone\)<br>\+ def fire\(cone.*&lt;b&gt;/s);
  expect((await action(files, { project: changed(), inputs })).summary).not.toContain('<a ');
});
