import { buildSite } from './site.js';

test('one partial changes alone, and sees the context and the data files, escaped', async () => {
  const site = await buildSite({
    'theme/partials/footer.njk': '<footer>{{ site.title }}: {{ page.title }} {{ data.team[0].name }}</footer>',
    'docs/.zeropress/data/team.yml': '- name: Core\n',
    'docs/.zeropress/config.json': { site: { title: 'A <b> site' } },
  });
  expect(site.problems).toEqual([]);
  expect(site.texts('a.html', 'footer')).toEqual(['A <b> site: A Core']);
  expect(site.read('a.html')).toContain('class="zp-sidebar"');
});

test('a template builds on the bundled file that it replaces', async () => {
  const site = await buildSite({
    'theme/partials/footer.njk': '<i>above</i>{% include "@docs/partials/footer.njk" %}',
    'theme/partials/header.njk': '{% extends "@docs/partials/header.njk" %}',
    'theme/layouts/page.njk':
      '{% extends "@docs/layouts/page.njk" %}{% block content %}{{ super() }}<i>below</i>{% endblock %}',
  });
  expect(site.texts('a.html', 'i')).toEqual(['below', 'above']);
  expect(site.texts('a.html', 'h1')).toEqual(['A']);
  expect(site.texts('a.html', 'header')).toHaveLength(1);
  expect(site.texts('a.html', 'footer')).toHaveLength(1);
});

test('Nunjucks works as its manual says: loops, scopes, macros, relative names and recursion', async () => {
  const site = await buildSite({
    'theme/layouts/page.njk': [
      '{% from "../partials/macros.njk" import boxed %}{% set total = 0 %}',
      '{% for n in [5, 6] %}{% set total = total + n %}',
      '<i>{{ loop.index }} {{ loop.index0 }} {{ loop.revindex }} {{ loop.revindex0 }} {{ loop.first }} {{ loop.last }} {{ loop.length }}</i>',
      '{% endfor %}<i>{{ total }}</i>',
      '{% call boxed("<") %}in{% endcall %}{% include "partials/none.njk" ignore missing %}',
      '<i>{% set depth = 3 %}{% include "partials/count.njk" %}</i><i>{{ 2 is even and "a" in "cat" }}</i>',
    ].join('\n'),
    'theme/partials/macros.njk': '{% macro boxed(x) %}<i>{{ x }}{{ caller() }} {{ page.title }}</i>{% endmacro %}',
    'theme/partials/count.njk':
      '{{ depth }}{% if depth %}{% set depth = depth - 1 %}{% include "./count.njk" %}{% endif %}',
  });
  expect(site.texts('a.html', 'i')).toEqual([
    '1 0 2 1 true false 2',
    '2 1 1 0 false true 2',
    '11',
    '<in A',
    '3210',
    'true',
  ]);
});

test('the url filter adds the base path', async () => {
  const site = await buildSite({ 'theme/partials/footer.njk': `<a href="{{ '/' | url }}">top</a>` });
  expect(site.href('a.html', 'top')).toBe('/proj/');
});

describe('layouts', () => {
  const withLayout = (name) => `---\nlayout: ${name}\n---\n# Text\n`;

  test("front matter picks the user's layout, and never a bundled one that does not fit", async () => {
    const names = ['case', 'base', 'archive', 'home', 'unknown', '../partials/footer'];
    const site = await buildSite({
      'theme/layouts/case.njk': '<b>case</b>{{ page.html }}',
      ...Object.fromEntries(names.map((name, index) => [`docs/p${index}.md`, withLayout(name)])),
    });
    expect(site.texts('p0.html', 'b')).toEqual(['case']);
    for (let index = 1; index < names.length; index++) expect(site.read(`p${index}.html`)).toContain('rel="prev"');
  });

  test("the user's page layout also takes the front page and posts, but no generated page", async () => {
    const site = await buildSite({
      'theme/layouts/page.njk': '<b>mine</b>{{ page.html }}',
      'docs/blog/2024-01-02-news.md': '# News\n',
    });
    const mine = site.project.list('_site').filter((path) => site.read(path).startsWith('<b>mine'));
    expect(mine).toEqual(['a.html', expect.stringMatching(/^blog\/.*news\.html$/), 'index.html']);
  });
});

describe('bundled names', () => {
  test('plain has no script and no search', async () => {
    const site = await buildSite({}, { theme: 'plain', themePath: undefined });
    expect(site.attributes('a.html', 'script', 'src')).toEqual([]);
    expect(site.project.list('_site').filter((path) => path.endsWith('.js'))).toEqual([]);
  });

  test('an unknown name lists the known ones, unless a theme folder beats it', async () => {
    const alone = await buildSite({}, { theme: 'doc', themePath: undefined });
    expect(alone.problems).toMatchObject([{ code: 'theme-unknown', message: expect.stringContaining('docs2, plain') }]);
    const beaten = await buildSite({ 'theme/assets/custom.css': 'a{}' }, { theme: 'doc' });
    expect(beaten.problems).toEqual([]);
  });
});

test('custom HTML goes before the end tags, with the base path once, also where a layout leaves them out', async () => {
  const site = await buildSite({
    'theme/layouts/bare.njk': '<!doctype html><title>t</title><main>{{ page.html }}</main>',
    'docs/bare.md': '---\nlayout: bare\n---\n# Bare\n',
    'docs/.zeropress/head.html': '<script src="/x.js"></script>',
    'docs/.zeropress/body.html': '<a href="/proj/a">$& end</a>',
    'docs/.zeropress/config.json': {
      custom_html: { head_end: { file: '.zeropress/head.html' }, body_end: { file: '.zeropress/body.html' } },
    },
  });
  expect(site.read('a.html')).toMatch(/<script src="\/proj\/x.js"><\/script>\s*<\/head>/);
  expect(site.read('a.html')).toMatch(/<a href="\/proj\/a">\$& end<\/a>\s*<\/body>/);
  expect(site.read('bare.html')).toMatch(/x.js"><\/script>\s*<main>.*end<\/a>\s*$/s);
});
