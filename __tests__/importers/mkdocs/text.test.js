import { parse } from '../../support/markdown.js';

const read = (source, options, files, more) => parse(source, { dialect: { name: 'mkdocs', options }, files, ...more });
const codeOf = ({ html }) => /<code[^>]*>(.*)<\/code>/s.exec(html)[1];

describe('snippets', () => {
  const files = {
    'n.txt': '1\n2\n3\n4\n',
    'a.txt': 'a\n# --8<-- [start:s]\n  b\n# ;--8<-- [end:s]\n# --8<-- [end:s]\nc\n',
    'rows.md': '| [x](x.md) |\n',
    'self.md': 'once\n--8<-- "self.md"\n',
    'parts/links.md': '[a]: b.md',
    '.env': 'secret',
  };

  test.each([
    ['n.txt:3', '3\n4'],
    ['n.txt::2', '1\n2'],
    ['n.txt:1:1,4:4', '1\n4'],
    ['n.txt:-3', '3\n4'],
    ['n.txt:2:-3', '2\n3'],
    ['a.txt', 'a\n  b\n# --8&lt;-- [end:s]\nc'],
    ['a.txt:s', '  b\n# --8&lt;-- [end:s]'],
  ])('select %s', async (name, code) => {
    expect(codeOf(await read(`\`\`\`\n--8<-- "${name}"\n\`\`\``, {}, files))).toBe(code);
  });

  test('join the block around them, and keep their own file and line', async () => {
    const { html, holes } = await read('---\na: 1\n---\n| h |\n|-|\n--8<-- "rows.md"\n\n[y](y.md)', {}, files);
    expect(html).toContain('<td><a href="x.md">x</a></td>');
    expect(holes.map(({ file, line }) => `${file}:${line}`)).toEqual(['rows.md:1', 'docs/page.md:8']);
  });

  test('follow base_path and auto_append', async () => {
    const snippets = { base_path: ['parts'], auto_append: ['links.md', 'absent.md'] };
    expect(await read('[a]', { snippets }, files)).toMatchObject({ html: '<p><a href="b.md">a</a></p>', problems: [] });
  });

  test('pass over a file that includes itself', async () => {
    expect(await read('--8<-- "self.md"', {}, files)).toMatchObject({ text: 'once', problems: [] });
  });

  test.each([
    ['absent.md', {}, 'include-missing warning'],
    ['a.txt:none', {}, 'include-missing warning'],
    ['absent.md', { check_paths: true }, 'include-missing error'],
    ['.env', {}, 'include-refused warning'],
    ['https://example.org/a.md', {}, 'include-refused warning'],
  ])('report %s', async (name, snippets, problem) => {
    const { diagnostics, text } = await read(`--8<-- "${name}"`, { snippets }, files);
    expect([text, ...diagnostics.map(({ code, severity }) => `${code} ${severity}`)]).toEqual(['', problem]);
  });
});

describe('the include plugins', () => {
  const files = { 'README.md': '# Top\n<!--a-->\n# Part\nwords\n<!--b-->\nrest\n', 'n.py': 'a\nb\nc\nd\n' };
  const options = { include_markdown: true, markdown_include: { base_path: '.', variants: true } };

  test.each([
    [
      '{%\n  include-markdown "../README.md"\n  start="<!--a-->"\n  end="<!--b-->"\n  heading-offset=1\n%}',
      '\n## Part\nwords\n',
    ],
    ['!!! note\n    {% include "../n.py" end="\\nc" %}', '!!! note\n    a\n    b'],
    ['{!n.py!lines=1 3-4}', 'a\nc\nd'],
    ['  {!> n.py [ln:2-3] !} \\{!n.py!}', '  b\n  c {!n.py!}'],
    ['{* n.py ln[2:4] hl[3] *}', expect.stringMatching(/^```py hl_lines="2"\nb\nc\nd\n```\n/)],
  ])('expand %j', async (source, markdown) => {
    expect(await read(source, options, files)).toMatchObject({ markdown, problems: [] });
  });

  test('are text where they are not turned on', async () => {
    expect((await read('{!n.py!} {% include "../n.py" %}', {}, files)).text).toBe('{!n.py!} {% include "../n.py" %}');
  });
});

