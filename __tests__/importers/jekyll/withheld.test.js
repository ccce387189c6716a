import { buildSite, CONFIG, page, SVG } from '../../support/site.js';

const LISTS = `
{% for item in site.documents %}{{ item.title }} {{ item.content }} {% endfor %}
{% for item in site.pages %}{{ item.title }} {% endfor %}
{% for file in site.static_files %}{{ file.name }} {% endfor %}`;

test('the lists of `site` hold nothing that is kept back', async () => {
  const site = await buildSite({
    'docs/_config.yml': 'future: true\ncollections:\n  guides: {output: true}\n  notes: {output: false}',
    [CONFIG]: { exclude: ['**/excluded*', '**/keptback-excluded.svg'] },
    'docs/index.md': page({ title: 'Home' }, LISTS),
    'docs/about.md': page({ title: 'Apple' }),
    'docs/_guides/open.md': page({ title: 'Pear' }),
    'docs/_notes/open.md': page({ title: 'Note' }, 'Plum'),
    'docs/fig.svg': SVG,
    'docs/excluded.md': page({ title: 'keptback' }),
    'docs/_guides/draft.md': page({ draft: 'true' }, 'keptback'),
    'docs/_notes/draft.md': page({ draft: 'true' }, 'keptback'),
    'docs/_notes/doubtful.md': page({ draft: 'maybe' }, 'keptback'),
    'docs/_notes/excluded.md': page({ title: 'Note' }, 'keptback'),
    'docs/_notes/open.md.bak': page({ title: 'Note' }, 'keptback'),
    'docs/keptback-excluded.svg': SVG,
    'docs/keptback.pem': 'key',
    'docs/plan/index.md': page({ title: 'keptback', draft: true }),
    'docs/plan/keptback.svg': SVG,
  });
  const [text] = site.texts('index.html', '.zp-content');
  for (const shown of ['Apple', 'Pear', 'Plum', 'fig.svg']) expect(text).toContain(shown);
  expect(site.filesWith('keptback')).toEqual([]);
});

test("a listed page's `no` is false, and its address stays where the page is", async () => {
  const site = await buildSite({
    'docs/_config.yml': 'collections:\n  notes: {output: true, permalink: "/:slug/"}',
    'docs/index.md': page(
      { title: 'Home' },
      '{% for note in site.notes %}{% if note.public %}keptback{% endif %}[{{ note.since }}]({{ note.url }}){% endfor %}',
    ),
    'docs/_notes/a.md': '---\ntitle: A\npublic: no\nsince: 2.0\nslug: off\n---\n',
  });
  expect([site.texts('index.html', '.zp-content a'), site.problems()]).toEqual([['2.0'], []]);
  expect(site.filesWith('keptback')).toEqual([]);
});

test("a post's hidden components stay hidden when a list strips its tags", async () => {
  const site = await buildSite({
    'docs/_config.yml': 'title: Kiln',
    [CONFIG]: { components: { Staff: 'hidden' } },
    'docs/.zeropress/components/Gone.njk': '',
    'docs/index.md': page({ title: 'Home' }, '{% for post in site.posts %}{{ post.excerpt | strip_html }}{% endfor %}'),
    'docs/_posts/2020-01-01-a.md': page({ title: 'A' }, 'Pear <Staff>keptback</Staff> <Gone>keptback</Gone>'),
  });
  expect([site.texts('index.html', '.zp-content p'), site.filesWith('keptback')]).toEqual([['Pear'], []]);
});
