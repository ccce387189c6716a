import { buildSite, CONFIG } from '../../support/site.js';

const json = JSON.stringify;

test('a package becomes pages, which guides and comments link to', async () => {
  const site = await buildSite({
    [CONFIG]: json({ reference: [{ typescript: '../src/index.ts', path: 'api' }] }),
    'docs/index.md': '# Home\n\n[one](api:Store.open) [two](api:store)\n',
    'src/index.ts': `export class Store { open() {} }
      /** One. @deprecated Use {@link Store.open | opening}. */
      export function store(a: 1): Store;
      /** Two, not {@link Store.shut}. <script>alert(1)</script> */
      export function store(a: 2): Store;
      /** Quince. @internal */
      export const secret = 1;`,
  });
  const opening = '/repo/api/classes/store#Store.open';
  expect(site.links('index.html')).toEqual({ one: opening, two: '/repo/api/functions#store' });
  expect(site.links('api/functions.html')).toMatchObject({ opening });
  expect(site.texts('api/functions.html', '.zp-api-signature + .zp-alert')).toEqual([
    expect.stringContaining('Use opening.'),
  ]);
  expect(site.read('api/functions.md')).toContain('**Deprecated.**');
  expect(site.select('api/functions.html', '.zp-content script')).toEqual([]);
  expect(site.problems()).toEqual(['link-symbol src/index.ts:4']);
  expect([site.filesWith('Quince'), site.deadLinks()]).toEqual([[], []]);
});

test('a long list of overloads is folded after the first, and a short one is not', async () => {
  const overloads = (name, count) =>
    `/** Fires. */${Array.from({ length: count }, (_, index) => `export function ${name}(a: ${index}): void;`).join('')}`;
  const site = await buildSite({
    [CONFIG]: json({ reference: [{ typescript: '../index.ts', path: 'api' }] }),
    'index.ts': overloads('few', 2) + overloads('many', 9),
  });
  const parts = site.select('api/index.html', '.zp-api--function > :is(pre, details, .zp-api-text)');
  expect(parts.map(({ name }) => name).join(' ')).toBe('pre pre div pre details div');
  expect(site.texts('api/index.html', '.zp-api-fold > summary')).toEqual(['Other signatures (8)']);
});

describe.each([
  [
    'Docusaurus',
    { source: 'website/docs' },
    {
      'website/docusaurus.config.js': `export default { title: 'Kiln', presets: [['classic', {}]],
        plugins: [['docusaurus-plugin-typedoc', { entryPoints: ['../src/index.ts'] }]] };`,
      'website/docs/index.md': '# Home\n',
    },
    '../../src/index.ts',
  ],
  [
    'VitePress',
    { source: 'docs' },
    {
      'docs/.vitepress/config.ts': `import sidebar from '../api/typedoc-sidebar.json';
        export default { themeConfig: { sidebar: [{ text: 'Home', link: '/' }, { text: 'API', items: sidebar }] } };`,
      'docs/index.md': '# Home\n',
      'typedoc.json': json({ entryPoints: ['src/index.ts'], out: 'docs/api', plugin: ['typedoc-vitepress-theme'] }),
    },
    '../src/index.ts',
  ],
  [
    'scripted VitePress',
    { source: 'docs' },
    {
      'docs/.vitepress/config.ts': 'export default {};',
      'docs/index.md': '# Home\n',
      'docs/run-typedoc.mjs': "run({ entryPoints: [path.resolve(here, '../src/index.ts')] });",
      'package.json': json({ devDependencies: { 'typedoc-plugin-markdown': '4' } }),
    },
    '../src/index.ts',
  ],
  [
    'Starlight',
    { source: 'site/src/content/docs' },
    {
      'site/astro.config.mjs': `import starlight from '@astrojs/starlight';
        import starlightTypeDoc, { typeDocSidebarGroup } from 'starlight-typedoc';
        export default { integrations: [starlight({ title: 'Kiln', sidebar: [typeDocSidebarGroup],
          plugins: [starlightTypeDoc({ entryPoints: ['../src/index.ts'] })] })] };`,
      'site/src/content/docs/index.md': '---\ntitle: Home\n---\n',
    },
    '../../../../src/index.ts',
  ],
])("a %s project with TypeDoc's plugin", (_name, options, project, typescript) => {
  const files = { 'docs/index.md': null, 'src/index.ts': 'export function fire() {}', ...project };
  const reference = [{ typescript, path: 'api' }];

  test('is told the entry to add, and that entry works', async () => {
    const before = await buildSite(files, options);
    expect(before.message('import-typedoc')).toContain(`"reference": ${json(reference)}`);
    const after = await buildSite(
      { ...files, [`${options.source}/.zeropress/config.json`]: json({ reference }) },
      options,
    );
    expect([after.message('import-typedoc'), after.problems()]).toEqual([undefined, []]);
    expect(
      after.files().filter((path) => path.endsWith('.html') && after.select(path, '#fire').length > 0),
    ).toHaveLength(1);
  });

  test('is told nothing if the pages are there', async () => {
    const site = await buildSite({ ...files, [`${options.source}/api/index.md`]: '---\ntitle: API\n---\n' }, options);
    expect(site.message('import-typedoc')).toBeUndefined();
  });
});
