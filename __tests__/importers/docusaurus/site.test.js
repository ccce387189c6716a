import { buildSite, page, SVG } from '../../support/site.js';

const SIDEBAR = '.zp-sidebar a';

/** A project in `site/`, with its docs beside it. `classic` and `more` are JavaScript. */
function build(files, { docs = '', classic = '', more = '' } = {}) {
  const preset = `['classic', { docs: { path: '../docs', ${docs} }, ${classic} }]`;
  const config = `import pkg from 'pkg';\nexport default { title: 'Kiln', presets: [${preset}], ${more} };`;
  return buildSite({ 'docs/index.md': null, 'site/docusaurus.config.js': config, ...files });
}

const withSidebars = (sidebars, files, settings) =>
  build({ 'site/sidebars.json': sidebars, ...files }, { docs: `sidebarPath: './sidebars.json'`, ...settings });

describe('what is kept back', () => {
  test('is what Docusaurus does not publish', async () => {
    const site = await build(
      {
        'docs/guide/a.md': '# A',
        'docs/guide/vendor/b.md': '# B',
        'docs/guide/staff/rota.md': '# KEPTBACK',
        'docs/guide/soon.md': page({ draft: true }, '# KEPTBACK'),
        'docs/guide/quiet.md': page({ unlisted: true }, '# Quiet'),
        'docs/guide/notes.txt': 'KEPTBACK',
        'docs/other.md': '# KEPTBACK',
        'site/README.md': '# KEPTBACK',
        'site/blog/2024-01-01-post.md': '# KEPTBACK',
        'site/i18n/fr/docusaurus-plugin-content-docs/current/guide/gone.md': '# KEPTBACK',
      },
      {
        docs: `include: ['guide/**/*.md'], exclude: ['**/staff']`,
        classic: 'blog: false',
        more: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }`,
      },
    );
    expect(site.problems()).toEqual([]);
    expect(site.filesWith('KEPTBACK')).toEqual([]);
    expect(site.files()).toContain('docs/guide/quiet/index.html');
    expect(site.texts('docs/guide/a/index.html', SIDEBAR)).toEqual(['A', 'B']);
  });

  test('is never guessed at', async () => {
    const site = await build({ 'docs/a.md': '# A' }, { docs: `exclude: pkg.isPublic() ? ['a.md'] : []` });
    expect(site.problems()).toEqual(['config-not-evaluated site/docusaurus.config.js']);
    expect(site.message('config-not-evaluated')).toContain('"pkg"');
  });

  test('stops the build where options come from a package', async () => {
    const site = await build({ 'docs/a.md': '# A' }, { docs: '...pkg.shared' });
    expect(site.problems()).toEqual(['config-not-evaluated site/docusaurus.config.js']);
  });
});

describe('a sidebar', () => {
  test('takes every form of item', async () => {
    const main = [
      { Basics: ['first', { type: 'doc', id: 'b', label: 'Bee' }, 'soon'] },
      {
        type: 'category',
        label: 'More things',
        link: { type: 'generated-index' },
        items: ['c', { type: 'ref', id: 'd' }],
      },
      { type: 'link', label: 'Bugs', href: 'https://example.org/' },
    ];
    const site = await withSidebars(
      { main, other: ['d'] },
      {
        'docs/A.md': page({ id: 'first', pagination_next: 'c' }, '# A'),
        'docs/b.md': page({ pagination_next: null }, '# B'),
        'docs/c.md': page({ sidebar_label: 'Sea' }, '# C'),
        'docs/d.md': '# D',
        'docs/soon.md': page({ draft: true }, '# Soon'),
      },
    );
    expect(site.problems()).toEqual([]);
    expect(site.texts('docs/b/index.html', SIDEBAR)).toEqual(['A', 'Bee', 'More things', 'Sea', 'D', 'Bugs']);
    expect(site.texts('docs/d/index.html', SIDEBAR)).not.toContain('Bee');
    expect(site.files()).toContain('docs/category/more-things/index.html');
    expect(site.attributes('docs/first/index.html', 'a[rel=next]', 'href')).toEqual(['/repo/docs/c/']);
    expect(site.select('docs/b/index.html', 'a[rel=next]')).toEqual([]);
  });

  test('that is generated follows positions, prefixes and category files', async () => {
    const site = await build({
      'docs/zinc.md': page({ sidebar_position: 1 }, '# Zinc'),
      'docs/ash.md': '# Ash',
      'docs/03-fire/index.md': '# Fire',
      'docs/03-fire/10-cool.md': '# Cool',
      'docs/03-fire/9-heat.md': '# Heat',
      'docs/clay/_category_.yml': 'label: Clays\nposition: 2\nlink: {type: generated-index, slug: /clays}',
      'docs/clay/red.md': '# Red',
    });
    expect(site.texts('docs/ash/index.html', SIDEBAR)).toEqual(['Zinc', 'Clays', 'Red', 'Fire', 'Heat', 'Cool', 'Ash']);
    expect(site.files()).toEqual(expect.arrayContaining(['docs/clays/index.html', 'docs/fire/heat/index.html']));
  });

  test('that lists missing docs is one warning', async () => {
    const site = await withSidebars({ main: ['a', 'api/x', 'api/y'] }, { 'docs/a.md': '# A' });
    expect(site.problems()).toEqual(['link-broken site/sidebars.json']);
  });
});

test('versions, languages, further docs, the blog and pages keep their addresses', async () => {
  const french = 'site/i18n/fr/docusaurus-plugin-content-docs';
  const site = await withSidebars(
    { main: ['a'] },
    {
      'docs/a.md': '# A next\n\n[Team](/community/team) [Post](/blog/hi) ![](/a.svg)',
      'site/versions.json': ['2.0', '1.0'],
      'site/versioned_docs/version-2.0/a.md': '# A two',
      'site/versioned_docs/version-1.0/a.md': '# A one',
      'site/versioned_sidebars/version-2.0-sidebars.json': {
        main: [{ type: 'category', label: 'Start', link: { type: 'generated-index' }, items: ['a'] }],
      },
      [`${french}/version-2.0/a.md`]: '# A deux',
      [`${french}/version-2.0.json`]: { 'sidebar.main.category.Start': { message: 'Début' } },
      'site/community/team.md': '# Team',
      'site/blog/2024-03-09-post.md': page({ slug: 'hi', authors: 'core' }, '# Hi'),
      'site/blog/authors.yml': 'core: {name: Core team}',
      'site/src/pages/about.md': '# About',
      'site/static/a.svg': SVG,
    },
    {
      more: `i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'de'] },
        plugins: [['content-docs', { id: 'community', path: 'community', routeBasePath: 'community' }]]`,
    },
  );
  expect(site.problems()).toEqual([]);
  const paths = [
    'docs/a',
    'docs/next/a',
    'docs/1.0/a',
    'fr/docs/a',
    'fr/docs/category/start',
    'community/team',
    'blog/hi',
    'about',
  ];
  const titles = paths.flatMap((path) => site.texts(`${path}/index.html`, 'h1'));
  expect(titles).toEqual(['A two', 'A next', 'A one', 'A deux', 'Début', 'Team', 'Hi', 'About']);
  expect(site.read('blog/hi/index.html')).toContain('Core team');
  expect(site.deadLinks()).toEqual([]);
});

test('the header, the branding and the redirects carry over', async () => {
  const site = await build(
    {
      'docs/b.md': page({ sidebar_position: 1 }, '# B'),
      'docs/a.md': '# A',
      'site/static/img/logo.svg': SVG,
      'site/src/pages/play.tsx': 'export default () => <Play />;',
      'site/src/pages/help.js': 'export default () => <Redirect to="/docs/a" />;',
    },
    {
      more: `tagline: 'Fires clay', trailingSlash: false,
        plugins: ['other-plugin', ['@docusaurus/plugin-client-redirects', {
          redirects: [{ from: ['/old'], to: '/docs/a' }],
          createRedirects: (path) => path.replace('/docs/', '/guide/'),
        }]],
        themeConfig: {
          announcementBar: { content: 'Out <b>now</b>: <a href="/docs/a">read_it</a>' },
          navbar: { logo: { src: 'img/logo.svg' }, items: [
            { type: 'docSidebar', sidebarId: 'defaultSidebar', label: 'Docs' },
            { to: 'play', label: 'Play' },
          ] },
        }`,
    },
  );
  expect(site.problems()).toEqual([]);
  expect(site.read('index.html')).toContain('Fires clay');
  expect(site.read('index.html')).toMatch(/Out now: <a href="\/repo\/docs\/a">read_it</);
  expect(site.attributes('docs/a.html', 'header a', 'href')).toContain('/repo/docs/b');
  expect(site.texts('docs/a.html', 'header a')).not.toContain('Play');
  expect(site.attributes('docs/a.html', 'header img', 'src')).toContain('/repo/img/logo.svg');
  const targets = ['old', 'help', 'guide/b'].map((path) => site.redirectOf(`${path}/index.html`));
  expect(targets).toEqual(['/repo/docs/a', '/repo/docs/a', '/repo/docs/b']);
  expect(site.report.diagnostics.map(({ message }) => message).join()).toMatch(/"other-plugin".*React page \/play/);
});

test('a version whose folder is absent is a warning', async () => {
  const site = await build({ 'docs/a.md': '# A', 'site/versions.json': ['2.0'] });
  expect(site.problems()).toEqual(['config-ignored site/docusaurus.config.js']);
  expect(site.message('config-ignored')).toContain('site/versioned_docs/version-2.0');
});

test("the footer keeps its columns, in each language's words", async () => {
  const site = await build(
    {
      'docs/a.md': '# A',
      'site/i18n/fr/docusaurus-plugin-content-docs/current/a.md': '# A',
      'site/i18n/fr/docusaurus-theme-classic/footer.json': { 'link.item.label.Start': { message: 'Début' } },
    },
    {
      more: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
        themeConfig: { footer: { copyright: '<p>Ours.</p><p>All ours.</p>Built with Docusaurus.', links: [{ title: 'Learn', items: [{ label: 'Start', to: 'docs/a' }] }] } }`,
    },
  );
  expect(site.problems()).toEqual([]);
  expect(site.texts('docs/a/index.html', 'footer nav').join()).toMatch(/Learn.*Start/);
  expect(site.read('docs/a/index.html')).toMatch(/Ours\. All ours\.\s*</);
  expect(site.texts('fr/docs/a/index.html', 'footer nav').join()).toMatch(/Learn.*Début/);
});

