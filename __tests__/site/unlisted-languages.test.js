import { buildSite, CONFIG } from '../support/site.js';

test('a folder of an unlisted language is published once, and its earlier copies redirect', async () => {
  const site = await buildSite({
    [CONFIG]: { locales: { en: {}, de: {} } },
    'docs/warp.md': '# Warp\n',
    'docs/de/index.md': '# Start\n',
    'docs/nl/warp.md': '# Schering\n',
    'docs/it/printers.md': '# Printers\n',
    'docs/js/warp.md': '# Warp in JavaScript\n',
  });
  expect(site.texts('nl/warp.html', 'h1')).toEqual(['Schering']);
  expect(site.redirectOf('de/nl/warp.html')).toBe('/repo/nl/warp');
  expect(site.texts('de/it/printers.html', 'h1')).toEqual(['Printers']);
  expect(site.texts('de/js/warp.html', 'h1')).toEqual(['Warp in JavaScript']);
  expect(site.message('locale-unlisted')).toContain('default language: nl.');
  expect(site.deadLinks()).toEqual([]);
});

// Where the disk ignores case, the redirect is not written.
(process.platform === 'linux' ? test : test.skip)(
  'a redirect that differs from its page only in case is said',
  async () => {
    const site = await buildSite({
      'mkdocs.yml': 'site_name: Loom\nuse_directory_urls: false\n',
      'docs/Warp.md': '# Warp\n',
    });
    expect(site.message('output-case-redirect')).toContain('"Warp.html" and the redirect "warp.html"');
    expect(site.problems()).toEqual([]);
  },
);
