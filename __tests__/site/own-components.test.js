import { serveSite } from '../serve/dev-site.js';
import { createProject } from '../support/project.js';
import { buildProject, buildSite, CONFIG, page } from '../support/site.js';

const own = (name) => `docs/.zeropress/components/${name}`;
const LIST = '{% for p in pages.concat(posts) %}\n- [{{ p.title }}]({{ p.url }})\n{% endfor %}\n';

test('a list names what is published in the language of the page, and nothing that is kept back', async () => {
  const site = await buildSite({
    [CONFIG]: { site: { locale: 'en' }, locales: { en: {}, ko: {} }, blogs: { blog: {} }, exclude: ['out.md'] },
    [own('List.njk')]: LIST,
    'docs/index.md': '# Home\n\n<List />',
    'docs/ko/index.md': '# 집\n\n<List />',
    'docs/a b.md': '# `A` *b* <Badge>new</Badge> {#id}',
    'docs/404.md': '# Lost',
    'docs/out.md': '# Secret',
    'docs/draft.md': page({ title: 'Secret', draft: true }),
    'docs/unlisted.md': page({ title: 'Unlisted', discoverability: 'delist' }),
    'docs/blog/old.md': page({ title: 'Old', date: '2020-01-01' }),
    'docs/blog/new.md': page({ title: 'New | *2*', date: '2021-01-01' }),
    'docs/blog/next.md': page({ title: 'Secret', date: '2999-01-01' }),
  });
  expect(site.problems()).toEqual([]);
  expect(site.filesWith('Secret')).toEqual([]);
  expect(Object.entries(site.links('index.html'))).toEqual([
    ['A b', '/repo/a-b'],
    ['Home', '/repo/'],
    ['New | *2*', '/repo/blog/new'],
    ['Old', '/repo/blog/old'],
  ]);
  expect(site.links('ko/index.html')).toMatchObject({ 'A b': '/repo/ko/a-b', 집: '/repo/ko/' });
});

test("an old version has its own components, styles and data, and today's for the rest", async () => {
  const project = createProject({
    'docs/index.md': '# Home\n\n<Own /> <Later />',
    'docs/plain.md': '# Plain',
    'docs/.zeropress/data/n.yml': '1',
    [own('Own.njk')]: 'old {{ data.n }}',
    [own('Own.css')]: '.old {}',
  }).commit();
  project.git(['tag', 'v1']);
  project.write({
    [CONFIG]: { versions: [{ label: '2' }, { label: '1', ref: 'v1', path: 'v1' }] },
    'docs/.zeropress/data/n.yml': '2',
    [own('Own.njk')]: '\ufeffnew {{ data.n }}\r\n',
    [own('Own.css')]: '.new {}',
    [own('Later.njk')]: 'later',
    [own('Unused.njk')]: '',
    [own('Unused.js')]: 'neverLoaded()',
  });
  const site = await buildProject(project);
  const styleOf = (path) =>
    site.attributes(path, 'link[href*=components]', 'href').map((url) => site.read(url.replace('/repo/', '')));
  expect(
    ['index.html', 'v1/index.html'].map((path) => [...site.texts(path, '.zp-content p'), ...styleOf(path)]),
  ).toEqual([
    ['new 2 later', '.new {}'],
    ['old 1 later', '.old {}'],
  ]);
  expect([styleOf('plain.html'), site.filesWith('neverLoaded'), site.deadLinks()]).toEqual([[], [], []]);
});

test('an edit parses only the pages that read what changed', async () => {
  const project = createProject({
    'docs/index.md': '# Home\n\n<List />',
    'docs/a.md': '# A\n\n<Data />',
    'docs/b.md': '# B\n\n<File />',
    'docs/c.md': '# C\n\n{{< later >}}',
    'docs/.zeropress/data/n.yml': '1',
    'rules.csv': 'name\nfirst',
    [own('List.njk')]: LIST,
    [own('Data.njk')]: '{{ data.n }}',
    [own('File.njk')]: '{% include "_part" %}',
    [own('_part.njk')]: '{{ read("rules.csv")[0].name }}',
  });
  await buildProject(project);
  for (const [files, parsed, path, words] of [
    [{ 'docs/.zeropress/data/n.yml': '22' }, 1, 'a.html', '22'],
    [{ 'rules.csv': 'name\nsecond' }, 1, 'b.html', 'second'],
    [{ [own('_part.njk')]: 'third' }, 1, 'b.html', 'third'],
    [{ [own('later.njk')]: 'fourth' }, 1, 'c.html', 'fourth'],
    [{ 'docs/a.md': '# A\n\nfifth' }, 1, 'a.html', 'fifth'],
    [{ 'docs/a.md': '# Sixth' }, 2, 'index.html', 'Sixth'],
  ]) {
    const site = await buildProject(project.write(files));
    expect([4 - site.report.markdown.cached, site.texts(path, '.zp-content')[0]]).toEqual([
      parsed,
      expect.stringContaining(words),
    ]);
  }
});

