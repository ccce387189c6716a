import fc from 'fast-check';
import { jest } from '@jest/globals';
import { templateRunner } from '../../src/sandbox/templates/runner.js';
import { componentKey } from '../../src/source/own-components.js';
import { MKDOCS, parse } from '../support/markdown.js';

/** Parses a page of a project whose components are `templates`, by name. */
function withComponents(templates, markdown, { facts, ...options } = {}) {
  const components = {};
  for (const [name, text] of Object.entries(templates)) {
    components[`${name}.njk`] = components[componentKey(name)] = { file: `c/${name}.njk`, text, assets: [] };
  }
  return parse(markdown, { hasComponents: true, facts: { components, ...facts }, ...options });
}

const SHOW = {
  'show-me': '({{ args | join("+") }};{% for k, v in props %}{{ k }}={{ v }},{% endfor %};{{ content }})',
};

describe('spellings', () => {
  test.each([
    ['<ShowMe a="1 > 0 &amp; 2" b c=3 />', '(;a=1 > 0 & 2,b=true,c=3,;)'],
    ['<show-me :a="[1, 2]" b={{ x: 1 }}>*c*</show-me>', '(;a=1,2,b={"x":1},;c)'],
    ['{{< show_me "a \\" b" 1.10 c="d" `e"` >}}', '(a " b+1.10+e";c=d,;)'],
    ['{{< show-me a=b" c="d" >}} "e" {{< show-me >}}', '(;a=b",c=d,;) "e" (;;)'],
    ['| h |\n| - |\n| <ShowMe a="b\\|c" /> |', 'h (;a=b|c,;)'],
    ['{{% showme %}}c{{% /showme %}} {{<showme/>}}', '(;;c) (;;)'],
    ['{% show_me "a", b: 2 %}c{% endshow_me %}', '(a;b=2,;c)'],
    ['{% show-me a=true /%} {% show-me %}c{% /show-me %}', '(;a=true,;) (;;c)'],
    ['{% show_me(a="b") %}c{% end %}', '(;a=b,;c)'],
    ['{{ show_me }} {{ show_me("a",2, b=[1], c=None) }}', '(;;) (a+2;b=1,c=,;)'],
    [':::show-me[T]{a=1 #i .k}\nc\n:::', '(T;title=T,a=1,id=i,class=k,;c)'],
    ['::: show-me T\nc\n:::', '(T;title=T,;c)'],
    ['::show-me{a=1}', '(;a=1,;)'],
    ['a :show-me[c]{a=1} b', 'a (;a=1,;c) b'],
    ['/// show-me | T\n    a: 1\nc\n///', '(T;title=T,a=1,;c)'],
    ['```{show-me} T\n:a: b\n:c:\n\nd\n```', '(T;title=T,a=b,c=true,;d)'],
    [':::{show-me}\n---\na: 1\n---\nd\n:::', '(;a=1,;d)'],
    ['{show-me}`a_ <*b*>`', '(a_ <*b*>;text=a_,target=*b*,;a_ <*b*>)'],
    ['<ShowMe>\n\n<ShowMe>a</ShowMe>\n\n</ShowMe>', '(;;(;;a))'],
  ])('%s', async (markdown, expected) => {
    const { text, problems, foreign } = await withComponents(SHOW, markdown);
    expect({ text, problems, foreign }).toEqual({ text: expected, problems: [], foreign: [] });
  });

  test.each([
    '`<ShowMe />` and `` {{< show-me >}} ` ``',
    '```\n<ShowMe />\n```\n\n~~~md\n:::show-me\n:::\n~~~',
    '> - ```\n>   {{ show_me }}\n>   ```',
    'Code:\n\n    <ShowMe />',
    '- Code:\n\n        <ShowMe />',
    '````md\n```{show-me}\n```\n````',
    '${{ show_me }}, \\{{ show_me }}, List<ShowMe> and <code>{{ show_me }}</code>',
    '<!-- <ShowMe /> -->',
    '::: show_me',
    '<figure>a</figure> {{</* show-me */>}}',
  ])('%s calls nothing', async (markdown) => {
    const { html } = await withComponents({ ...SHOW, figure: 'no' }, markdown);
    expect(html).toBe((await parse(markdown)).html);
  });

  test.each([
    '1. a\n\n    <ShowMe />',
    '!!! note\n\n    <ShowMe />',
    '=== "a"\n\n    {{ show_me }}',
    'a\n    <ShowMe />',
  ])('the indented call in %j is no code', async (markdown) =>
    expect((await withComponents(SHOW, markdown)).text).toContain('(;;)'),
  );

  test('MDX gives literals, constants and front matter', async () => {
    const page =
      '---\nn: 2\n---\nimport ShowMe from "x"\nexport const v = [1]\n\n<ShowMe a={v}\n  b={frontMatter.n} c={<b>d</b>} />';
    expect((await withComponents(SHOW, page, { file: 'docs/a.mdx' })).text).toBe('(;a=1,b=2,c=d,;)');
  });

  test.each([
    '{ false && <ShowMe>Secret</ShowMe> }',
    '<Card title="a" icon={<ShowMe />}>b</Card>',
    'export const A = () => (\n  <b>\n\n<ShowMe /></b>\n)',
  ])('the JavaScript in %j calls nothing', async (script) => {
    const page = (last) => [`${script}\n\n${last}`, { file: 'docs/a.mdx' }];
    expect((await withComponents(SHOW, ...page('<ShowMe />'))).html).toBe((await parse(...page('(;;)'))).html);
  });

  test('a tag in the title of a callout may have content', async () => {
    const { html, problems } = await withComponents({ A: '<Badge>{{ content }}</Badge>' }, ':::tip <A>b</A>\nc\n:::');
    expect([html, problems]).toEqual([expect.stringContaining('<small class="zp-badge">b</small>'), []]);
  });

  test.each(['jekyll', 'mkdocs', 'vitepress', 'mdbook'])('%s leaves the calls to the components', async (name) => {
    const dialect = { name, options: name === 'mkdocs' ? { macros: {} } : {} };
    const page = '{{ show_me }} {% show_me 1 %} {{% show_me 2 %}} {{ show_me(3) }}';
    const { text, foreign } = await withComponents(SHOW, page, { dialect });
    expect({ text, foreign }).toEqual({ text: '(;;) (1;;) (2;;) (3;;)', foreign: [] });
  });

  test("a project's component beats ours, which its own template can still write", async () => {
    const templates = { Badge: '<Badge>{{ content }}!</Badge>', note: ':::note Own\n{{ content }}\n:::' };
    const { html, text } = await withComponents(templates, ':::note\n:::note\n<Badge>a</Badge>\n:::\n:::');
    expect(text).toBe('Own Own a!');
    expect(html).toContain('<small class="zp-badge">a!</small>');
  });

  test('a name may start as that of an HTML tag for code does', async () => {
    expect((await withComponents({ preview: 'a', 'code-link': 'b' }, '<preview /> <code-link />')).text).toBe('a b');
  });

  test('a variable beats a component of its name', async () => {
    const { text } = await withComponents({ Version: 'no' }, '{{ version }}', { variables: { version: '1' } });
    expect(text).toBe('1');
  });
});