describe('macros', () => {
  const variables = { v: '1.0', beta: 'false', 'os.0': 'linux', 'os.1': 'mac', 'config.site_name': 'Kiln' };
  const files = {
    'docs/part.md': 'In {{ v }}',
    'data.yml': 'cones: {six: 1222}',
    'docs/m.md': '{% macro hi(a, b="!") %}{{ a }}{{ b }}{% endmacro %}',
  };
  const render = (source, macros = { include_yaml: ['data.yml'] }) => read(source, { macros }, files, { variables });

  test.each([
    ['{{ v }} {{ config.extra.v }} {{ config.site_name | upper }} {{ cones.six }}', '1.0 1.0 KILN 1222'],
    ['{% if beta %}secret{% elif "mac" in os %}mac{% else %}other{% endif %}', 'mac'],
    ['{% for name in os %}{{ name }}{{ "" if loop.last else ", " }}{% endfor %}', 'linux, mac'],
    ['{% for key, heat in cones.items() -%}\n {{ key }}={{ heat }}\n{%- endfor %}', 'six=1222'],
    ['{% set tag = "v" ~ v %}{{ tag }} {{ other | default("none") }}', 'v1.0 none'],
    ['{% raw %}{{ v }}{% endraw %}{# a note #} {% include "part.md" %}', '{{ v }} In 1.0'],
    ['---\na: off\nb: 2.0\n---\n{% if a or page.meta.a %}secret{% endif %}{{ b }}', '---\na: off\nb: 2.0\n---\n2.0'],
    ['{% if beta %} never ends in {{ v }}', '{% if beta %} never ends in 1.0'],
    ['{% set n = namespace(a=0) %}{% for x in os[:1] %}{% set n.a = x %}{% endfor %}{{ n.a }}', 'linux'],
    ['{% with a = 1, b = os[1] %}{{ a }}{{ b }}{% endwith %} {{ b in ("mac", "x") }}', '1mac False'],
    [
      '{{ other | upper }} {{ other ~ "a" }}{% if "a" in page.meta.tags %}a{% endif %}',
      '{{ other | upper }} {{ other ~ "a" }}',
    ],
    ['{% filter indent(width=2) %}a\nb{% endfilter %}', 'a\n  b'],
    ['{% import "m.md" as m %}{% from "m.md" import hi %}{{ m.hi("a") }}{{ hi("b", b="?") }}', 'a!b?'],
    [
      '## A {#id}\n${{ github.sha }} {{ .Values.a }} {{ other }} {{ v.constructor }} #}',
      '## A {#id}\n${{ github.sha }} {{ .Values.a }} {{ other }} {{ v.constructor }} #}',
    ],
  ])('render %j', async (source, expected) => {
    const { markdown = source, foreign, problems } = await render(source);
    expect([markdown, foreign.filter(({ isShown }) => !isShown), problems]).toEqual([expected, [], []]);
  });

  test('say what only Python could give, and keep its branch back', async () => {
    const { text, foreign } = await render('{{ table() }}\n\n{% if staff %}secret{% endif %}{% tabs %}', {
      python: true,
    });
    expect(text).toBe('{{ table() }}');
    expect(foreign.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
      '1 The macro table()',
      "3 A value from the macros plugin's Python",
      '3 The tag {% tabs %}',
    ]);
  });

  test.each([
    ['{% if not public %}secret{% else %}other{% endif %}', { python: true }],
    ['{% if false %}{% elif stage != "live" %}secret{% endif %}', { python: true }],
    ['{% if not config.extra.site.public %}secret{% endif %}', { unknown: ['site.public'] }],
    ['{{ "" if public else "secret" }}', { unknown: ['public'] }],
    ['{% set inner = not public %}{% if inner %}secret{% endif %}', { unknown: ['public'] }],
  ])('leave out %j, whose condition they cannot know, and say so', async (source, macros) => {
    const { markdown, diagnostics } = await render(source, macros);
    expect([markdown, diagnostics]).toMatchObject(['', [{ code: 'foreign-syntax', severity: 'notice', line: 1 }]]);
  });

  test('keep a long comment and a false branch out of the copy, on a page that its path makes a template', async () => {
    const source = `a{# ${'secret '.repeat(1000)} #}{% if beta %}secret{% endif %}b`;
    expect((await render(source, { render_by_default: false, force_render_paths: ['p*.md'] })).markdown).toBe('ab');
  });

  test('take other delimiters, and leave a page that opts out', async () => {
    const macros = { j2_variable_start_string: '[[', j2_variable_end_string: ']]' };
    expect((await render('[[ v ]] {{ v }}', macros)).text).toBe('1.0 {{ v }}');
    expect((await render('---\nrender_macros: false\n---\n{{ v }}')).text).toBe('{{ v }}');
  });

  test.each([
    '{% macro a() %}{{ a() }}{% endmacro %}{{ a() }}',
    `${'{% for x in os %}'.repeat(30)}${'{% endfor %}'.repeat(30)}`,
  ])('stop a template that runs away', async (source) => {
    expect((await render(source)).diagnostics.map(({ code }) => code)).toEqual(['page-too-complex']);
  });
});

