import { parse, render } from '../support/markdown.js';

const variables = { version: '4.2', odd: '*a* <b> & :tada: {{ version }}', 'site.url': 'https://example.org' };

test.each([
  ['Get {{ version }}, {{version}}, not {{ other }}.', '<p>Get 4.2, 4.2, not {{ other }}.</p>'],
  ['{{ odd }}', '<p>*a* &lt;b&gt; &amp; :tada: {{ version }}</p>'],
  ['`v{{ version }} ${{ version }}`', '<p><code>v4.2 ${{ version }}</code></p>'],
  ['\\{{ version }} {{ constructor }}', '<p>{{ version }} {{ constructor }}</p>'],
  ['[a]({{ site.url }}/{{ version }}/b)', '<p><a href="https://example.org/4.2/b">a</a></p>'],
  ['[a]\n\n[a]: v{{ version }}.md', '<p><a href="v4.2.md">a</a></p>'],
  ['https://a.org/{{ version }}/b', '<p><a href="https://a.org/4.2/b">https://a.org/4.2/b</a></p>'],
  ['<b title="{{ version }}">x</b>', '<p><b title="4.2">x</b></p>'],
  ['# New in {{ version }}', '<h1 id="new-in-42">New in 4.2</h1>'],
])('expands %j', async (markdown, html) => {
  expect(await render(markdown, { variables })).toBe(html);
});

test('expands code, titles, formulas and includes', async () => {
  const markdown =
    '```sh title="{{ version }}"\nget {{ odd }}\n```\n:::note[In {{ version }}]\n${{version}}$ $x={{ version }}$\n:::\n:::include{src="part.md"}';
  const { text } = await parse(markdown, { variables, files: { 'docs/part.md': 'Part {{ version }}' } });
  expect(text).toBe(`4.2 get ${variables.odd} In 4.2 \${{version}}$ x=4.2 Part 4.2`);
});

test('a value cannot make a link that runs code', async () => {
  const { html, problems } = await parse('[a]({{ url }})', { variables: { url: 'javascript:alert(1)' } });
  expect([html, problems]).toEqual(['<p><a>a</a></p>', ['html-unsafe-url docs/page.md:1']]);
});

test("expands the front matter's title and description", async () => {
  const { frontMatter } = await parse('---\ntitle: New in {{ version }}\nother: a {{ version }}\n---', { variables });
  expect(frontMatter.values).toEqual({ title: 'New in 4.2', other: 'a {{ version }}' });
});
