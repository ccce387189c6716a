import fc from 'fast-check';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createProject } from '../support/project.js';
import { buildProject, CONFIG, page, SVG } from '../support/site.js';

const FILES = {
  'docs/index.md': '# Home\n\n:::include{src="../part.md"}',
  'docs/a.md': '# A\n\n```js\nlet a;\n```',
  'part.md': 'One.',
};
const manifestOf = (project) => JSON.parse(project.read('.zeropress/manifest.json'));
const cachedIn = async (project, options) => (await buildProject(project, options)).report.markdown.cached;

test('only what changed is parsed again: a page, an include, or an option', async () => {
  const project = createProject(FILES);
  expect(await cachedIn(project)).toBe(0);
  expect(await cachedIn(project.write(FILES))).toBe(2);
  expect(await cachedIn(project.write({ 'part.md': 'Two.' }))).toBe(1);
  expect(project.read('_site/index.html')).toContain('Two.');
  expect(await cachedIn(project.write({ [CONFIG]: { markdown: { html: 'trusted' } } }))).toBe(0);
  expect(await cachedIn(project, { cache: false })).toBe(0);
});

test('a damaged cache is ignored and mended', async () => {
  const project = createProject(FILES);
  await buildProject(project);
  const before = manifestOf(project);
  for (const name of project.list('.zeropress/cache')) {
    const path = project.path(`.zeropress/cache/${name}`);
    writeFileSync(path, readFileSync(path, 'latin1').replace(/Home|let/, 'Bad'), 'latin1');
  }
  expect(await cachedIn(project)).toBe(0);
  expect(manifestOf(project)).toEqual(before);
  expect(await cachedIn(project)).toBe(2);
});

test('the cache holds only the present site', async () => {
  const project = createProject({ ...FILES, 'docs/old.md': '# Forgotten', '.zeropress/cache/stray': 'Forgotten' });
  await buildProject(project);
  project.remove('docs/old.md');
  await buildProject(project);
  expect(
    project.list('.zeropress/cache').filter((name) => project.read(`.zeropress/cache/${name}`).includes('Forgotten')),
  ).toEqual([]);
});

test('a cached build equals a cold one after any edits', async () => {
  const text = fc.constantFrom(
    null,
    '# One\n\n[b](b.md#two)',
    '# Two\n\n![i](i.svg)',
    '# Three\n\n:::include{src="../part.md"}',
    '---\ndraft: true\n---\n# Draft',
    '## Untitled',
  );
  const edit = fc.oneof(
    fc.tuple(fc.constantFrom('docs/a.md', 'docs/b.md', 'docs/g/README.md'), text),
    fc.tuple(fc.constant('part.md'), fc.constantFrom(null, 'Part one.', '## Part two')),
    fc.tuple(fc.constant('docs/i.svg'), fc.constantFrom(null, SVG, SVG.replace('8', '9'))),
    fc.tuple(fc.constant('mkdocs.yml'), fc.constantFrom(null, 'site_name: Named')),
  );
  const property = fc.asyncProperty(fc.array(edit, { minLength: 3, maxLength: 6 }), async (edits) => {
    const project = createProject(FILES);
    const outcome = async (cache) => {
      const { report } = await buildProject(project, { cache, inferTitles: true });
      return { diagnostics: report.diagnostics, manifest: report.ok && manifestOf(project) };
    };
    for (const [file, content] of edits) {
      await outcome(true);
      if (content !== null) project.write({ [file]: content });
      else if (existsSync(project.path(file))) project.remove(file);
    }
    expect(await outcome(true)).toEqual(await outcome(false));
  });
  await fc.assert(property, { seed: 20261225, numRuns: 12 });
});

test('a changed or new variable parses only the pages that name it', async () => {
  const project = createProject({
    'docs/index.md': '# Home',
    'docs/a.md': '# A\n\n{{ a }}',
    'docs/b.md': '# B\n\n{{ b }}',
  });
  await buildProject(project);
  expect(await cachedIn(project.write({ [CONFIG]: { variables: { a: 'One' } } }))).toBe(2);
  expect(await cachedIn(project.write({ [CONFIG]: { variables: { a: 'One', b: 'Two' } } }))).toBe(2);
  expect(await cachedIn(project.write({ [CONFIG]: { variables: { a: 'Three', b: 'Two' } } }))).toBe(2);
  expect(project.read('_site/a.html')).toContain('Three');
});

test("a title or a new data file parses only the pages whose Liquid reads the site's list of them", async () => {
  const project = createProject({
    'docs/_config.yml': 'title: Kiln',
    'docs/index.md': page({ title: 'Home' }, '{% for page in site.pages %}{{ page.title }}! {% endfor %}'),
    'docs/a.md': page({ title: 'Old' }),
    'docs/b.md': page({ title: 'B' }, '{{ site.title }}'),
    'docs/c.md': page({ title: 'C' }, '{{ site.data.team.lead }}'),
  });
  await buildProject(project);
  expect(await cachedIn(project.write({ 'docs/a.md': page({ title: 'New' }) }))).toBe(2);
  expect(project.read('_site/index.html')).toContain('New!');
  expect(await cachedIn(project.write({ 'docs/_data/team.yml': 'lead: Ada' }))).toBe(3);
  expect(project.read('_site/c.html')).toContain('Ada');
});
