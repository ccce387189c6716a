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
