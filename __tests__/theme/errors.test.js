import { symlinkSync } from 'node:fs';
import { buildSite, runtimeTheme } from './site.js';

const FOOTER = 'theme/partials/footer.njk';
const OTHER = 'theme/partials/other.njk';
const footer = (text, more = {}) => ({ [FOOTER]: text, ...more });
const PAGE = 'theme/page.html';

test.each([
  ['a bad tag', footer('<p>\n{% if %}\n</p>'), 'theme-syntax', FOOTER, 2, 'unexpected token'],
  ['an unclosed block', footer('\n{% if a %}\n\n\n'), 'theme-syntax', FOOTER, 2, 'end of file'],
  ['a stray comment end', footer('\n\na #} b'), 'theme-syntax', FOOTER, 3, 'comment'],
  ['an unused template', { [OTHER]: '\n{% nope %}' }, 'theme-syntax', OTHER, 2, 'nope'],
  ['an unknown filter', footer('\n\n{{ 1 | uper }}'), 'theme-render', FOOTER, 3, '"upper"'],
  ['an unknown function', footer('{{ go() }}'), 'theme-render', FOOTER, 1, 'go'],
  [
    'a filter that throws',
    footer('{{ t("a") }}\n{% if 1 | dictsort %}{% endif %}'),
    'theme-render',
    FOOTER,
    2,
    'dictsort',
  ],
  [
    'a fault after an include',
    footer('{% include "./other.njk" %}\n{{ go() }}', { [OTHER]: '\n\n{{ 1 }}' }),
    'theme-render',
    FOOTER,
    2,
    'go',
  ],
  [
    'a fault in a macro',
    footer('{% import "./other.njk" as o %}{{ o.m() }}', { [OTHER]: '{% macro m() %}\n\n{{ go() }}{% endmacro %}' }),
    'theme-render',
    OTHER,
    3,
    'go',
  ],
  [
    'a fault after a macro',
    footer('{% import "./other.njk" as o %}\n{{ o.m() | dictsort(1, 1) }}', {
      [OTHER]: '{% macro m() %}\n\n{{ 1 }}{% endmacro %}',
    }),
    'theme-render',
    FOOTER,
    2,
    'dictsort',
  ],
  [
    'a macro that is not there',
    footer('\n{% from "./other.njk" import m %}', { [OTHER]: '' }),
    'theme-render',
    FOOTER,
    2,
    'macro "m"',
  ],
  [
    'a replaced partial without its macro',
    { 'theme/partials/tree.njk': '' },
    'theme-render',
    'theme/partials/tree.njk',
    1,
    'macro "tree"',
  ],
  [
    'endless recursion',
    footer('\n{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}'),
    'theme-render',
    FOOTER,
    2,
    'without end',
  ],
  [
    'a missing partial',
    footer('\n{% include "partials/heder.njk" %}'),
    'theme-template-missing',
    FOOTER,
    2,
    'partials/header.njk',
  ],
  ['a missing asset', footer('\n{{ asset("them.css") }}'), 'theme-asset-missing', FOOTER, 2, '"theme.css"'],
  [
    'extending its own name',
    footer('\n{% extends "partials/footer.njk" %}'),
    'theme-template-circular',
    FOOTER,
    2,
    '@docs/partials/footer.njk',
  ],
  [
    'including its own name',
    footer('\n{% include "partials/footer.njk" %}'),
    'theme-template-circular',
    FOOTER,
    2,
    '@docs/partials/footer.njk',
  ],
  [
    'a circle of extends',
    footer('{% extends "./other.njk" %}', { [OTHER]: '{% extends "./footer.njk" %}' }),
    'theme-template-circular',
    FOOTER,
    1,
    'without end',
  ],
  [
    'a circle through a bundled layout',
    { 'theme/layouts/base.njk': '\n{% extends "layouts/page.njk" %}' },
    'theme-template-circular',
    'theme/layouts/base.njk',
    2,
    'without end',
  ],
  [
    'bad translations',
    { 'theme/translations/en.json': '{\n"a": "b"\n"c": "d"}' },
    'theme-json',
    'theme/translations/en.json',
    3,
    'JSON',
  ],
  [
    'nested translations',
    { 'theme/translations/en.json': '{\n"a": {}}' },
    'theme-translation',
    'theme/translations/en.json',
    2,
    'flat',
  ],
  ['no folder', {}, 'theme-folder-missing', 'theme', undefined, 'theme-path'],
  ['nothing usable', { 'theme/footer.njk': '' }, 'theme-empty', 'theme', undefined, 'partials/'],
  ['an unknown runtime', runtimeTheme('', { runtime: '0.4' }), 'theme-runtime', 'theme/theme.json', 2, '"0.7"'],
  ['no manifest', { ...runtimeTheme(''), 'theme/theme.json': null }, 'theme-runtime', 'theme', undefined, 'theme.json'],
  ['no page.html', runtimeTheme(null), 'theme-template-missing', PAGE, undefined, 'page.html'],
  [
    'no content slot',
    { ...runtimeTheme(''), 'theme/layout.html': '<p>' },
    'theme-syntax',
    'theme/layout.html',
    1,
    'slot:content',
  ],
  ['an unclosed #if', runtimeTheme('{{!--\n--}}{{#if a}}\n\n'), 'theme-syntax', PAGE, 2, '{{/if}}'],
  [
    'a missing runtime partial',
    { ...runtimeTheme('\n{{partial:crad}}'), 'theme/partials/card.html': '' },
    'theme-template-missing',
    PAGE,
    2,
    '"card"',
  ],
  [
    'a circular runtime partial',
    {
      ...runtimeTheme('{{partial:a}}'),
      'theme/partials/a.html': '{{slot:b}}',
      'theme/partials/b.html': '\n{{partial:a}}',
    },
    'theme-template-circular',
    'theme/partials/b.html',
    2,
    'partials/a.html > partials/b.html',
  ],
])('%s is one error at its place', async (_, files, code, file, line, words) => {
  const { problems, report, project } = await buildSite(files);
  expect(report.ok).toBe(false);
  expect(problems).toEqual([{ code, severity: 'error', file, line, message: expect.stringContaining(words) }]);
  expect(problems[0].message).not.toContain('\n');
  expect(problems[0].message).not.toContain(project.root);
});

