import { buildSite, CONFIG, SITE_URL } from '../support/site.js';

test('a comment silences its code for the next block, or for the page', async () => {
  const site = await buildSite({
    'docs/a.md': '# A\n\n<!-- zeropress-ignore link-broken -->\n[x](x.md) [y](#y)\n\n[z](z.md)\n',
    'docs/b.md': '# B\n\n[x](x.md)\n\n<style>p{}</style>\n\n<!-- zeropress-ignore-page link-broken -->\n',
  });
  expect(site.problems()).toEqual(['link-anchor docs/a.md:4', 'link-broken docs/a.md:6', 'html-removed docs/b.md:5']);
});

test('a comment beats a severity that the config raised, but never a real error', async () => {
  const site = await buildSite({
    [CONFIG]: { checks: { 'link-broken': 'error' } },
    'docs/a.md': '# A\n\n<!-- zeropress-ignore -->\n[x](x.md)\n',
    'docs/b.md': '<!-- zeropress-ignore-page -->\n\nNo title.\n',
  });
  expect(site.problems()).toEqual([expect.stringContaining('docs/b.md')]);
});

test("silencing foreign syntax in one page leaves the next page's", async () => {
  const site = await buildSite({
    'docs/a.mdx': '# A\n\n{/* zeropress-ignore foreign-syntax */}\n\n<Quiz />\n',
    'docs/b.mdx': '# B\n\n<Quiz />\n',
  });
  expect(site.problems()).toEqual(['foreign-syntax docs/b.mdx:3']);
});

test('the audit follows a full URL into the site', async () => {
  const urls = ['', '/a#there', '/a#nowhere', '/gone', '/a/', '-other/gone'].map((path) => `<${SITE_URL}${path}>`);
  const files = {
    'docs/index.md': `# Home\n${urls.join('\n')}\n![Logo](${SITE_URL}/logo.png)`,
    'docs/a.md': '# A\n## There',
  };
  const { report } = await buildSite(files, { audit: true });
  expect(report.diagnostics.filter(({ code }) => code === 'link-own-site').map(({ line }) => line)).toEqual([
    4, 5, 6, 8,
  ]);
});

test("at the root of owner.github.io, another repository's site is not this one's", async () => {
  const files = {
    'docs/index.md': '# Home\n<https://me.github.io/tool/>\n<https://me.github.io/a/gone>',
    'docs/a/b.md': '# B',
  };
  const { report } = await buildSite(files, { audit: true, siteUrl: 'https://me.github.io' });
  expect(report.diagnostics.filter(({ code }) => code === 'link-own-site').map(({ line }) => line)).toEqual([3]);
});
