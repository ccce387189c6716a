import { buildSite, page, SVG } from '../../support/site.js';

const CONFIG = `title: Kiln
baseurl: /kiln
exclude: [internal]
collections:
  guides: {output: true}
  people: {}
defaults:
  - {scope: {path: later}, values: {published: false}}
`;
const LISTS = `{% for p in site.pages %}{{ p.title }} {{ p.content | size }};{% endfor %}
{% for p in site.documents %}{{ p.title }} {{ p.excerpt }};{% endfor %}
{% for f in site.static_files %}{{ f.path }};{% endfor %}`;

describe('a site with all that Jekyll keeps back', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite({
      'docs/_config.yml': CONFIG,
      'docs/index.md': page({ title: 'Home', layout: 'home' }, '![A]({{ site.baseurl }}/guides/a.svg)'),
      'docs/lists.html': page({ title: 'Lists', status: 'accepted' }, LISTS),
      'docs/plain.html': '<p>{{ copied }}</p>',
      'docs/moved.md': page({ redirect_to: 'https://elsewhere.example/' }),
      'docs/sub/README.md': '# Sub\n',
      'docs/_guides/clay.md': page({ title: 'Clay', redirect_from: '/mud/' }),
      'docs/_guides/a.svg': SVG,
      'docs/_people/ann.md': page({ title: 'Ann' }, 'Throws *pots*.'),
      'docs/_posts/2024-03-09-hot.md': page({ title: 'Hot' }, 'First.\n\nSecond.'),
      'docs/_people/bob.md': page({ title: 'KEPTBACK', published: false }),
      'docs/_posts/2024-03-10-no.md': page({ title: 'KEPTBACK', published: false }),
      'docs/_posts/2999-01-01-soon.md': page({ title: 'KEPTBACK' }),
      'docs/_guides/soon.md': page({ title: 'KEPTBACK', date: '2999-01-01' }),
      'docs/_drafts/idea.md': page({ title: 'KEPTBACK' }),
      'docs/later/a.md': page({ title: 'KEPTBACK' }),
      'docs/internal/KEPTBACK.txt': '',
      'docs/_layouts/a.html': 'KEPTBACK',
      'docs/style.scss': 'KEPTBACK',
      'docs/feed.json': page({}, 'KEPTBACK'),
    });
  });

  test('publishes none of it, in pages or through Liquid', () => {
    expect(site.problems()).toEqual([]);
    expect([...site.filesWith('KEPTBACK'), ...site.filesWith('_config'), ...site.filesWith('_people')]).toEqual([]);
    expect(site.notices()).toContain('file-left-out docs/feed.json');
  });

  test('lists the rest, with the members of a collection that has no output', () => {
    const [text] = site.texts('lists.html', '.zp-content');
    expect(text).toMatch(/Ann Throws pots\. ?;.*Hot First\. ?;/);
    expect(text).toContain('/plain.html;');
  });

  test('keeps every address', () => {
    const files = ['guides/clay.html', 'guides/a.svg', '2024/03/09/hot.html', 'sub/index.html', 'sub/README.html'];
    expect(site.files()).toEqual(expect.arrayContaining(files));
    expect(site.read('plain.html')).toBe('<p>{{ copied }}</p>');
    expect(site.redirectOf('mud/index.html')).toMatch(/\/repo\/guides\/clay\.html$/);
    expect(site.redirectOf('moved.html')).toBe('https://elsewhere.example/');
    expect(site.links('index.html')).toEqual({ Hot: '/repo/2024/03/09/hot.html' });
    expect(site.deadLinks()).toEqual([]);
  });
});

test('builds the sidebar from parent and nav_order', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'theme: just-the-docs\nnav_external_links: [{title: Chat, url: "https://chat.example/"}]',
    'docs/index.md': page({ title: 'Home', nav_order: 1 }),
    'docs/a.md': page({ title: 'Zinc', nav_order: 10 }),
    'docs/b.md': page({ title: 'Clay', nav_order: 2, child_nav_order: 'desc' }),
    'docs/c.md': page({ title: 'Ash' }),
    'docs/d.md': page({ title: 'Use', parent: 'Clay' }),
    'docs/e.md': page({ title: 'Use', parent: 'Zinc' }),
    'docs/f.md': page({ title: 'Deep', parent: 'Use', grand_parent: 'Zinc' }),
    'docs/g.md': page({ title: 'Buy', parent: 'Clay' }),
    'docs/h.md': page({ title: 'Hidden', nav_exclude: true }),
    'docs/i.md': page({ title: 'Itself', parent: 'Itself' }),
  });
  expect(site.texts('index.html', '.zp-sidebar li a').join(' ')).toBe('Home Clay Use Buy Zinc Use Deep Ash Chat');
});