test.each([
  ['ln[2]', ['two', 'one two three']],
  ['ln[0]', ['one two three']],
  ['hl[1]', ['one two three']],
])('{* file %s *} folds the whole file below what it picks', async (option, blocks) => {
  const options = { markdown_include: { variants: true } };
  const { html } = await read(`{* a.txt ${option} *}`, options, { 'a.txt': 'one\ntwo\nthree\n' });
  const shown = [...html.matchAll(/<pre.*?<\/pre>/gs)].map(([pre]) => pre.replace(/<[^>]*>/g, ' ').match(/\w+/g));
  expect(shown.map((words) => words.join(' '))).toEqual(blocks);
  expect(html.includes('<details')).toBe(option.startsWith('ln'));
});

test('macros pad, encode and pick', async () => {
  const source = '{{ "a b/c" | urlencode }} {{ "a".ljust(3) }}| {{ [2, 5, 2] | unique | max }}';
  expect((await read(source, { macros: true })).html).toMatch(/a%20b\/c a +\| 5/);
});

test.each([
  ['## Android {: android}', /<h2 id="android"/],
  ['*a*{#\\_b}', /<em id="_b">/],
])('the attribute list in %j is read', async (source, html) => {
  expect((await read(source, {})).html).toMatch(html);
});

test.each([
  ['| a | b |\n|-|-|\n| `int | None` | kept |', /<td><code>int \| None<\/code><\/td><td>kept<\/td>/],
  ['| no | header |\n| `a|b` | c |', /^<p>/],
  ['<div markdown>\n<hr />\n[*a*](https://a.example)\n</div>', /<em>a<\/em><\/a>/],
  ['<br/>\n[a](https://a.example)', /^<p><br>\s*<a href/],
  ['- <!-- since 2 --> **a**', /<strong>a<\/strong>/],
  ['!!! note\n    <center>**a**</center>', /<strong>a<\/strong>/],
  ['<div>**a**</div>', /\*\*a\*\*/],
  [':mega:{ .lg } Tell', /📣 Tell/],
  ['[a](https://a.example/b.md#Two words)', /<a href="[^"]*#Two(?: |%20)words">a/],
  ['**Note:**text', /<strong>Note:<\/strong>text/],
  ['/// html | div.result\nText\n///', /^(?!.*div\.result).*Text/s],
  ['    :::text\n    code', /^(?!.*:::).*code/s],
])('%j is read as Python-Markdown does', async (source, html) => {
  expect((await read(source, {})).html).toMatch(html);
});
