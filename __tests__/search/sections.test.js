import { parse } from '../support/markdown.js';
import { page, site } from './support.js';

const ERRORS = `# Errors

- [E_FULL](#e_full)
- [E_GONE](#e_gone)
- [Advice](#advice)

## Codes
<a id="all-codes"></a>

Before the table.

| Code | Meaning |
|-|-|
| <a id="e_full">E_FULL</a> | The disk has no room. |
| E_PLAIN | It has no id. |
| \`E_GONE\` <a name="e_gone"></a> | The file was removed. |

After the table.

## Advice

<dl><dt id="quota">Quota</dt><dd>A share of the volume.</dd></dl>

1. Wait.
2. <a id="restart"></a>Restart the daemon.
`;

let reader;
beforeAll(async () => {
  const { sections } = await parse(ERRORS);
  reader = await site(page('errors', 'Errors', '', { sections: () => sections }));
});

test.each([
  ['E_FULL', '#e_full', 'E_FULL'],
  ['no room', '#e_full', 'E_FULL'],
  ['e_gone', '#e_gone', 'E_GONE'],
  ['E_PLAIN', '#codes', 'Codes'],
  ['before', '#codes', 'Codes'],
  ['after', '#codes', 'Codes'],
  ['volume', '#quota', 'Quota'],
  ['daemon', '#restart', 'Advice'],
])('%s leads to %s', async (query, fragment, title) => {
  const [hit] = await reader.find(query);
  expect([hit.url, hit.sub_results[0].title]).toEqual([`/repo/errors${fragment}`, title]);
});

test('cutting a section loses no word and no anchor', async () => {
  const { sections, anchors } = await parse(ERRORS);
  const text = sections.flatMap((section) => [section.heading, section.text]).filter(Boolean);
  expect(text.join(' ')).toBe(
    'Errors E_FULL E_GONE Advice Codes Before the table. Code Meaning E_FULL The disk has no room. ' +
      'E_PLAIN It has no id. E_GONE The file was removed. After the table. ' +
      'Advice Quota A share of the volume. Wait. Restart the daemon.',
  );
  expect(anchors).toEqual(['all-codes', 'e_full', 'e_gone', 'quota', 'restart']);
});

test('a heading in a row that has an id is still a heading', async () => {
  const { headings } = await parse('<table><tr id="row"><td><h2>Inside</h2></td><td>Text</td></tr></table>');
  expect(headings.map(({ text }) => text)).toEqual(['Inside']);
});

test.each([
  ['- [One](https://a.example)\n- [Two](https://b.example)\n- [Three](https://c.example)', true],
  ['- [A](a.md): how to begin\n- [B](b.md): how to go on\n- [C](c.md): how to end', true],
  ['- [A](https://a.example): a plugin\n- [B](https://b.example): a theme\n- [C](https://c.example): a tool', false],
  ['- First, read [this](a.md).\n- Then try [that](b.md).\n- At last, see [more](c.md).', false],
  ['- [One](a.md)\n- [Two](b.md)', false],
])('whether %j is a list of links: %s', async (markdown, isLinks) => {
  const { sections } = await parse(markdown);
  expect(sections.some((section) => section.isLinks)).toBe(isLinks);
});