test("no earlier address of the working version hides a released version's page", async () => {
  const site = await build(
    { 'docs/a.md': '# Next', 'site/versions.json': ['1'], 'site/versioned_docs/version-1/a.md': '# One' },
    { docs: `routeBasePath: '/'` },
  );
  expect(site.texts('a/index.html', 'h1')).toEqual(['One']);
  expect(site.files()).not.toContain('a.html');
});

test('"next" passes over the links in a sidebar', async () => {
  const site = await withSidebars(
    { main: ['a', { type: 'link', label: 'Sea', href: '/docs/c' }, 'b'], other: ['c'] },
    { 'docs/a.md': '# A', 'docs/b.md': '# B', 'docs/c.md': '# C' },
  );
  expect(site.attributes('docs/a/index.html', 'a[rel=next]', 'href')).toEqual(['/repo/docs/b/']);
});

test('where a package chooses the versions, only the latest is published', async () => {
  const site = await build(
    {
      'docs/a.md': '# KEPTBACK',
      'site/versions.json': ['2', '1'],
      'site/versioned_docs/version-2/a.md': '# Two',
      'site/versioned_docs/version-1/a.md': '# KEPTBACK',
    },
    { docs: `onlyIncludeVersions: ['2', '1'].filter((name) => pkg.isSupported(name))` },
  );
  expect([site.texts('docs/a/index.html', 'h1'), site.filesWith('KEPTBACK')]).toEqual([['Two'], []]);
  expect(site.problems()).toEqual(['config-value-unknown site/docusaurus.config.js']);
});

