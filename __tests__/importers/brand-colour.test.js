import { firstAccent } from '../../src/importers/shared/brand-colour.js';
import { buildSite } from '../support/site.js';

const material = (palette, more = {}) => ({
  'mkdocs.yml': { site_name: 'Loom', theme: { name: 'material', palette }, ...more },
});
const vitepress = (config) => ({ 'docs/.vitepress/config.js': `export default ${JSON.stringify(config)}` });
const THEME_COLOUR = { head: [['meta', { name: 'theme-color', content: '#880044' }]] };

test('black, white, grey, a faint colour and what is no colour cannot be the accent', () => {
  const unfit = ['#000', '#fff', '#546070', '#ff000080', 'var(--gone)', '$brand', undefined];
  expect([firstAccent(unfit), firstAccent([...unfit, ' hsl(0 100% 25%) '])]).toEqual([undefined, '#800000']);
});

test.each([
  ["Material's palette", material([{ primary: 'Deep-Purple', accent: 'pink' }, { primary: 'black' }]), '#673ab7'],
  ["the accent of Material's black palette", material({ primary: 'black', accent: 'indigo' }), '#3f51b5'],
  [
    "MkDocs' stylesheet",
    {
      ...material({ primary: 'indigo' }, { extra_css: ['gone.css', 'https://example.org/a.css', 'a.css'] }),
      'docs/a.css': '/* --md-primary-fg-color: #f00; */ :root { --md-primary-fg-color: var(--dye); --dye: #804 }',
    },
    '#880044',
  ],
  [
    "VitePress' stylesheet",
    { ...vitepress(THEME_COLOUR), 'docs/.vitepress/theme/styles/a.css': ':root { --vp-c-brand-1: rgb(0, 0, 128); }' },
    '#000080',
  ],
  ["VitePress' head", vitepress(THEME_COLOUR), '#880044'],
])('the accent comes from %s', async (_, files, colour) => {
  const site = await buildSite(files);
  expect([site.problems(), site.read('index.html').includes(colour)]).toEqual([[], true]);
});

test("the accent comes from Starlight's stylesheet", async () => {
  const site = await buildSite(
    {
      'docs/index.md': null,
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { integrations: [starlight({ title: 'Loom', customCss: ['./src/a.css'] })] };`,
      'src/a.css': ':root { --sl-color-accent-low: #001144; --sl-color-accent: #880044 !important; }',
      'src/content/docs/index.md': '---\ntitle: Loom\n---\nText.\n',
    },
    { source: 'src/content/docs' },
  );
  expect(site.read('index.html')).toContain('#880044');
});
