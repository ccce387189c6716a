import { load } from 'js-yaml';
import { check } from '../../src/pipeline/build.js';
import { runCli } from '../../src/cli/main.js';
import { createProject } from '../support/project.js';
import { runFace } from '../support/run-face.js';

const create = (project, ...args) => runFace(project, {}, () => runCli(['new', ...args]));
const frontMatter = (project, path) => load(project.read(path).split('---\n')[1]);
const site = (config = {}, more = {}) =>
  createProject({ 'docs/index.md': '# Home', 'docs/.zeropress/config.json': config, ...more });

test.each([
  [['guides/first-steps'], 'guides/first-steps.md', 'First steps'],
  [['docs/guides/02-next.md'], 'guides/02-next.md', 'Next'],
  [['guides/Rate limits'], 'guides/rate-limits.md', 'Rate limits'],
  [['docs/a/b/Use CI/CD now'], 'a/b/use-cicd-now.md', 'Use CI/CD now'],
  [['api/'], 'api/index.md', 'Api'],
  [['page', 'CI/CD: "why" 한글'], 'cicd-why-한글.md', 'CI/CD: "why" 한글'],
  [['faq', '--title', '1.10'], 'faq.md', '1.10'],
])('new %j', async (args, path, title) => {
  const project = site();
  expect(await create(project, ...args)).toMatchObject({ status: 0, output: `Created docs/${path}\n` });
  expect(frontMatter(project, `docs/${path}`)).toEqual({ title });
});

test.each([
  [{}, {}, 'blog'],
  [{}, { 'docs/blog/posts/a.md': '# A' }, 'blog/posts'],
  [{ blogs: { news: {} } }, {}, 'news'],
])("a post is dated and goes to the site's blog", async (config, files, folder) => {
  const project = site(config, files);
  const [, path, date] = /^Created (.*(\d{4}-\d\d-\d\d).*)/.exec((await create(project, 'post', 'Out now!')).stdout);
  expect(path).toBe(`docs/${folder}/${date}-out-now.md`);
  expect(frontMatter(project, path)).toEqual({ title: 'Out now!', date });
  expect(await check({ cwd: project.root, env: {} })).toMatchObject({ ok: true, skipped: [] });
});

test('a page fits its content type', async () => {
  const properties = {
    owner: { type: 'string', minLength: 12 },
    status: { enum: ['draft', 'published'] },
    ticket: { type: 'string', pattern: '^T-\\d+$', examples: ['T-1'] },
    replaces: { format: 'page' },
    decided: { type: 'string', format: 'date' },
    score: { type: 'integer', exclusiveMinimum: 4, multipleOf: 2 },
    share: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 },
    teams: { type: 'array', minItems: 2, uniqueItems: true, items: { type: 'string' } },
    contact: { $ref: '#/$defs/contact' },
    constructor: { type: 'boolean' },
  };
  const $defs = { contact: { type: 'object', required: ['mail'], properties: { mail: { format: 'email' } } } };
  const schema = { allOf: [{ required: Object.keys(properties) }], properties, $defs };
  const project = site({ content_types: { adr: { match: 'decisions/**/adr-*.md', schema } } });
  expect((await create(project, 'adr', 'Use git')).output).toBe('Created docs/decisions/adr-use-git.md\n');
  expect(await check({ cwd: project.root, env: {} })).toMatchObject({ ok: true, warnings: 0, skipped: [] });
});

test('a value that cannot be made up is pointed at', async () => {
  const schema = { required: ['ticket'], properties: { ticket: { pattern: '^T-\\d+$' } } };
  const { status, stderr } = await create(site({ content_types: { bug: { match: 'bugs/*', schema } } }), 'bugs/one');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^docs\/bugs\/one\.md:3: warning: .*ticket/)]);
});

test.each([
  [['index.md'], 'already exists'],
  [['../outside'], 'outside the source'],
  [['.hidden/a'], 'hidden'],
  [['psot', 'Hello'], 'Did you mean "post"?'],
  [['???'], 'No file name'],
])('new %j is refused', async (args, message) => {
  const project = site();
  expect(await create(project, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(project.list('')).toEqual(['docs/.zeropress/config.json', 'docs/index.md']);
  expect(project.read('docs/index.md')).toBe('# Home');
});

test("the page goes where the build looks: in a generator's folder, or at the root of a whole repository", async () => {
  const book = createProject({ 'book.toml': '[book]\n', 'src/SUMMARY.md': '- [A](a.md)\n', 'src/a.md': '# A' });
  expect((await create(book, 'faq')).stdout).toBe('Created src/faq.md\n');
  const whole = createProject({ 'README.md': '# Read me' }).commit();
  expect((await create(whole, 'faq', '--whole-repository')).output).toBe('Created faq.md\n');
});

test.each([
  ['inner/a', { exclude: ['inner'] }, {}, '"exclude" matches it'],
  ['_parts/a', {}, {}, 'underscore'],
  ['inner/a', {}, { 'mkdocs.yml': 'site_name: A\nexclude_docs: inner/' }, '"exclude_docs" matches it'],
])('new %s says that the page would be kept back', async (name, config, files, reason) => {
  expect(await create(site(config, files), name)).toMatchObject({ status: 0, stderr: expect.stringContaining(reason) });
});

test('a folder that exists may be named in words', async () => {
  const project = site({}, { 'docs/how-to/a.md': '# A' });
  expect((await create(project, 'How To/Rate limits')).output).toBe('Created docs/how-to/rate-limits.md\n');
});
