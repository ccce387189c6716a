import { parse, render } from '../support/markdown.js';

test.each([
  '2001:db8:a:7:100:5::1',
  'main.c:100:7',
  'main.c:100: error',
  'std::thread::park',
  'a::lock::key::x',
  '/users/:id:/',
  'arn:aws:key:1',
])('finds no emoji in %s', async (address) => {
  expect((await parse(address)).text).toBe(address);
});

test('finds emoji beside words and each other', async () => {
  expect((await parse(':bug:fix done:tada::tada: (:100:) 好:smile:好')).text).toBe('🐛fix done🎉🎉 (💯) 好😄好');
});

test('a page and its include each keep their own footnote of one label', async () => {
  const files = { 'docs/part.md': 'b[^1] c[^2]\n\n[^1]: Inner.' };
  const { html } = await parse('a[^1]\n\n:::include{src="part.md"}\n\n[^1]: Outer.\n[^2]: Shared.', { files });
  expect(html.match(/(?<=<li id="zp-fn-)\d"><p>\w+/g)).toEqual(['1"><p>Outer', '2"><p>Inner', '3"><p>Shared']);
});

test.each([
  ['一\n二，\n  カナ', '<p>一二，カナ</p>'],
  ['*一*\n[二](a)\n𠀀\n三', '<p><em>一</em><a href="a">二</a>𠀀三</p>'],
  ['一\na\n二', '<p>一\na\n二</p>'],
  ['한\n글', '<p>한\n글</p>'],
  ['一  \n二', '<p>一<br>\n二</p>'],
  ['<pre>一\n二</pre>', '一\n二'],
])('wraps the lines of %j', async (source, html) => {
  expect(await render(source)).toContain(html);
});

test('a joined line keeps its number', async () => {
  expect((await parse('一\n二\n三 TODO')).audit.placeholders).toMatchObject([{ line: 3 }]);
});

test.each(['info', 'danger'])('titles a callout of %s with its own word', async (name) => {
  expect(await render(`:::${name}\na\n:::`)).toContain(`>content.${name}</p>`);
});
