import { buildSite, CONFIG, page } from '../support/site.js';

const sidebar = (site, file) => site.texts(file, '.zp-sidebar li a');
const neighbours = (site, file) => ['prev', 'next'].map((rel) => site.attributes(file, `a[rel=${rel}]`, 'href')[0]);
const pages = (...names) => Object.fromEntries(names.map((name) => [`docs/${name}.md`, `# ${name.split('/').at(-1)}`]));

test('pages sort by order and number prefix, then naturally, with folders last', async () => {
  const site = await buildSite({
    ...pages('step-10', 'step-2', 'Apple', 'about/team', '02-second'),
    'docs/z.md': page({ order: 1, navigation: { title: 'Short' } }, '# Long'),
    'docs/hidden.md': page({ navigation: false }, '# Hidden'),
    'docs/quiet.md': page({ discoverability: 'delist' }, '# Quiet'),
  });
  expect(sidebar(site, 'apple.html')).toEqual([
    'Home',
    'Short',
    '02-second',
    'Apple',
    'step-2',
    'step-10',
    'About',
    'team',
  ]);
  expect(neighbours(site, 'step-10.html')).toEqual(['/repo/step-2', '/repo/about/team']);
});

test('SUMMARY.md is navigation: parts, nesting, and a warning for an entry with no page', async () => {
  const site = await buildSite({
    ...pages('a', 'b', 'c'),
    'docs/d.md': page({ draft: true }, '# D'),
    'docs/SUMMARY.md':
      '# Summary\n\n[Start](index.md)\n\n# Part\n\n- [Bee](b.md)\n  - [Ay](a.md)\n- [Lost](x.md)\n- [SECRET](d.md)\n- [Later]()\n\n---\n\n[Sea](c.md)\n',
  });
  expect(sidebar(site, 'a.html')).toEqual(['Start', 'Bee', 'Ay', 'Sea']);
  expect(site.texts('a.html', '.zp-sidebar')[0]).toContain('Part');
  expect(site.problems()).toEqual(['navigation-entry docs/SUMMARY.md:9']);
  expect(site.filesWith('SECRET')).toEqual([]);
});

test('a SUMMARY.md with prose is a page', async () => {
  const site = await buildSite({ 'docs/SUMMARY.md': '# Summary\n\nIn short, see [home](index.md).' });
  expect(site.texts('summary.html', 'h1')).toEqual(['Summary']);
});

test('the nav of mkdocs.yml gives sections, their index pages and outside links', async () => {
  const site = await buildSite({
    ...pages('a', 'g/index', 'g/b'),
    'mkdocs.yml':
      'nav:\n  - Group:\n      - g/index.md\n      - g/b.md\n  - First: a.md\n  - Far: https://example.org/\n  - gone.md\n',
  });
  expect(sidebar(site, 'a/index.html')).toEqual(['Group', 'b', 'First', 'Far']);
  expect(site.problems()).toEqual(['navigation-entry mkdocs.yml:7']);
});

test('a collection decides previous and next', async () => {
  const site = await buildSite({
    ...pages('a', 'b', 'c'),
    [CONFIG]: { collections: { tour: { items: ['c.md', 'a.md'] } } },
  });
  expect(neighbours(site, 'a.html')).toEqual(['/repo/c', undefined]);
});

test('in a large site the sidebar stays small, and links alone reach every page', async () => {
  const names = Array.from({ length: 230 }, (_, index) => `flat/p${index}`);
  const site = await buildSite(pages(...names, 'flat/index', 'other/deep/a'));
  const shown = sidebar(site, 'flat/p100.html');
  expect(shown.length).toBeLessThan(60);
  expect(shown).toEqual(expect.arrayContaining(['p99', 'p101', 'Other']));

  const listed = ['flat/contents/index.html', 'flat/contents/page/2/index.html'].flatMap((file) =>
    site.attributes(file, 'main a', 'href'),
  );
  expect(site.attributes('flat/p100.html', '.zp-sidebar a', 'href')).toContain('/repo/flat/contents/');
  expect(listed).toEqual(expect.arrayContaining(names.map((name) => `/repo/${name}`)));
});

test('in a very large site the outer groups of a deep page show only the way to it', async () => {
  const digits = [...'0123456789abcde'];
  const names = digits.flatMap((a) => digits.flatMap((b) => digits.slice(5).map((c) => `top/x${a}/y${b}/z${c}`)));
  const site = await buildSite(pages(...names), { copyMarkdownSource: false });
  const startingWith = (file, letter) => sidebar(site, file).filter((title) => title.toLowerCase().startsWith(letter));

  expect(startingWith('top/x3/y4/z5.html', 'z')).toHaveLength(10);
  expect(startingWith('top/x3/y4/z5.html', 'y')).toHaveLength(15);
  expect(startingWith('top/x3/y4/z5.html', 'x')).toEqual(['X3']);
  expect(site.attributes('top/x3/y4/z5.html', '.zp-sidebar a', 'href')).toContain('/repo/top/');
  expect(startingWith('top/index.html', 'x')).toHaveLength(15);
});

test('each book has its own sidebar, and the home page and the header list them', async () => {
  const site = await buildSite({
    'docs/index.md': null,
    ...pages('manual/a', 'manual/b', 'api/c'),
    'docs/manual/book.yml': 'title: The manual\ndescription: All of it.',
    'docs/manual/SUMMARY.md': '- [Bee](b.md)\n- [Ay](a.md)',
    'docs/api/kb.yml': 'title: The API',
  });
  expect(sidebar(site, 'manual/a.html')).toEqual(['Bee', 'Ay']);
  expect(neighbours(site, 'api/c.html')).toEqual([undefined, undefined]);
  expect(site.attributes('api/c.html', 'header a', 'href')).toContain('/repo/manual/');
  expect(site.texts('index.html', 'main')[0]).toMatch(/The API.*The manual.*All of it\./);
  expect(site.deadLinks()).toEqual([]);
});
