import { pathToFileURL } from 'node:url';
import { change } from '../support/change.js';
import { createProject } from '../support/project.js';
import { buildProject, CONFIG, page } from '../support/site.js';

const TEXT = 'Put the shelf in first, then close the door and wait until the lamp goes out.\n';

describe('faults', () => {
  test('only the new ones are reported, and the others are counted', async () => {
    const site = await change(
      { 'docs/a.md': '# A\n\n[old](gone.md) [mended](typo.md)\n' },
      { 'docs/a.md': '# A\n\nMore.\n\n[old](gone.md)\n\n[new](slip.md)\n' },
    );
    expect(site.problems()).toEqual(['link-broken docs/a.md:7']);
    expect(site.report.changes.faults).toEqual({ new: 1, old: 1, mended: 1 });
    expect(site.report.warnings).toBe(1);
  });

  test('of two alike, the new one is the one on the new line', async () => {
    const site = await change(
      { 'docs/a.md': '# A\n\nOld [x](gone.md).\n' },
      { 'docs/a.md': '# A\n\nNew [x](gone.md).\n\nOld [x](gone.md).\n' },
    );
    expect(site.problems()).toEqual(['link-broken docs/a.md:3']);
  });

  test('a renamed file keeps its faults, also those whose message names it', async () => {
    const body = `# B\n\n${TEXT}\n[x](gone.md)\n`;
    const site = await change(
      { 'docs/a.md': '# A\n\n[b](b.md#nowhere)\n', 'docs/b.md': body },
      {
        'docs/a.md': '# A\n\n[b](c.md#nowhere)\n',
        'docs/b.md': null,
        'docs/c.md': page({ redirect_from: '/b' }, body),
      },
    );
    expect(site.report.diagnostics).toEqual([]);
    expect(site.report.changes.faults).toEqual({ new: 0, old: 2, mended: 0 });
  });

  test('other advice or another count does not make a fault new', async () => {
    const site = await change(
      { 'docs/a.md': page({ title: 'A', description: 'x '.repeat(100) }, '[x](instal.md)') },
      { 'docs/a.md': page({ title: 'A', description: 'x '.repeat(110) }, '[x](instal.md)'), 'docs/install.md': '# I' },
      { audit: true },
    );
    expect(site.report.diagnostics.filter(({ file }) => file === 'docs/a.md')).toEqual([]);
    expect(site.report.changes.faults.mended).toBe(0);
  });

  test('one that the change causes in an untouched file is new', async () => {
    const site = await change(
      {
        'docs/a.md': '# A\n\n[b](b.md#setup) ![](pic.svg)\n',
        'docs/b.md': '# B\n\n## Setup\n',
        'docs/pic.svg': '<svg/>',
      },
      { 'docs/b.md': '# B\n\n## Install\n', 'docs/pic.svg': null },
    );
    expect(site.report.diagnostics.map(({ code }) => code).sort()).toEqual([
      'anchor-removed',
      'link-anchor',
      'link-file',
    ]);
    expect(site.message('anchor-removed')).toContain('<a id="setup"></a>');
  });

  test('an old error still fails', async () => {
    const site = await change({ 'docs/a.md': 'No title.\n' }, { 'docs/b.md': '# B\n' });
    expect(site.report.ok).toBe(false);
    expect(site.problems()).toEqual([expect.stringContaining('docs/a.md')]);
  });

  test("the ref is read with the ref's config", async () => {
    const site = await change(
      { [CONFIG]: { exclude: ['a.md'] }, 'docs/a.md': '# A\n\n[x](gone.md)\n' },
      { [CONFIG]: {} },
    );
    expect(site.problems()).toEqual(['link-broken docs/a.md:3']);
    expect(site.report.changes.added).toEqual([{ file: 'docs/a.md', title: 'A', url: '/repo/a' }]);
  });

  test('a page that an earlier step makes, and git ignores, is no part of the change', async () => {
    const site = await change(
      {},
      { 'docs/made.md': '# Made\n\n[x](gone.md)\n', 'docs/new/own.md': '# Own\n' },
      { commits: false },
    );
    expect(site.problems()).toEqual([]);
    expect(site.report.changes.added.map(({ file }) => file)).toEqual(['docs/new/own.md']);
  });

  test('a ref whose config is broken is said, and the mending change passes', async () => {
    const site = await change({ [CONFIG]: '{ "site": ' }, { [CONFIG]: {} });
    expect(site.report.ok).toBe(true);
    expect(site.message('since-unreadable')).toContain(CONFIG);
  });

  test('a source that is new or renamed is compared all the same', async () => {
    const old = `# A\n\n${TEXT}\n[x](gone.md)\n`;
    const project = createProject({ 'README.md': '# Read me' }).commit().write({ 'manual/a.md': old }).commit();
    const added = await buildProject(project, { source: 'manual', since: 'HEAD~1' });
    expect(added.report.changes).toMatchObject({ added: [{ file: 'manual/a.md' }], faults: { new: 1 } });
    project.git(['mv', 'manual', 'docs']);
    const renamed = await buildProject(project, { since: 'HEAD' });
    expect(renamed.report.changes).toMatchObject({ added: [], moved: [], faults: { new: 0, old: 1 } });
  });
});

