import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page, SITE_URL, SVG } from '../support/site.js';

const LOCALES = { site: { locale: 'en' }, locales: { en: { label: 'English' }, ko: { label: '한국어' }, ar: {} } };
const canonical = (site, file) => site.attributes(file, 'link[rel=canonical]', 'href')[0].replace(SITE_URL, '');

describe('languages', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite({
      [CONFIG]: LOCALES,
      'docs/guide.md': '# Guide\n\n[more](more.md) [part](more.md#part) [Korean](ko/README.md) [lost](lost.md)',
      'docs/more.md': '# More\n\n## Part',
      'docs/a.svg': SVG,
      'docs/ko/README.md':
        '# 홈\n\n[guide](guide.md) [up](../more.md) [root](/more) [English](../index.md) ![a](a.svg)\n\n> [!NOTE]\n> 글',
      'docs/more.ko.md': page({ slug: '더' }, '# 더 보기'),
    });
  });

  test("links stay in the reader's language, unless they name another", () => {
    const more = '/repo/ko/%EB%8D%94';
    expect(site.links('ko/index.html')).toEqual({ guide: '/repo/ko/guide', up: more, root: more, English: '/repo/' });
    expect(site.links('ko/guide.html')).toMatchObject({ more, part: more });
    expect(site.links('guide.html')).toMatchObject({ more: '/repo/more', Korean: '/repo/ko/' });
    expect(site.attributes('ko/index.html', '.zp-content img', 'src')).toEqual(['/repo/a.svg']);
  });

  test('a fault in an untranslated page is said once', () => {
    expect(site.problems()).toEqual(['link-broken docs/guide.md:3']);
  });

  test('an untranslated page points search engines at the original', () => {
    expect(canonical(site, 'ko/guide.html')).toBe('/guide');
    expect(site.read('sitemap.xml')).not.toContain('/ko/guide');
    expect(site.attributes('more.html', 'link[hreflang]', 'hreflang')).toEqual(['en', 'ko', 'x-default']);
  });

  test('each language has its own direction, strings, sidebar and feed', () => {
    expect(site.attributes('ar/index.html', 'html', 'dir')).toEqual(['rtl']);
    expect(site.texts('ko/index.html', '.zp-alert__title')).not.toEqual(['Note']);
    expect(
      site.attributes('ko/index.html', '.zp-sidebar li a', 'href').filter((url) => !url.startsWith('/repo/ko/')),
    ).toEqual([]);
    expect(site.read('ko/feed.xml')).toContain('<language>ko</language>');
  });
});

test('when the default language has a folder, the root leads there', async () => {
  const site = await buildSite({
    [CONFIG]: LOCALES,
    'docs/index.md': null,
    'docs/en/index.md': '# Home\n\n[a](/a)',
    'docs/en/a.md': '# A',
  });
  expect(site.redirectOf('index.html')).toBe('/repo/en/');
  expect(site.links('ko/index.html')).toEqual({ a: '/repo/ko/a' });
  expect(site.deadLinks()).toEqual([]);
});

describe('versions', () => {
  const VERSIONS = [{ label: '2.x' }, { label: '1.x', ref: 'v1.0.0', path: 'v1' }];
  const tagged = (files) => {
    const project = createProject(files).commit();
    project.git(['tag', 'v1.0.0']);
    return project;
  };

  test('two languages in two versions build under a base path with no dead link', async () => {
    const project = tagged({
      'docs/index.md': '# Home\n\n[guide](guide.md) [root](/guide) ![a](a.svg)',
      'docs/guide.md': '# Guide\n\nThe old way.\n\n:::include{src="../part.md"}',
      'docs/ko/guide.md': '# 안내\n\n[home](../index.md)',
      'docs/gone.md': '# Gone',
      'docs/a.svg': SVG,
      'part.md': 'Old part.',
    });
    project.remove('docs/gone.md');
    project.write({
      [CONFIG]: { ...LOCALES, versions: VERSIONS, menus: { primary: { items: [{ title: 'Added', url: '/added' }] } } },
      'docs/guide.md': '# Guide\n\nThe new way.',
      'docs/added.md': '# Added',
      'part.md': 'New part.',
    });
    const before = project.git(['status', '--porcelain', 'docs']);
    const site = await buildProject(project, { strict: true });

    expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
    expect(site.texts('v1/guide.html', '.zp-content p')).toEqual(['The old way.', 'Old part.']);
    expect(site.links('v1/ko/index.html')).toEqual({ guide: '/repo/v1/ko/guide', root: '/repo/v1/ko/guide' });
    expect(site.attributes('v1/index.html', '.zp-content img', 'src')).toEqual(['/repo/v1/a.svg']);
    expect(['v1/ko/guide.html', 'v1/gone.html'].map((file) => canonical(site, file))).toEqual([
      '/ko/guide',
      '/v1/gone',
    ]);
    expect(site.attributes('ko/guide.html', 'header a', 'href')).toContain('/repo/v1/ko/guide');
    expect(site.attributes('added.html', 'header a', 'href')).toContain('/repo/v1/');
    expect(site.files().filter((file) => /^v1\/.*\.(css|js)$/.test(file))).toEqual([]);
    expect(project.git(['status', '--porcelain', 'docs'])).toBe(before);
  });

  test('faults in an old version are one notice, and do not fail strict', async () => {
    const project = tagged({
      'docs/index.md': 'No title, and [a broken link](x.md).',
      'docs/bad.md': '---\ntitle: A\ndraft: [true\n---\nSECRET',
    });
    project.remove('docs/bad.md');
    const site = await buildProject(project.write({ 'docs/index.md': '# Home', [CONFIG]: { versions: VERSIONS } }), {
      strict: true,
    });
    expect(site.report.ok).toBe(true);
    expect(site.notices()).toEqual([`version-faults ${CONFIG}:8`]);
    expect(site.filesWith('SECRET')).toEqual([]);
  });

  test('a missing ref names the checkout setting', async () => {
    const site = await buildProject(
      createProject({ 'docs/index.md': '# Home', [CONFIG]: { versions: VERSIONS } }).commit(),
    );
    expect(site.problems()).toEqual([`version-ref ${CONFIG}:8`]);
    expect(site.message('version-ref')).toContain('fetch-depth: 0');
  });
});
