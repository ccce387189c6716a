import { parse, render } from '../support/markdown.js';

test.each(['$a_1 * b_2 * c$', '$`\\sqrt{2}`$', '($2x$)', '设$x$为', '$\\$5$', 'so $$x$$ here'])(
  'reads %s',
  async (source) => {
    const { html, problems } = await parse(source);
    expect([html.match(/<math|<em/g), problems]).toEqual([['<math'], []]);
  },
);

test.each(['$$\na\n- b\n$$', '$$a$$', 'Text\n$$a +\nb$$', '```math\nx^2\n```', '> $$\n> a\n> $$'])(
  'displays %j',
  async (source) => {
    expect(await render(source)).toMatch(/<div class="zp-math" tabindex="0"><math display="block"[^>=]*=[^>=]*>/);
  },
);

test.each([
  'It is $5 now and $15 later.',
  '$5-$10, or 5$ and 6$',
  '$5 (in US$)',
  'Set $HOME/$USER and ${A}${B} or $(a)/$(b).',
  '$ npm i $',
  '$$ and $$$',
  '\\$a$',
  '$a `$` b',
])('leaves %s as text', async (source) => {
  expect(await render(source)).not.toMatch(/<math|<code>[^$]/);
});

test('shows a bad formula as its source, and warns with its line', async () => {
  const { html, problems } = await parse('One\ntwo $\\frac{<$ three');
  expect(html).toContain('<code>\\frac{&lt;</code>');
  expect(problems).toEqual(['math-invalid docs/page.md:2']);
});

test('keeps a macro for its own page only', async () => {
  expect((await parse('$\\gdef\\own{x}$ $\\own$')).problems).toEqual([]);
  expect((await parse('$\\own$')).problems).toHaveLength(1);
});

test.each([
  '\\newcommand{\\own}{y}',
  '\\newcommand\\own[0]{x}\\renewcommand{\\own}{y}',
  '\\def\\own{x}$ $\\def\\own{y}',
  '\\newcommand{\\own}{x}$ $\\newcommand{\\own}{y}',
  '\\newcommand{\\R}{y}\\let\\own\\R',
])('keeps what %s defines for the rest of the page', async (definition) => {
  const { html, problems } = await parse(`$${definition}$\n\n$\\own$`);
  expect([html.split('</p>')[1], problems]).toEqual(['<p><math><mi>y</mi></math>', []]);
});

test('gives a reference the number of its equation, before or after it', async () => {
  const equations = '$$\\begin{align}a\\\\b\\tag{B}\\label{b}\\\\c\\label{eq:c}\\end{align}$$';
  const { html, problems } = await parse(`$\\eqref{eq:c}$\n\n${equations}\n\n$x = \\ref{b}$\n$\\eqref{none}$`);
  expect(html.match(/<a href.*?<\/a>/g)).toEqual(['<a href="#eqc">(2)</a>', '<a href="#b">B</a>']);
  expect(html).toContain('<mtr id="eqc"');
  expect(problems).toEqual(['math-invalid docs/page.md:6']);
});

test.each(['\\mbox{if}', '\\begin{eqnarray}a&=&b\\end{eqnarray}', '\\begin{align*}a&=b\\end{align*}'])(
  'reads $%s$, as MathJax does on GitHub',
  async (tex) => {
    const { html, problems } = await parse(`$${tex}$`);
    expect([html.includes('<math'), problems]).toEqual([true, []]);
  },
);

test('shows a formula that is too long as its source', async () => {
  const { html, diagnostics } = await parse(`$$${'a+'.repeat(60_000)}b$$`);
  expect(html).toContain('<code>a+a+');
  expect(diagnostics).toMatchObject([{ code: 'math-invalid', message: expect.stringContaining('longer than') }]);
});
