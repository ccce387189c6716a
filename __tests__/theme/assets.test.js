import { buildSite } from './site.js';

const hashed = (name, extension) =>
  expect.stringMatching(new RegExp(`^/proj/assets/${name}\\.[\\da-f]{10}\\.${extension}$`));

test('the bundled stylesheet is one file, without its parts or comments', async () => {
  const site = await buildSite({}, { themePath: undefined });
  expect(site.assets().filter((name) => name.endsWith('.css'))).toHaveLength(1);
  expect(site.fetch(site.stylesheets('a.html')[0])).not.toMatch(/@import|\/\*|^ /m);
});

test('custom.css follows the bundled stylesheet, and one bundled part can be replaced', async () => {
  const site = await buildSite({
    'theme/partials/footer.njk': '',
    'theme/assets/custom.css': 'a{}',
    'theme/assets/unlinked.css': 'b{}',
    'theme/assets/styles/tokens.css': '@import "@docs/assets/styles/tokens.css";\n.after-tokens{}',
  });
  expect(site.stylesheets('a.html')).toEqual([hashed('theme', 'css'), hashed('custom', 'css')]);
  expect(site.fetch(site.stylesheets('a.html')[0])).toMatch(/--zp-accent:.*\.after-tokens\{\}.*\.zp-sidebar/s);
});

test('a theme with no template has each top-level stylesheet linked, but not what they import', async () => {
  const site = await buildSite({
    'theme/style.css': '@import "assets/part.css"; a{background:url(pictures/a%20b.svg#x)}',
    'theme/pictures/a b.svg': '<svg/>',
    'theme/assets/part.css': 'i{}',
    'theme/assets/brand.css': 'b{}',
    'theme/README.md': 'Not published.',
  });
  const links = site.stylesheets('a.html');
  expect(links).toEqual([hashed('theme', 'css'), hashed('brand', 'css'), hashed('style', 'css')]);
  const [, picture] = /^i\{\} a\{background:url\((.*)#x\)\}$/.exec(site.fetch(links[2]));
  expect(site.fetch(picture)).toBe('<svg/>');
  expect(site.assets().join()).not.toMatch(/README|part/);
});

test('imports keep their conditions, remote ones move to the top, and root URLs get the base path', async () => {
  const site = await buildSite({
    'theme/assets/custom.css': [
      '@import url(parts/a.css) layer(mine) supports(display: grid) print;',
      '@import "https://fonts.example/css?family=A:wght@400;700";',
      '/* @import "gone.css"; url(/no.png) */ b{content:"url(/no.png)";background:url( "/b.png" ),url(data:,x)}',
    ].join('\n'),
    'theme/assets/parts/a.css': 'a{background:url(../../public.png)}',
  });
  expect(site.problems).toEqual([]);
  expect(site.fetch(site.stylesheets('a.html')[1]).replace(/\s+/g, ' ')).toBe(
    '@import "https://fonts.example/css?family=A:wght@400;700"; ' +
      '@supports (display: grid) { @media print { @layer mine { a{background:url(/proj/public.png)}} } } ' +
      '/* @import "gone.css"; url(/no.png) */ b{content:"url(/no.png)";background:url( "/proj/b.png" ),url(data:,x)}',
  );
});

test("a stylesheet's name changes with the picture that it shows", async () => {
  const nameWith = async (picture) => {
    const site = await buildSite({
      'theme/assets/custom.css': 'a{background:url(\n    "a.svg"\n  )}',
      'theme/assets/a.svg': picture,
    });
    return site.stylesheets('a.html')[1];
  };
  const first = await nameWith('<svg/>');
  expect(await nameWith('<svg/>')).toBe(first);
  expect(await nameWith('<svg></svg>')).not.toBe(first);
});

test("the user's theme.js replaces the bundled one, and its imports follow the hashed names", async () => {
  const site = await buildSite({ 'theme/assets/theme.js': 'import "./lib/x.js";', 'theme/assets/lib/x.js': 'run();' });
  const [script] = site.attributes('a.html', 'script', 'src');
  expect(site.fetch(/^import "(.*)";$/.exec(site.fetch(script))[1])).toBe('run();');
});

test('an inlined stylesheet is still published for a template that names it', async () => {
  const site = await buildSite({
    'theme/partials/footer.njk': `<link rel="stylesheet" href="{{ asset('print.css') }}">`,
    'theme/assets/custom.css': '@import "print.css";',
    'theme/assets/print.css': 'p{}',
  });
  expect(site.fetch(site.stylesheets('a.html').at(-1))).toBe('p{}');
});

test('a missing or circular import is a warning with its line', async () => {
  const site = await buildSite({ 'theme/assets/theme.css': '\n@import "theme.css";\n@import "gone.css";' });
  expect(site.problems).toMatchObject([
    { code: 'theme-import', line: 2, message: expect.stringContaining('@docs/assets/theme.css') },
    { code: 'theme-import', line: 3, file: 'theme/assets/theme.css' },
  ]);
});