test('dev serves a first component, and edits to it, its style and its data', async () => {
  const { project, until } = await serveSite({ 'docs/index.md': '# Home\n\n<Rule />', 'rules/a.json': '"first"' });
  for (const [files, words] of [
    [{ [own('Rule.njk')]: '{{ read("rules/a.json") }} {{ data.n }}' }, 'first'],
    [{ 'rules/a.json': '"second"' }, 'second'],
    [{ 'docs/.zeropress/data/n.yml': 'third' }, 'third'],
    [{ [own('Rule.css')]: 'p {}' }, 'components/Rule.'],
    [{ [own('Rule.njk')]: 'fourth' }, 'fourth'],
  ]) {
    project.write(files);
    await until('/proj/', words);
  }
});

test('a fault that many pages meet is said once, as is a clash of names', async () => {
  const site = await buildSite({
    'docs/a.md': '# A\n\n<Bad />',
    'docs/b.md': '# B\n\n<Bad />',
    [own('Bad.njk')]: '\n{{ 1 | nope }}',
  });
  expect(site.problems()).toEqual([`component-failed ${own('Bad.njk')}:2`]);
  const clash = await buildSite({ [own('a-b.njk')]: '', [own('a_b.njk')]: '' });
  expect(clash.problems()).toEqual([`component-name-clash ${own('a_b.njk')}`]);
});

test("the hidden words of a heading reach neither its id nor another page's list", async () => {
  const site = await buildSite({
    'docs/.zeropress/components/List.njk': LIST,
    'docs/.zeropress/components/Staff.njk': '',
    'docs/index.md': '# Home\n\n<List />',
    'docs/a.md': '# A <Staff><b>quince</b></Staff>',
    'docs/b.mdx': '# B {/* quince */}',
    'docs/c.md': '# C {{< staff >}}quince{{< /staff >}}',
    'docs/d.md': '# GET /pots/{id}',
  });
  expect(site.texts('index.html', '.zp-content li')).toEqual(['A', 'B', 'C', 'GET /pots/{id}', 'Home']);
  expect(site.filesWith('quince')).toEqual([]);
});

test('a file that is no template, and belongs to none, is said', async () => {
  const files = ['Key.njk', 'Key.css', 'key.js', 'note.html', 'README.md'];
  const site = await buildSite({
    'docs/index.md': '# Home',
    ...Object.fromEntries(files.map((name) => [own(name), ''])),
  });
  expect(site.notices()).toEqual(['key.js', 'note.html'].map((name) => `component-file-unread ${own(name)}`));
});

test("a list has the config's variables in each title and description, as the pages do", async () => {
  const site = await buildSite({
    [CONFIG]: { variables: { name: '*Kiln* <2>' } },
    [own('List.njk')]: '{% for p in pages %}\n- {{ p.title }} {{ p.description }}\n{% endfor %}\n',
    'docs/index.md': '# Home\n\n<List />',
    'docs/a.md': page({ title: 'Get {{ name }}', description: 'Of {{ name }}' }),
    'docs/b.md': '# Run `{{ name }}` or {{ name }} {#run}',
  });
  expect(site.texts('index.html', '.zp-content li')).toEqual([
    'Get *Kiln* <2> Of *Kiln* <2>',
    'Run *Kiln* <2> or *Kiln* <2>',
    'Home',
  ]);
});

test('a listed title ends where a hidden tag opens and is never closed', async () => {
  const site = await buildSite({
    [CONFIG]: { components: { Staff: 'hidden' } },
    [own('List.njk')]: LIST,
    'docs/index.md': '# Home\n\n<List />',
    'docs/a.md': '# Plan <Staff /> B <Staff>Secret',
  });
  expect([Object.keys(site.links('index.html')), site.filesWith('Secret')]).toEqual([['Plan B', 'Home'], []]);
});
