import { readdirSync, readFileSync } from 'node:fs';
import { compactTemplate } from '../../src/theme/nunjucks/compact.js';
import { compactCss } from '../../src/theme/rewrite/css.js';
import { buildSite } from './site.js';

const theme = new URL('../../theme-docs/', import.meta.url);
const templates = Object.fromEntries(
  readdirSync(theme, { recursive: true })
    .filter((name) => name.endsWith('.njk'))
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(new URL(name, theme), 'utf8')]),
);

test('no line of a bundled template is longer than 120 characters', () => {
  const long = Object.entries(templates).flatMap(([name, text]) =>
    text.split(/\r?\n/).flatMap((line, index) => (line.length > 120 ? [`${name}:${index + 1}`] : [])),
  );
  expect(Object.keys(templates)).toContain('partials/tree.njk');
  expect(long).toEqual([]);
});

test('compacting joins lines, keeps words and elements apart, and leaves each tag on its line', () => {
  const template =
    '<p\n  id="a"\n  {% if b %} hidden{% endif %}\n>\n  {# Why. #}\n  <b>1</b>\n  <i>2</i>\n</p>\n{{ c }}';
  const compact = compactTemplate(template);
  expect(compact.replace(/(\{[{%])\n+/g, '$1')).toBe(
    '<p id="a"{% if b %} hidden{% endif %}><b>1</b>\n<i>2</i></p>\n{{ c }}',
  );
  expect(compact.split('\n')).toHaveLength(template.split('\n').length);
});

test('compacting a stylesheet leaves selectors, sums and strings as they are', () => {
  expect(compactCss("a :is(b, c) {\n  /* Why. */\n  content: 'x, y: {';\n  top: calc(1px + 2px);\n}\n")).toBe(
    "a :is(b,c){content:'x, y: {';top:calc(1px + 2px)}",
  );
});

test("a user's copy of the templates, which is not compacted, gives the same pages but for white space", async () => {
  const files = {
    'docs/.zeropress/config.json': {
      site: { links: [{ title: 'Chat', url: 'https://example.org/chat' }], repository: 'https://github.com/a/b' },
      menus: { primary: { items: [{ title: 'Out', url: 'https://example.org/', target: '_blank' }] } },
      locales: { en: {}, ko: {} },
    },
    'docs/guide/b.md': '# B\n\n## Part\n\n![Plan](https://example.org/plan.png)\n',
    'docs/blog/2024-01-01-first.md': '---\nauthor: Core\ntags: [News]\n---\n# First\n',
  };
  const copy = Object.fromEntries(Object.entries(templates).map(([name, text]) => [`theme/${name}`, text]));
  const bundled = await buildSite(files, { themePath: undefined });
  const own = await buildSite({ ...files, ...copy }, { themePath: 'theme' });
  const tidy = (html) => html.replace(/\s+/g, ' ').replace(/ ?([<>]) ?/g, '$1');
  for (const path of ['index.html', 'ko/guide/b.html', 'guide/index.html', 'blog/index.html', '404.html']) {
    expect(tidy(own.read(path))).toBe(tidy(bundled.read(path)));
  }
});
