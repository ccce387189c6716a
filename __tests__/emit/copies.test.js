import { buildSite, CONFIG, page } from '../support/site.js';

test('a root URL in a stylesheet of "site.styles", or in one that it imports, gets the base path', async () => {
  const css = 'a { b: url(/a.png) url("/repo/b.png") url(c.png) url(//d.example/e.png) } /* é */';
  const site = await buildSite({
    [CONFIG]: { site: { styles: ['/css/brand.css'] } },
    'docs/css/brand.css': '@import "/css/a.css"; @import url(b.css);',
    'docs/css/a.css': '@import "brand.css";',
    'docs/css/b.css': css,
    'docs/css/other.css': css,
  });
  expect(['brand', 'b', 'other'].map((name) => site.read(`css/${name}.css`))).toEqual([
    '@import "/repo/css/a.css"; @import url(b.css);',
    css.replace('/a.png', '/repo/a.png'),
    css,
  ]);
});

test('in a plain folder, an MDX file that is no page is copied if a page links to it and nothing keeps it back', async () => {
  const site = await buildSite({
    [CONFIG]: { exclude: ['inner.mdx'] },
    'docs/index.md': '# Home\n\n[a](untitled.mdx) [b](_part.mdx) [c](_draft.mdx) [d](inner.mdx)',
    'docs/untitled.mdx': '<Button />',
    'docs/_part.mdx': '<Button />',
    'docs/unlinked.mdx': '<Button />',
    'docs/_draft.mdx': page({ draft: true }),
    'docs/inner.mdx': '<Button />',
  });
  expect(site.files().filter((file) => file.endsWith('.mdx'))).toEqual(['_part.mdx', 'untitled.mdx']);
});