describe('pages and addresses', () => {
  test('pages are added, changed, moved and removed', async () => {
    const site = await change(
      {
        'docs/edit.md': '# Edit\n',
        'docs/whole.md': '# Whole\n\n<!--@include: ./_part.md-->\n',
        'docs/_part.md': 'One.\n',
        'docs/setup.md': `# Setup\n\n${TEXT}`,
        'docs/old.md': '# Old\n',
      },
      {
        'docs/edit.md': '# Edit\n\nMore.\n',
        'docs/_part.md': 'Two.\n',
        'docs/setup.md': null,
        'docs/guide/first steps.md': '# Setup\n\nAll of it is written anew, so git sees no rename.\n',
        'docs/old.md': null,
        'docs/fresh.md': '# Fresh\n',
      },
    );
    const { added, changed, moved, removed } = site.report.changes;
    expect([added, changed, removed].map((pages) => pages.map(({ title }) => title))).toEqual([
      ['Fresh'],
      ['Edit', 'Whole'],
      ['Old'],
    ]);
    expect(moved).toMatchObject([{ from: '/repo/setup', file: 'docs/guide/first steps.md' }]);
    expect(site.problems()).toEqual(['url-removed docs/guide/first steps.md:1', 'url-removed docs/old.md']);
    expect(site.message('url-removed')).toContain('redirect_from: [/setup]');
  });

  test.each([
    ['its redirects', { 'docs/a.md': page({ title: 'A', redirect_from: ['/was, once'] }) }, {}, 'docs/b.md'],
    ['a folder', { 'docs/a/index.md': '# A\n' }, {}, 'docs/b.md'],
    ['the directory style', { 'docs/a.md': '# A\n' }, { routes: { style: 'directory' } }, 'docs/b.md'],
    ['the html style', { 'docs/a.md': '# A\n' }, { routes: { style: 'html' } }, 'docs/b.md'],
    [
      'untranslated copies',
      { 'docs/a.md': '# A\n', 'docs/ko/index.md': '# 집\n' },
      { locales: { en: {}, ko: {} } },
      'docs/b.md',
    ],
    ['a translation', { 'docs/ko/a.md': '# A\n' }, { locales: { en: {}, ko: {} } }, 'docs/ko/b.md'],
  ])('a move is said once, and the line that it gives mends it: %s', async (_, files, config, moved) => {
    const [old] = Object.keys(files);
    const site = await change({ ...files, [CONFIG]: config }, { [old]: null, [moved]: '# A\n' });
    expect(site.problems()).toEqual([`url-removed ${moved}:1`]);
    site.project.write({ [moved]: `---\n${site.message('url-removed').split('\n')[1]}\n---\n# A\n` });
    expect((await buildProject(site.project, { since: 'HEAD~1' })).report.diagnostics).toEqual([]);
  });

  test('a page that becomes a draft is removed, and a redirect in the config mends that', async () => {
    const site = await change({ 'docs/a.md': '# A\n' }, { 'docs/a.md': page({ title: 'A', draft: true }) });
    expect(site.message('url-removed')).toContain('"/a": "/new/page" to "redirects"');
    site.project.write({ [CONFIG]: { redirects: { '/a': '/' } } });
    expect((await buildProject(site.project, { since: 'HEAD~1' })).problems()).toEqual([]);
  });

  test('a whole language is one warning, a listing is a notice, and a picture is nothing', async () => {
    const site = await change(
      {
        [CONFIG]: { locales: { en: {}, ko: {} } },
        'docs/ko/index.md': '# 집\n',
        'docs/a.md': page({ title: 'A', tags: ['one', 'two'] }),
        'docs/unused.svg': '<svg/>',
      },
      { [CONFIG]: {}, 'docs/ko': null, 'docs/a.md': page({ title: 'A', tags: ['one'] }), 'docs/unused.svg': null },
    );
    expect(site.report.diagnostics.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
      expect.stringMatching(/^warning The addresses "\/ko\/", .* more are no longer served/),
      expect.stringMatching(/^notice The address "\/tags\/two\/?" is/),
    ]);
  });
});

