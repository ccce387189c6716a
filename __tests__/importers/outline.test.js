import { buildSite, page } from '../support/site.js';

const HEADINGS = '# A\n\n## Two\n\n### Three\n\n#### Four\n\n##### Five\n';
const mkdocs = (toc_depth) => ({ 'mkdocs.yml': { site_name: 'K', markdown_extensions: [{ toc: { toc_depth } }] } });
const vitepress = (outline) => ({
  'docs/.vitepress/config.js': `export default ${JSON.stringify({ themeConfig: { outline } })}`,
});
const docusaurus = (tableOfContents) => {
  const config = {
    title: 'K',
    presets: [['classic', { docs: { routeBasePath: '/' } }]],
    themeConfig: { tableOfContents },
  };
  return { 'docusaurus.config.js': `module.exports = ${JSON.stringify(config)}` };
};
const starlight = (tableOfContents) => ({
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
    export default { integrations: [starlight(${JSON.stringify({ title: 'K', tableOfContents })})] };`,
  'src/content/docs/index.md': page({ title: 'A' }, HEADINGS.slice(4)),
  'docs/index.md': null,
});
const listedIn = (site, file) => [...new Set(site.texts(file, '.zp-toc li > a'))].join(' ');

test.each([
  ["MkDocs' depth", mkdocs(3), 'Two Three'],
  ["MkDocs' range", mkdocs('3-5'), 'Three Four Five'],
  ["MkDocs' depth of none", mkdocs(0), ''],
  ["VitePress' one level", vitepress(3), 'Three'],
  ["VitePress' deep level", vitepress({ level: 'deep' }), 'Two Three Four Five'],
  ["VitePress' range", vitepress([2, 3]), 'Two Three'],
  ["Docusaurus' levels", docusaurus({ maxHeadingLevel: 5 }), 'Two Three Four Five'],
  ["Starlight's levels", starlight({ minHeadingLevel: 3 }), 'Three'],
  ["Starlight's switch", starlight(false), ''],
])('%s holds for the whole site', async (_, files, expected) => {
  const site = await buildSite({ 'docs/index.md': HEADINGS, ...files });
  expect([site.problems(), listedIn(site, 'index.html')]).toEqual([[], expected]);
  expect(JSON.stringify(site.report.diagnostics)).not.toMatch(/toc_depth|outline|tableOfContents/);
});

test("a page's own levels come first, and the site's fill in the other end", async () => {
  const site = await buildSite({
    ...docusaurus({ maxHeadingLevel: 5 }),
    'docs/index.md': page({ toc_min_heading_level: 4 }, HEADINGS),
  });
  expect(listedIn(site, 'index.html')).toBe('Four Five');
});
