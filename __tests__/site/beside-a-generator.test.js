import { buildSite, page, SVG } from '../support/site.js';

const MKDOCS = { 'mkdocs.yml': 'site_name: Kiln\n' };
const JEKYLL = { 'docs/_config.yml': 'title: Kiln\n' };

test('an earlier address that differs only in case redirects, and is no clash', async () => {
  const site = await buildSite({ ...JEKYLL, 'docs/CHANGELOG.md': '# Changes\n' });
  expect(site.problems()).toEqual([]);
  expect(site.texts('CHANGELOG.html', 'h1')).toEqual(['Changes']);
  if (process.platform === 'linux') expect(site.redirectOf('changelog.html')).toBe('/repo/CHANGELOG.html');
});

test('a link in pasted text starts from the page that includes it, and else from its own file', async () => {
  const site = await buildSite({
    ...MKDOCS,
    'docs/guide/index.md': '# Guide\n\n--8<-- "README.md"\n\n--8<-- "docs/parts/more.md"\n',
    'README.md': '[help](help.md) [root](docs/index.md)\n',
    'help.md': '# Only in the repository\n',
    'docs/guide/help.md': '# Help\n',
    'docs/parts/more.md': '# More\n\n[both](help.md)\n',
    'docs/parts/help.md': '# Another\n',
  });
  expect(site.problems()).toEqual([]);
  expect(site.links('guide/index.html')).toEqual({
    help: '/repo/guide/help/',
    root: '/repo/',
    both: '/repo/guide/help/',
  });
});

test('a link that names no file starts from the address of its page', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'permalink: pretty\n',
    'docs/start.md': '# Start\n',
    'docs/de/start.md': '# Anfang\n',
    'docs/de/law.md': '# Recht\n\n[start](../start/#anfang)\n',
  });
  expect(site.problems()).toEqual([]);
  expect(site.links('de/law/index.html')).toEqual({ start: '/repo/de/start/#anfang' });
});

test('a link to another site of the host is kept, and a missing file still warns', async () => {
  const site = await buildSite({ ...JEKYLL, 'docs/a/b.md': '# B\n\n[api](../../api/x.html#y)\n[gone](../x.html)\n' });
  expect(site.links('a/b.html').api).toBe('../../api/x.html#y');
  expect(site.notices()).toContain('link-above-site docs/a/b.md:3');
  expect(site.problems()).toEqual(['link-broken docs/a/b.md:4']);
});

test('links into a reference that was not generated add no warning to its own', async () => {
  const site = await buildSite({
    ...MKDOCS,
    'docs/index.md': '# Home\n\n[fire](api.md#kiln.Kiln.fire)\n',
    'docs/api.md': '# API\n\n::: kiln.Kiln\n',
  });
  expect(site.problems()).toEqual(['foreign-syntax docs/api.md:3']);
  expect(site.notices()).toContain('link-anchor-generated docs/index.md:3');
});

test("front matter that is a theme's own is no warning", async () => {
  const site = await buildSite({
    ...JEKYLL,
    'docs/a.md': page({ title: 'A', meta: 'Town', related: ['metrics'], image: 'theirs.png' }),
  });
  expect(site.problems()).toEqual([]);
});

test('a heading beyond ASCII is found by its letters, unless two share them', async () => {
  const site = await buildSite({
    'docs/index.md':
      '# Home\n\n## Été：l’ＡＰＩ\n\n## が、あ\n\n## が・あ\n\n[one](#%C3%A9t%C3%A9_l-api)\n[two](#が_あ)\n[three](#か-あ)\n',
  });
  expect(decodeURI(site.links('index.html').one)).toBe(`#${site.attributes('index.html', '.zp-content h2', 'id')[0]}`);
  expect(site.problems()).toEqual(['link-anchor docs/index.md:10', 'link-anchor docs/index.md:11']);
});

test("a translation may use a picture that lies beside the languages' folders", async () => {
  const site = await buildSite({
    'mkdocs.yml':
      'plugins:\n  - i18n:\n      languages:\n        - {locale: en, default: true}\n        - {locale: it}\n',
    'docs/index.md': null,
    'docs/en/index.md': '# Home\n',
    'docs/it/index.md': '# Casa\n\n![A](assets/a.svg)\n',
    'docs/assets/a.svg': SVG,
  });
  expect(site.problems()).toEqual([]);
  expect(site.attributes('it/index.html', '.zp-content img', 'src')).toEqual(['/repo/assets/a.svg']);
});

test.each([[MKDOCS], [JEKYLL]])("a link may name another page's footnote by its label", async (config) => {
  const site = await buildSite({
    ...config,
    'docs/index.md': '# Home\n\n[note](a.md#fn:why)\n',
    'docs/a.md': '# A\n\nText[^why]\n\n[^why]: Because.\n',
  });
  expect([...site.problems(), ...site.deadLinks()]).toEqual([]);
});

describe.each([
  ['MkDocs', MKDOCS],
  ['Jekyll', JEKYLL],
  ['mdBook', { 'book.toml': '[book]\nsrc = "docs"\n', 'docs/SUMMARY.md': '- [Home](index.md)\n- [A](a.md)\n' }],
])('front matter that %s does not mind', (_name, config) => {
  const withPage = (frontMatter) => buildSite({ ...config, 'docs/a.md': `---\n${frontMatter}\n---\nWords of A.\n` });

  test.each([
    ['title: A\nstatus: accepted\npath: /users/{id}?all', []],
    ['title: A\n\ttags: b', ['data-syntax docs/a.md:3']],
  ])('loses no page: %j', async (frontMatter, problems) => {
    const site = await withPage(frontMatter);
    expect(site.problems()).toEqual(problems);
    expect(site.filesWith('Words of A.')).toContainEqual(expect.stringMatching(/^a(?:\/index)?\.html$/));
  });

  test('still stops the build if it may be keeping the page back', async () => {
    const { report } = await withPage('title: A\n\tpublished: false');
    expect(report.diagnostics).toContainEqual(expect.objectContaining({ code: 'data-syntax', severity: 'error' }));
  });
});

test.each([[MKDOCS], [JEKYLL]])('a plain index.html stays the home page', async (config) => {
  const html = '<!doctype html><h1 id="start">Landing</h1>';
  const site = await buildSite({
    ...config,
    'docs/index.md': null,
    'docs/index.html': html,
    'docs/a.md': '# A\n\n[home](/#start)\n',
  });
  expect(site.read('index.html')).toBe(html);
  expect(site.problems()).toEqual([]);
  expect(site.notices()).not.toContain('file-replaced docs/index.html');
});