describe('nothing comes from outside the theme', () => {
  const files = { 'outside.txt': 'PRIVATE', 'theme/.env': 'PRIVATE', 'theme/assets/site.pem': 'PRIVATE' };
  const prepare = (project) => symlinkSync(project.root, project.path('theme/assets/up'), 'junction');

  test.each([
    '../../outside.txt',
    'partials/../../outside.txt',
    '@docs/../package.json',
    'assets/up/outside.txt',
    '.env',
    'assets/site.pem',
    'ABSOLUTE',
  ])('the template %s', async (name) => {
    const write = (project) => {
      prepare(project);
      const path = name === 'ABSOLUTE' ? project.path('outside.txt') : name;
      project.write(footer(`{% include ${JSON.stringify(path)} %}`));
    };
    const { problems } = await buildSite(files, { prepare: write });
    expect(problems).toMatchObject([{ code: 'theme-template-missing', file: FOOTER, line: 1 }]);
  });

  test('assets', async () => {
    const css = '@import "../../outside.txt";@import "../.env";a{background:url(site.pem),url(up/outside.txt)}';
    const site = await buildSite({ ...files, 'theme/assets/custom.css': css }, { prepare });
    expect(site.assets().map((name) => name.split('.')[0])).toEqual(['custom', 'theme', 'theme']);
    expect(site.fetch(site.stylesheets('a.html')[1])).not.toContain('PRIVATE');
  });
});