test('builds the sidebar and the header from lists in _data', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'permalink: pretty',
    'docs/_data/navigation.yml': `main: [{title: Start, url: /docs/b/}]
docs:
  - title: Group
    children: [{title: Second, url: /docs/b/}, a, {title: Gone, url: /gone/}]`,
    'docs/docs/a.md': page({ title: 'A' }),
    'docs/docs/b.md': page({ title: 'B' }),
  });
  expect(site.attributes('docs/b/index.html', 'a[rel=next]', 'href')).toEqual(['/repo/docs/a/']);
  expect(site.texts('docs/b/index.html', '.zp-sidebar a')).toEqual(expect.arrayContaining(['Second', 'A']));
  expect(site.texts('index.html', 'header a')).toContain('Start');
  expect(site.problems()).toEqual([]);
});

test.each([
  [{ 'docs/_config.yml': 'public_dir: public\nexclude: [a.md]' }],
  [{ 'docs/_config.yml': 'exclude: [a.md]', 'docs/_toc.yml': 'root: index' }],
])("leaves another tool's config alone: %j", async (files) => {
  const site = await buildSite({ ...files, 'docs/a.md': '# A\n\n{{ site.title }}' });
  expect(site.read('a.html')).toContain('{{ site.title }}');
});

test('a text that Jekyll writes as a page is one, and YAML that only opens with a rule is copied', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'collections:\n  licenses:\n    output: true\n    permalink: /licenses/:path/\n',
    'docs/_licenses/mit.txt': '---\ntitle: MIT\n---\nPermission is granted.\n',
    'docs/api.yaml': '---\nswagger: 2\n',
    'docs/list.yaml': '---\n---\nname: {{ site.title }}\n',
  });
  expect(site.texts('licenses/mit/index.html', '.zp-content p')).toEqual(['Permission is granted.']);
  expect(site.files().filter((path) => path.endsWith('.yaml'))).toEqual(['api.yaml']);
});

test("Ruby's other words for false keep pages back too", async () => {
  const site = await buildSite({
    'docs/_config.yml':
      'collections:\n  notes:\n    output: no\ndefaults:\n  - scope: {path: private}\n    values: {published: off}\n',
    'docs/_notes/a.md': '---\ntitle: KEPTBACK\n---\n',
    'docs/private/a.md': '---\ntitle: KEPTBACK\n---\n',
    'docs/private/plan.txt': 'KEPTBACK',
    'docs/b.md': '---\npublished: No\n---\nKEPTBACK\n',
    'docs/c.md': '---\npublished:\n---\nKEPTBACK\n',
    'docs/_data/people.yml': '- {name: KEPTBACK, shown: no}\n- {name: "no", shown: yes}\n',
    'docs/index.md':
      '# Home\n\n{% for one in site.data.people %}{% if one.shown %}{{ one.name }}{% endif %}{% endfor %}\n',
  });
  expect(site.filesWith('KEPTBACK')).toEqual([]);
  expect(site.texts('index.html', '.zp-content p')).toEqual(['no']);
});

test("a collection's index keeps its folder, and a listed page's heading its id", async () => {
  const site = await buildSite({
    'docs/_config.yml': 'permalink: pretty\ncollections:\n  guide:\n    output: true\n',
    'docs/_guide/index.md': '---\ntitle: Guide\n---\nText.\n\n## Setting up {#setup}\n',
    'docs/index.md': '# Home\n\n{% for one in site.guide %}{{ one.content }}{% endfor %}\n',
  });
  expect(site.texts('guide/index/index.html', 'h1')).toEqual(['Guide']);
  expect(site.texts('index.html', '.zp-content h2#setup')).toEqual(['Setting up']);
  expect(site.deadLinks()).toEqual([]);
});

test("a collection's translations have their own sidebars and a menu, and are in none of the site's lists", async () => {
  const site = await buildSite({
    'docs/_config.yml': 'collections:\n  articles: {output: true, permalink: "/:path/"}',
    'docs/index.md': page({ layout: 'index' }),
    'docs/_articles/law.md': page({ title: 'Law', lang: 'en' }, 'Text.'),
    'docs/_articles/it/help.md': page({ title: 'Help desk' }, 'Text.'),
    'docs/_articles/de/index.html': page({ title: 'Anleitungen', lang: 'de', permalink: '/de/' }),
    'docs/_articles/de/law.md': page({ title: 'Recht', lang: 'de' }, 'Text.'),
    'docs/_articles/fr/law.md': page({ title: 'Droit', lang: 'fr' }, 'Texte.'),
    'docs/_articles/nl/law.md': page({ title: 'Wet', lang: 'nl', published: false }),
  });
  expect([site.problems(), site.deadLinks()]).toEqual([[], []]);
  expect(site.message('locale-unlisted')).toContain(': de, fr.');
  for (const file of ['index.html', 'law/index.html', 'articles/index.html']) {
    expect(site.read(file)).toContain('Law');
    expect(site.read(file)).not.toMatch(/Recht|Droit|Anleitungen/);
  }
  expect(site.texts('law/index.html', '.zp-sidebar a')).toContain('Help desk');
  expect(site.texts('de/index.html', 'main a')).toContain('Recht');
  expect(site.texts('de/law/index.html', '.zp-sidebar a')).not.toContain('Law');
  const inHeader = site.attributes('law/index.html', 'header a', 'href');
  expect(inHeader).toEqual(expect.arrayContaining(['/repo/de/', '/repo/fr/law/']));
});