describe('values', () => {
  const value = 'a | *b* <i>`c` [d](e) "f" $g$ \\';
  const escaped = value.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  test.each([
    ['| h |\n| - |\n| {{ data.v }} |', `<td>${escaped}</td>`],
    ['`{{ data.v }}`', `<code>${escaped}</code>`],
    ['```\n{{ data.v }}\n```', escaped],
    ['<div>{{ data.v | escape }}</div>', `<div>${escaped}</div>`],
    ['<abbr title="{{ data.v }}">x</abbr>', `title="${escaped}"`],
    [':::tip {{ data.v }}\nx\n:::', escaped],
    ['{% set x %}{{ data.v }}{% endset %}*{{ x }}*', `<em>${escaped}</em>`],
    ['<Inner v="{{ data.v }}">{{ data.v }}</Inner>', `${escaped}/${escaped}`],
  ])('a value is text in %j, on the page and in its copy', async (template, expected) => {
    const templates = { Outer: template, Inner: '{{ props.v }}/{{ content }}' };
    const { html, markdown } = await withComponents(templates, '<Outer />', { facts: { data: { v: value } } });
    expect(html.replaceAll('&quot;', '"')).toContain(expected);
    if (!/^[`<]/.test(template)) expect((await parse(markdown)).html.replaceAll('&quot;', '"')).toContain(expected);
  });

  test('a value holds no emoji code', async () => {
    expect((await withComponents({ A: '{{ props.v }} :smile:' }, '<A v=":smile:" />')).text).toBe(':smile: 😄');
  });

  test('a value works in an address, which is checked at the line of the call', async () => {
    const templates = { L: '[x]({{ args[0] }})', ref: '{{ args[0] }}.md' };
    const { holes } = await withComponents(templates, '{{< L "a (1).md#b" >}}\n\n[y]({{< ref "c_d" >}})');
    expect(holes.map(({ raw, line }) => `${raw} ${line}`)).toEqual(['a (1).md#b 1', 'c_d.md 3']);
  });

  test('a value cannot get round the rules for HTML', async () => {
    const templates = { A: '[x]({{ args[0] }}) <b style="color: {{ args[1] }}">y</b>' };
    const { html } = await withComponents(templates, '{{< A "javascript:go()" "red; background: url(x)" >}}');
    expect(html).not.toMatch(/javascript|url\(/);
  });

  test.each([
    ['{{ content | default("none", true) }}', '<A />', 'none'],
    ['{% if props.items %}some{% endif %}{{ props.values }}.', '<A />', '.'],
    ['{{ props.items }} {{ props.items() }}', '<A />', ''],
    ['{{ source }}', '<A>*b* <A /></A>', '*b* &lt;A /&gt;'],
    ['{{ props.v }}', '<A v="2.x, C++" />', '2.x, C++'],
  ])('%s in %s', async (template, page, expected) => {
    expect((await withComponents({ A: template }, page)).html).toBe(expected && `<p>${expected}</p>`);
  });

  test('a filter makes a value Markdown', async () => {
    const { html } = await withComponents({ A: '{{ props.v | markdown }}' }, '<A v="*b*" /> c');
    expect(html).toBe('<p><em>b</em> c</p>');
  });
});

test('a template of nothing but blanks gives what it would in the sandbox', async () => {
  const blanks = ['content', 'index', 'args[0]', 'args[1]', 'props.a', 'props.items', 'props.toString', 'props["b-c"]'];
  const texts = ['*', ' x ', '\n', '}}', '{', '#', '{# {{ index }} #}', '{#- a -#}', '> ', '#}'];
  const template = fc.array(fc.constantFrom(...blanks.map((name) => `{{ ${name} }}`), ...texts), { maxLength: 6 });
  const page = fc.constantFrom('<A />', '<A a={[1]} b-c={null}>*b*</A>', '{{< A 0 "" a=false b-c="*" >}}', '{A}`*`');
  const resultOf = async (text, call) => {
    const { html, problems } = await withComponents({ A: text }, call);
    return { html, problems };
  };
  const property = fc.asyncProperty(template, page, async (pieces, call) => {
    const text = `a${pieces.join('')}`;
    expect(await resultOf(text, call)).toEqual(await resultOf(`{{ "" }}${text}`, call));
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

describe('layout', () => {
  test.each([
    ['> {{ content }}', 'a\n<Box>\nb\n\nc\n</Box>\nd', 'a\n\n> b\n>\n> c\n\nd'],
    ['> {{ content }}', '1. a\n\n   <Box>\n   b\n\n   c\n   </Box>\n2. d', '1. a\n\n   > b\n   >\n   > c\n\n2. d'],
    ['- {{ content | indent(2) }}', '<Box>\nb\n\n    c\n</Box>', '- b\n  \n      c'],
    ['{% for n in [1, 2] %}\n  {# a #}\n- {{ n }}\n{% endfor %}\n', '<Box />', '- 1\n- 2'],
    [
      '<div>\n    <div>\n        {{ content }}\n    </div>\n</div>',
      '<Box>\nb\n\nc\n</Box>',
      '<div>\n<div>\n\nb\n\nc\n\n</div>\n</div>',
    ],
    [
      '{% if true %}\n    a\n\n    - b\n      - c\n    ```\n      d\n    ```\n{% endif %}',
      '<Box />',
      'a\n\n- b\n  - c\n```\n  d\n```',
    ],
    ['!!! note\n\n    a\n\n<pre>\n  b\n</pre>', '<Box />', '!!! note\n\n    a\n\n<pre>\n  b\n</pre>'],
    ['| {{ index }} |', '| h |\n| - |\n<Box />\n<Box />', '| h |\n| - |\n| 1 |\n| 2 |'],
    ['b\nc\n', '| h |\n| - |\n| <Box /> |', '| h |\n| - |\n| b c |'],
    ['*b*\n', 'a\n<Box />\nc', 'a\n*b*\nc'],
    ['<div class="k">\n{{ content }}\n</div>', '<Box>\n# b\n\nc\n</Box>', '<div class="k">\n\n# b\n\nc\n\n</div>'],
  ])('%j in %j', async (template, page, expected) => {
    expect((await withComponents({ Box: template }, page)).markdown).toBe(expected);
  });

  test('Markdown is read inside a block of HTML', async () => {
    const templates = { Box: '<div>{{ content }}</div>', Em: '*b*' };
    const { html } = await withComponents(templates, '<Box>`a`</Box>\n\n<p><Em /></p>');
    expect(html).toBe('<div><code>a</code></div><p><em>b</em></p>');
  });

  test('content, and all that follows a call, keeps its lines', async () => {
    const page = '---\na: 1\n---\n<Box>\n\n[a](a)\n[b](b)\n\n</Box>\n\n[c](c)';
    const { holes, headings } = await withComponents({ Box: '## H\n\n[t](t)\n\n> {{ content }}\n\n1\n\n2' }, page);
    expect(holes.map(({ raw, line }) => raw + line)).toEqual(['t4', 'a6', 'b7', 'c11']);
    expect(headings).toMatchObject([{ id: 'h', line: 4 }]);
  });

  test('a tag in a heading leaves its id as it was', async () => {
    const page = '## a <New />\n\n## b <New>2</New>';
    const { headings } = await withComponents({ New: '*new* {{ content }}' }, page);
    expect(headings.map(({ id }) => id)).toEqual((await parse(page)).headings.map(({ id }) => id));
    expect(headings.map(({ text }) => text)).toEqual(['a new', 'b new 2']);
  });

  test('it works in an include, can include, and knows its parent', async () => {
    const templates = {
      Tabs: '{{ content }}',
      Tab: '{% include "_name.njk" %}',
      _name: '{{ parent.args[index - 1] }}',
    };
    const files = { 'docs/_a.md': '{{< tabs x y >}}{{< tab >}} {{< tab >}}{{< /tabs >}}\n' };
    const { text, markdown } = await withComponents(templates, ':::include{src="_a.md"}\n', { files });
    expect([text, markdown]).toEqual(['x y', 'x y\n']);
  });
});

describe('data', () => {
  test('it reads files, and lists only what it read', async () => {
    const files = { 'a.csv': 'n,m\n1,"2,3"\n', 'docs/b.toml': 'n = 4', 'docs/c.json': '5' };
    const templates = { A: '{{ read("a.csv")[0].m }} {{ read("b.toml").n }} {{ data.x }}', B: '{{ data.y }}' };
    const { text, filesRead, reads } = await withComponents(templates, '<A />', {
      files,
      facts: { data: { x: 6, y: 7 } },
    });
    expect(text).toBe('2,3 4 6');
    expect(filesRead).toEqual(['docs/a.csv', 'a.csv', 'docs/b.toml']);
    expect(reads.filter(({ kind }) => kind === 'fact').map(({ name, key }) => `${name} ${key}`)).toEqual([
      'components a',
      'data x',
    ]);
  });

  test.each(['../../a.json', '.env.json', '.hidden/a.json', 'a.txt'])('it cannot read %s', async (path) => {
    const files = { '.env.json': '1', '.hidden/a.json': '1', 'a.txt': '1' };
    expect((await withComponents({ A: `{{ read("${path}") }}` }, '<A />', { files })).problems).toEqual([
      'component-failed c/A.njk:1',
    ]);
  });
});

test.each([
  ['{% if true %}\n{% endif %}\n{{ 1 | nope }}', 3, 'there is no filter "nope"'],
  ['\n{% for %}', 2, 'Correct the tag'],
  ['<Bad />', 1, 'more than 16 deep'],
])('the fault in %j names both lines', async (template, line, words) => {
  const { diagnostics } = await withComponents({ Bad: template }, '# A\n\n<Bad />');
  expect(diagnostics).toMatchObject([{ code: 'component-failed', file: 'c/Bad.njk', line }]);
  expect(diagnostics[0].message).toContain('docs/page.md:3');
  expect(diagnostics[0].message).toContain(words);
});

test('runs that are each within their limit cannot add up to a page that never ends', async () => {
  const clock = jest.spyOn(await templateRunner(), 'lastMilliseconds').mockReturnValue(1000);
  try {
    const problemsOf = async (uses) =>
      (await withComponents({ Slow: '{{ 1 + 1 }}' }, '<Slow />\n'.repeat(uses))).diagnostics;
    expect(await problemsOf(20)).toEqual([]);
    expect(await problemsOf(30)).toMatchObject([
      { code: 'component-failed', message: expect.stringMatching(/page\.md:21 .* over 20 seconds in all/) },
    ]);
  } finally {
    clock.mockRestore();
  }
});

test('a name that nothing sets is said, with the name that was meant', async () => {
  const template = [
    '{# title #}{% macro row(cell) %}{{ cell }}{% endmacro %}{{ row() }}{{ parent.name }}{{ props.absent }}',
    '{% if title %}{{ children }}{% endif %}{{ prop.v }}',
    '{{ children }}{{ release }}',
  ].join('\n');
  const { diagnostics } = await withComponents({ A: template }, '<A /> <A />', {
    facts: { variables: { release: '1' } },
  });
  expect(diagnostics.map(({ code, line, message }) => `${code} ${line} ${/mean "(.*)"/.exec(message)[1]}`)).toEqual([
    'component-name-unset 2 props.title',
    'component-name-unset 2 props',
    'component-name-unset 2 content',
    'component-name-unset 3 variables.release',
  ]);
});

test('blocks stay in a footnote', async () => {
  const { html } = await withComponents({ Two: 'One\n\nTwo' }, 'A[^1]\n\n[^1]: <Two />\n\nAfter');
  expect(html).toMatch(/After[^]*<li[^]*One[^]*Two[^]*<\/li>/);
});

test.each([
  ':   <Box />',
  ': <Box />',
  ':   Words <Box />',
  ':   - <Box />',
  ':   <Wrap>\n    One\n\n    Two\n    </Wrap>',
])('the blocks that a component gives stay in the definition %j', async (definition) => {
  const templates = { Box: 'One\n\nTwo', Wrap: '{{ content }}' };
  const { html } = await withComponents(templates, `Term\n${definition}\n\nAfter`, MKDOCS);
  expect(html).toMatch(/<dd>.*<p>One<\/p><p>Two<\/p>(?:<\/li><\/ul>)?<\/dd><\/dl><p>After<\/p>$/s);
});