describe('the ref', () => {
  test.each(['no-such-ref', '--output=x'])('%s fails by name, and leaves the site', async (since) => {
    const project = createProject({ 'docs/index.md': '# Home' }).commit();
    await buildProject(project);
    const site = await buildProject(project.write({ 'docs/index.md': '# Other' }), { since });
    expect(site.message('since-ref')).toContain(`"${since}"`);
    expect(site.texts('index.html', 'h1')).toEqual(['Home']);
  });

  /** A pull request whose base has gained a fault of its own since the branch left it. */
  function pullRequest() {
    const origin = createProject({ 'docs/index.md': '# Home\n\n[old](old.md)\n' }).commit();
    origin.git(['checkout', '-qb', 'topic']);
    const head = origin.write({ 'docs/a.md': '# A\n\n[new](new.md)\n' }).commit().git(['rev-parse', 'HEAD']);
    origin.git(['checkout', '-q', 'main']);
    const base = origin.write({ 'docs/b.md': '# B\n\n[theirs](theirs.md)\n' }).commit().git(['rev-parse', 'HEAD']);
    origin.git(['checkout', '-qb', 'merged']);
    origin.git(['merge', '-q', '--no-edit', 'topic']);
    const event = createProject({
      event: { pull_request: { base: { sha: base }, head: { sha: head } }, merge_group: { base_sha: base } },
    });
    const env = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_BASE_REF: 'main', GITHUB_EVENT_PATH: event.path('event') };
    const clone = (...flags) => {
      const project = createProject();
      project.git(['clone', '-q', ...flags, pathToFileURL(origin.root).href, '.']);
      return project;
    };
    return { clone, env };
  }

  test.each([
    ['the default shallow checkout', ['--depth=1']],
    ['a checkout two deep', ['--depth=2']],
    ['a whole clone of the branch itself', ['--branch=topic']],
  ])("auto is the pull request's base in %s", async (_, flags) => {
    const { clone, env } = pullRequest();
    const site = await buildProject(clone(...flags), { since: 'auto', env });
    expect(site.problems()).toEqual(['link-broken docs/a.md:3']);
    expect(site.report.changes).toMatchObject({ added: [{ file: 'docs/a.md' }], removed: [] });
  });

  test("auto is the queue's base on merge_group, so an old fault does not block the queue", async () => {
    const { clone, env } = pullRequest();
    const queue = { GITHUB_EVENT_NAME: 'merge_group', GITHUB_EVENT_PATH: env.GITHUB_EVENT_PATH };
    const site = await buildProject(clone('--depth=1'), { since: 'auto', env: queue });
    expect(site.problems()).toEqual(['link-broken docs/a.md:3']);
  });

  test('auto fails under pull_request_target, unless the pull request was checked out', async () => {
    const { clone, env } = pullRequest();
    const options = { since: 'auto', env: { ...env, GITHUB_EVENT_NAME: 'pull_request_target' } };
    const ofBase = await buildProject(clone('--branch=main'), options);
    expect(ofBase.report.ok).toBe(false);
    expect(ofBase.message('since-ref')).toContain('Run this workflow on pull_request');
    expect((await buildProject(clone('--branch=topic'), options)).problems()).toEqual(['link-broken docs/a.md:3']);
  });

  test('auto says what to set where the base is out of reach, and does nothing on a push', async () => {
    const { clone, env } = pullRequest();
    const offline = clone('--depth=1');
    offline.git(['remote', 'remove', 'origin']);
    expect((await buildProject(offline, { since: 'auto', env })).message('since-ref')).toContain('"fetch-depth: 2"');
    const branch = clone('--depth=1', '--branch=topic');
    expect((await buildProject(branch, { since: 'auto', env })).message('since-ref')).toContain('"fetch-depth: 0"');
    const { report } = await buildProject(offline, { since: 'auto', env: { GITHUB_EVENT_NAME: 'push' } });
    expect(report).toMatchObject({ changes: null, warnings: 3 });
  });
});

