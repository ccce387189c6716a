import { parse } from '../../support/markdown.js';

const files = {
  'docs/_includes/tip.md': 'Wear {{ include.word }}.{{ optional }}\n\nMore.\n',
  'docs/_includes/count.html':
    '{{ include.n }}{% assign n = include.n | minus: 1 %}{% if n > 0 %}{% include count.html n=n %}{% endif %}',
  'docs/_includes/loop.html': '{% include loop.html %}',
  'docs/_data/kilns.yml': '- {name: Gas, size: 10}\n- {name: Wood, size: 9}\n- {name: Pit}\n',
  'docs/_data/more/clay.csv': 'name,note\nRed,"wet, ""very"""\n',
  'docs/_includes/word.txt': '1.2',
  'docs/part.txt': 'Beside {{ page.title }}.',
  'docs/about.md': '---\npermalink: /who/\n---\n',
  '.env': 'KEPTBACK',
};
const read = (markdown, options = {}) =>
  parse(markdown, { files, dialect: { name: 'jekyll', options: { version: 4.2, ...options } } });

test.each([
  ['{{ site.version }} {{ page.url }}{{ site.absent }}', '4.2 /page.html'],
  [
    '${{ github.sha }} {{ .Values.a }} {{ name | upper }} {{}}',
    '${{ github.sha }} {{ .Values.a }} {{ name | upper }} {{}}',
  ],
  ["{{ don't }} {{ open and {% open", "{{ don't }} {{ open and {% open"],
  ['{% raw %}{{ site.version }}{% if %}{% endraw %}', '{{ site.version }}{% if %}'],
  ['a {%- comment %}{% if {{ {% endcomment -%} b', 'ab'],
  ['{% assign v = {{ site.version }} %}{% if v > 4 %}{{ v }}{% else %}old{% endif %}', '4.2'],
  ['{% assign all = site.data.kilns | sort: "size" %}{% for k in all %}{{ k.name }} {% endfor %}', 'Pit Wood Gas'],
  ['{{ site.data.more.clay[0].note }} {{ 7 | divided_by: 2 }}', 'wet, "very" 3'],
  ['{% include tip.md word="a \\"hat\\"" %}', 'Wear a "hat". More.'],
  ['{% assign f = "count" %}{% include {{ f }}.html n=3 %}', '321'],
  ['---\ntitle: T\n---\n{% include_relative part.txt %}', 'Beside T.'],
  ['---\nrender_with_liquid: false\n---\n{{ site.version }}', '{{ site.version }}'],
  ['{% link about.md %} {{ "/a" | absolute_url }}{{ site.constructor }}', '/who/ /a'],
  ['a{% comment %}{% comment %}{% endcomment %}KEPTBACK{% raw %}{% endcomment %}{% endraw %}{% endcomment %}b', 'ab'],
  ['---\na: no\nb: "no"\nc: 2.0\n---\n{% if page.a %}KEPTBACK{% endif %}{{ page.b }} {{ page.c }}', 'no 2.0'],
  ['a{% include word.txt %}b', 'a1.2b'],
  [
    '{{ 3.0 }} {{ 1 | times: 1.0 | divided_by: 4 }} {{ 6 | divided_by: 2.0 }} {{ 0.1 | plus: 0.2 }}',
    '3.0 0.25 3.0 0.3',
  ],
  [
    '{{ -7 | modulo: 3 }} {{ "2.5" | times: 2 }} {{ 2.0 | round: 1 }} {{ 2.5 | round }} {{ "3a" | plus: 1 }}',
    '2 5.0 2.0 3 4',
  ],
  ['{% assign v = 10.0 %}{% if v > 9.0 and v == 10 %}{{ v }}{% endif %}', '10.0'],
  ['{{ "C:\\tools\\new" | replace: "\\", "/" }}{% if "a\\n" contains "\\" %}!{% endif %}', 'C:/tools/new!'],
  [
    '{{ site.data.kilns | where: "size", "9" | map: "name" }} {{ site.data.kilns | where: "size", nil | map: "name" }}',
    'Wood Pit',
  ],
  ['{% assign n = 10 %}{{ site.data.kilns | where_exp: "k", "k.size == n" | map: "name" }}', 'Gas'],
  ['{% assign n = "Pit" %}{{ site.data.kilns | where_exp: "k", "k.name == n" | map: "name" }}', 'Pit'],
  ['{{ site.data.kilns | where_exp: "k", "k.name == \'Pit\' or k.size == 9" | map: "name" }}', 'WoodPit'],
  ['{% capture a %}b{::comment}KEPTBACK{:/}c{% endcapture %}{{ a | markdownify }}', 'bc'],
])('%j shows %j', async (source, text) => {
  expect(await read(source)).toMatchObject({ text, problems: [], foreign: [] });
});