test('docs that a package sets up get the usual addresses, with a warning', async () => {
  const site = await buildSite({
    'docusaurus.config.js': `export default { title: 'Kiln', presets: ['@kiln/preset'] };`,
    'docs/01-a.md': '# A',
  });
  expect(site.texts('docs/a/index.html', 'h1')).toEqual(['A']);
  expect(site.problems()).toEqual(['config-value-unknown docusaurus.config.js']);
});

test('where every version has a path, the blog, the pages and the languages have none', async () => {
  const site = await build(
    {
      'docs/a.md': '# A',
      'site/versions.json': ['1'],
      'site/versioned_docs/version-1/a.md': '# One',
      'site/blog/2024-03-09-hi.md': page({ slug: 'hi' }, '# Hi'),
      'site/src/pages/about.md': '# About',
      'site/i18n/fr/docusaurus-plugin-content-docs/current/a.md': '# Un',
    },
    {
      docs: `lastVersion: 'current', versions: { current: { path: 'v2' } }`,
      more: `i18n: { defaultLocale: 'en', locales: ['en', 'fr'] }`,
    },
  );
  const titles = ['docs/v2/a', 'fr/docs/v2/a', 'blog/hi', 'fr/blog/hi', 'about'].flatMap((path) =>
    site.texts(`${path}/index.html`, 'h1'),
  );
  expect(titles).toEqual(['A', 'Un', 'Hi', 'Hi', 'About']);
  expect(site.files()).toEqual(
    expect.arrayContaining([
      'blog/index.html',
      'blog/archive/index.html',
      'blog/rss.xml',
      'fr/index.html',
      'fr/blog/index.html',
    ]),
  );
  expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
});

test('names and keys that mean something only here lose no page and no order', async () => {
  const site = await build({
    'docs/SUMMARY.md': page({ sidebar_position: 1 }, '# Summary\n\n- [Ash](posts/ash.md)'),
    'docs/posts/ash.md': page({ date: '2020-01-01' }, '# Ash'),
    'docs/posts/bone.md': page({ date: '2021-01-01' }, '# Bone'),
    'docs/soon.md': page({ published: false }, '# Soon'),
    'docs/later.md': page({ draft: true }, '# Later'),
  });
  const next = (path) => site.attributes(`docs/${path}/index.html`, 'a[rel=next]', 'href');
  expect([...next('SUMMARY'), ...next('posts/ash')]).toEqual(['/repo/docs/posts/ash/', '/repo/docs/posts/bone/']);
  expect(site.texts('docs/posts/ash/index.html', SIDEBAR)).toEqual(['Summary', 'Ash', 'Bone']);
  expect(site.notices().filter((said) => said.startsWith('page-doubtful'))).toEqual(['page-doubtful docs/soon.md']);
});