describe('the fix for a lost address', () => {
  test('keeps the old addresses that the page already has', async () => {
    const text = page({ redirect_from: ['/first'] }, `# B\n\n${TEXT}`);
    const site = await change({ 'docs/second.md': text }, { 'docs/second.md': null, 'docs/third.md': text });
    expect(site.problems()).toEqual(['url-removed docs/third.md:2']);
    expect(site.message('url-removed')).toContain('redirect_from: [/first, /second]');
  });

  test('names where a copied file went, and works as given', async () => {
    const moved = [{ 'docs/a.pdf': TEXT }, { 'docs/a.pdf': null, 'docs/files/a.pdf': TEXT }];
    const [entry] = /"\/a.pdf": "[^"]*"/.exec((await change(...moved)).message('url-removed'));
    const site = await change(moved[0], { ...moved[1], [CONFIG]: `{ "redirects": { ${entry} } }` });
    expect(site.problems()).toEqual([]);
    expect(site.redirectOf('a.pdf.html')).toBe('/repo/files/a.pdf');
  });
});

test('the notice of another site in the repository is no new fault', async () => {
  const site = await change(
    { 'book.toml': '[book]\n', 'src/SUMMARY.md': '- [A](a.md)\n', 'src/a.md': '# A' },
    { 'docs/b.md': '# B' },
  );
  expect(site.notices()).toEqual(['import-other-site book.toml']);
  expect(site.report.changes.faults.new).toBe(0);
});

describe('a submodule', () => {
  const OLD_PAGE = `# A\n\n${TEXT}\n[old](gone.md)\n`;
  function withSubmodule() {
    const project = createProject({ '.gitignore': '_site\n', 'docs/index.md': '# Home\n' }).commit();
    const inner = createProject({ 'a.md': OLD_PAGE, 'same.md': '# Same\n\n[old](lost.md)\n' }).commit();
    project.git(['-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', inner.root, 'docs/sub']);
    return project.commit();
  }
  function moveOn(project, ...commitFlags) {
    project.remove('docs/sub/a.md');
    project.write({ 'docs/sub/b.md': `${OLD_PAGE}\n[new](slip.md)\n` });
    project.git(['-C', 'docs/sub', 'add', '-A']);
    project.git(['-C', 'docs/sub', 'commit', '-qm', 'Move', ...commitFlags]);
    return project.commit();
  }

  test('that was added brings its pages and faults', async () => {
    const { report } = await buildProject(withSubmodule(), { since: 'HEAD~1' });
    expect(report.changes.added.map(({ file }) => file)).toEqual(['docs/sub/a.md', 'docs/sub/same.md']);
    expect(report.changes.faults).toEqual({ new: 2, old: 0, mended: 0 });
  });

  test('that moved on is compared with its earlier commit', async () => {
    const site = await buildProject(moveOn(withSubmodule()), { since: 'HEAD~1' });
    expect(site.problems()).toEqual(['url-removed docs/sub/b.md:1', 'link-broken docs/sub/b.md:7']);
    expect(site.report.changes.faults.old).toBe(2);
  });

  test('whose earlier commit is not in the clone gets a notice', async () => {
    const project = moveOn(withSubmodule());
    project.git(['checkout', '-q', '-b', 'base', 'HEAD~1']);
    project.git(['update-index', '--cacheinfo', `160000,${'1'.repeat(40)},docs/sub`]);
    project.git(['commit', '-qm', 'Unknown']);
    project.git(['checkout', '-q', 'main']);
    expect((await buildProject(project, { since: 'base' })).notices()).toEqual(['since-unreadable docs/sub']);
  });
});
