import { buildSite } from '../support/site.js';

const NO_DOCS = { 'docs/index.md': null };

test.each(['properdocs.yml', 'zensical.yml'])('%s is read as mkdocs.yml is', async (name) => {
  const site = await buildSite({
    [name]: 'exclude_docs: secret.md',
    'docs/A_b.md': '# A',
    'docs/secret.md': 'KEPTBACK',
  });
  expect(site.texts('A_b/index.html', 'h1')).toEqual(['A']);
  expect(site.filesWith('KEPTBACK')).toEqual([]);
});

test('zensical.toml gives its project, with the extensions under their dotted names', async () => {
  const site = await buildSite({
    ...NO_DOCS,
    'zensical.toml': `[project]
site_name = "Kiln"
docs_dir = "pages"
nav = [{ "Start" = "index.md" }, "gone.md"]
[project.markdown_extensions.pymdownx.snippets]
base_path = ["parts"]
[project.markdown_extensions.toc.slugify]
object = "pymdownx.slugs.slugify"
`,
    'pages/index.md': '# Home\n\n## Größe Two\n\n--8<-- "a.txt"\n',
    'parts/a.txt': 'Included.\n',
  });
  expect(site.problems()).toEqual(['navigation-entry zensical.toml:4']);
  expect(site.texts('index.html', '.zp-content p')).toEqual(['Included.']);
  expect(site.attributes('index.html', '.zp-content [id]', 'id')).toContain('Größe-Two');
});

test('of two configs in one folder, the first names the source', async () => {
  const site = await buildSite({
    ...NO_DOCS,
    'mkdocs.yml': 'docs_dir: pages',
    '_config.yml': 'theme: minima',
    'pages/index.md': '# Pages\n',
  });
  expect(site.texts('index.html', 'h1')).toEqual(['Pages']);
});

describe('a Gemfile with no config', () => {
  const Gemfile = 'gem "github-pages"\n';

  test('is a Jekyll site beside posts', async () => {
    const site = await buildSite({ ...NO_DOCS, Gemfile, '_posts/2020-01-02-a.md': '---\ntitle: A\n---\n' });
    expect(site.texts('2020/01/02/a.html', 'h1')).toEqual(['A']);
  });

  test('changes nothing elsewhere', async () => {
    const site = await buildSite({ Gemfile, 'docs/a.md': '# {{ page.path }}\n' });
    expect(site.texts('a.html', 'h1')).toEqual(['{{ page.path }}']);
  });
});

test.each([
  ['hack/site', '../../docs'],
  ['.github', '../docs'],
])('a config in %s that names the docs is read', async (folder, way) => {
  const site = await buildSite({
    [`${folder}/mkdocs.yml`]: `docs_dir: ${way}\nexclude_docs: secret.md`,
    'docs/secret.md': '# KEPTBACK',
  });
  expect(site.problems()).toEqual([]);
  expect(site.notices()).toContain(`import-read ${folder}/mkdocs.yml`);
  expect(site.filesWith('KEPTBACK')).toEqual([]);
});