test('depends only on the files that it reads', async () => {
  const { filesRead } = await read('{{ site.data.kilns.size }}');
  expect(filesRead).toEqual(['docs/_data/kilns.yml']);
});

test('keeps links on their lines, below what Liquid adds and takes', async () => {
  const source = '---\na: 1\n---\n{% comment %}\n\n{% endcomment %}\n\n[a](a.md)\n\n{% include tip.md %}\n\n[b](b.md)';
  expect((await read(source)).holes.map(({ line }) => line)).toEqual([8, 12]);
});

test("makes links to the site's own address local, unless they were typed out", async () => {
  const source = '[a]({{ "/a" | absolute_url }}) [b](https://kiln.example/base/b)';
  const { html } = await read(source, { url: 'https://kiln.example', baseurl: '/base' });
  expect(html).toBe('<p><a href="/base/a">a</a> <a href="https://kiln.example/base/b">b</a></p>');
});

test('highlights code wherever it stands', async () => {
  const { html } = await read('<div>\n    {% highlight xyz %}\n<a> *b*\n\n  c\n{% endhighlight %}\n</div>');
  expect(html).toContain('<code class="language-xyz">&lt;a&gt; *b*\n\n  c</code>');
});

test('counts what only a plugin or a theme can run, and shows its text', async () => {
  const source =
    '{% box %}Held{% endbox %} {% clip 1 %}\n{% clip 2 %} {{ "a" | shout }} {% include note content="Given" %}';
  const { text, foreign } = await read(source, { theme: 'gem' });
  expect(text).toBe('Held {% clip 1 %} {% clip 2 %} a Given');
  expect(foreign.map(({ kind, count }) => `${kind} ${count}`)).toEqual([
    'The Liquid tag {% box %} 1',
    'The Liquid tag {% clip %} 2',
    'The Liquid filter "shout" 1',
    'The include "note" 1',
  ]);
});

test.each([
  ['{% if site.draft %}KEPTBACK', 'template-failed'],
  ['{% comment %}KEPTBACK', 'template-failed'],
  ['{% if %}KEPTBACK{% endif %}', 'template-failed'],
  ['{% post_url 2020-01-01-none %}', 'template-failed'],
  ['{% include absent.md %}', 'include-missing'],
  ['{% include_relative ../.env %}', 'include-refused'],
  ['{% include ../../../outside.md %}', 'include-refused'],
])('reports %s on its line, and shows the rest', async (source, code) => {
  expect(await read(`Before.\n\n${source}`)).toMatchObject({ text: 'Before.', problems: [`${code} docs/page.md:3`] });
});

test.each([
  ['{% include loop.html %}', 'include-limit'],
  ['{% for a in (1..999999999) %}{% endfor %}', 'template-limit'],
  [
    '{% assign a = "a" %}{% for i in (1..60) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}',
    'template-limit',
  ],
])('stops %s at a limit', async (source, code) => {
  expect((await read(source)).diagnostics).toMatchObject([{ code, severity: 'error' }]);
});

test('searches and sorts `site.pages` once for all the pages of a site', async () => {
  let looks = 0;
  const listed = Object.fromEntries(
    Array.from({ length: 50 }, (_, at) => [
      `p${at}.md`,
      { title: `P${at}`, nav: Object.defineProperty([], 0, { enumerable: true, get: () => (looks++, `P${at >> 1}`) }) },
    ]),
  );
  const facts = { 'collection:pages': listed };
  const show = async (title) => {
    const source = `---\ntitle: ${title}\n---\n{{ site.html_pages | sort: "title" | where: "nav", page.title | map: "title" | join: " " }}`;
    return (await parse(source, { dialect: { name: 'jekyll', options: {} }, facts })).text;
  };
  expect(await show('P3')).toBe('P6 P7');
  looks = 0;
  expect(await show('P4')).toBe('P8 P9');
  // Hashing the list for the cache looks at each page once. The filters must add nothing to that.
  expect(looks).toBeLessThanOrEqual(50);
});
