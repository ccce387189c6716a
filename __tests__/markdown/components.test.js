import { MKDOCS, parse, render } from '../support/markdown.js';

const alert = (tone, title, body = '<p>a</p>') =>
  `<aside class="zp-alert zp-alert--${tone}" role="note">${title && `<p class="zp-alert__title">${title}</p>`}${body}</aside>`;
const tab = (label, body) => `<div class="zp-tab"><p class="zp-tab__label">${label}</p><p>${body}</p></div>`;
const tabs = (...all) => `<div class="zp-tabs">${all.join('')}</div>`;

test.each([
  [':::tip\na\n:::', 'tip', 'content.tip'],
  ['::: danger Own *title*\na\n:::', 'caution', 'Own <em>title</em>'],
  [':::warning[Own]{.x}\na\n:::', 'warning', 'Own'],
  [':::callout{type="warning" title="Own {1}"}\na\n:::', 'warning', 'Own {1}'],
  ['::: info {no-title}\na\n:::', 'note', ''],
  ['::note\n    a\n::', 'note', 'content.note'],
  ['::callout\n---\ntype: tip\ntitle: Own\n---\na\n::', 'tip', 'Own'],
  ['!!! bug\n    a', 'caution', 'Bug'],
  ['!!! own inline end ""\n\n    a', 'note', ''],
  ['/// tip | Own\na\n///', 'tip', 'Own'],
  ['<Admonition type="tip" title="Own">\n  a\n</Admonition>', 'tip', 'Own'],
  ['> [!TIP] Own\n> a', 'tip', 'Own'],
])('reads the callout %j', async (source, tone, title) => {
  expect(await parse(`${source}\n\nb`, MKDOCS)).toMatchObject({ html: `${alert(tone, title)}<p>b</p>`, problems: [] });
});

test.each([
  ['::: details\na\n:::', 'note"', 'content.details'],
  ['::: details Own {open}\na\n:::', 'note" open', 'Own'],
  ['???+ warning "Own"\n    a', 'warning" open', 'Own'],
])('reads the fold %j', async (source, rest, title) => {
  expect(await render(source)).toBe(
    `<details class="zp-fold zp-fold--${rest}><summary>${title}</summary><p>a</p></details>`,
  );
});

test.each([
  '=== "A"\n\n    a\n\n=== "B"\n    b',
  '::::tabs\n:::tab{label="A"}\na\n:::\n:::tab[B]\nb\n:::\n::::',
  '::tabs\n  :::tabs-item{label="A"}\n    a\n  :::\n  :::tabs-item{label="B"}\n  b\n  :::\n::',
  'import Tabs from \'@theme/Tabs\';\n\n<Tabs\n  groupId="x">\n    <TabItem value="a" label="A">\n        a\n    </TabItem>\n    <TabItem value="B">b</TabItem>\n</Tabs>',
])('reads the tabs %j', async (source) => {
  expect(await render(source)).toBe(tabs(tab('A', 'a'), tab('B', 'b')));
});

test('starts a new group of tabs where asked', async () => {
  expect(await render('=== "A"\n    a\n===! "B"\n    b')).toBe(tabs(tab('A', 'a')) + tabs(tab('B', 'b')));
});

test('labels each block of a code group', async () => {
  const html = await render('::: code-group\n```x [npm]\na\n```\n```y\n:::\n```\n:::');
  expect(html.match(/(?<=label">)\w+/g)).toEqual(['npm', 'y']);
  expect(html).not.toContain('zp-code__title');
});

test('groups cards and links their titles', async () => {
  expect(await render('::card{title="A" to="a.md"}\na\n::\n\n::card\n#title\nB\n#description\nb\n::')).toBe(
    '<div class="zp-cards"><div class="zp-card"><p class="zp-card__title"><a href="a.md">A</a></p><p>a</p></div>' +
      '<div class="zp-card"><p class="zp-card__title">B</p><p>b</p></div></div>',
  );
});

test('nests containers of any dialect and marker length', async () => {
  expect(await render(':::tip\n:::note\n!!! tip\n    a\n:::\n- b\n:::')).toBe(
    alert('tip', 'content.tip', `${alert('note', 'content.note', alert('tip', 'content.tip'))}<ul><li>b</li></ul>`),
  );
});

test('closes a container right after HTML or in a list item', async () => {
  expect(await render(':::tip\n<div>a</div>\n:::\nb')).toBe(`${alert('tip', 'content.tip', '<div>a</div>')}<p>b</p>`);
  expect(await render(':::tip\n- a\n  :::\n\nb')).toBe(`${alert('tip', 'content.tip', '<ul><li>a</li></ul>')}<p>b</p>`);
});

test('shows the content of an unknown container', async () => {
  expect(await parse('::: v-pre\na\n:::')).toMatchObject({ html: '<p>a</p>', problems: [] });
});

test('warns of a container that is never closed', async () => {
  expect((await parse('a\n\n:::tip\nb')).problems).toEqual(['container-unclosed docs/page.md:3']);
});
