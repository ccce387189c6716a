import { symlinkSync } from 'node:fs';
import { load, loadFrom, outline } from '../support/inputs.js';

const FILES = {
  'index.md': '# Home',
  'guides/a.md': '# A',
  'blank.md': ' \n',
  'page.html': '<p>',
  '.hidden/a.md': '# A',
  '.zeropress/index.html': '\ufeff<p>Home</p>\r\n',
  '.zeropress/empty.html': '',
  '.zeropress/tls.key': 'secret',
};

test('named files are normalised and read', async () => {
  const { config, loaded, project } = await load(
    {
      front_page: { type: 'html', layout: false },
      custom_html: { head_end: { file: './.zeropress/index.html' } },
      collections: { tour: { items: ['./index.md', 'guides\\a.md'] } },
    },
    FILES,
  );
  expect(config.front_page).toEqual({ type: 'html', file: '.zeropress/index.html', layout: false });
  expect(config.collections.tour).toEqual({ title: 'tour', description: '', items: ['index.md', 'guides/a.md'] });
  expect(loaded.html.headEnd).toBe('<p>Home</p>\n');
  expect(loaded.html.frontPageBytes.toString()).toBe(project.read('.zeropress/index.html'));
});

test.each([{ type: 'markdown' }, { file: 'index.md' }])('the front page %j is index.md', async (written) => {
  expect((await load({ front_page: written }, FILES)).config.front_page).toEqual({
    type: 'markdown',
    file: 'index.md',
  });
});

test.each([
  [{ front_page: { type: 'markdown', file: '../index.md' } }, 'outside the source folder'],
  [{ front_page: { type: 'markdown', file: 'blank.md' } }, 'is empty'],
  [{ front_page: { type: 'markdown', file: 'page.html' } }, 'not a Markdown file'],
  [{ front_page: { type: 'html', file: '.zeropress/../page.html' } }, 'outside ".zeropress/"'],
  [{ custom_html: { body_end: { file: '.zeropress/empty.html' } } }, 'is empty'],
  [{ custom_html: { body_end: { file: '.zeropress/tls.key' } } }, 'never read'],
  [{ collections: { a: { items: ['guides/A.md'] } } }, 'Did you mean "guides/a.md"?'],
  [{ collections: { a: { items: ['docs/index.md'] } } }, 'Did you mean "index.md"?'],
  [{ collections: { a: { items: ['.hidden/a.md'] } } }, 'is hidden'],
])('%j is refused', async (written, words) => {
  expect((await load(written, FILES)).found).toMatchObject([
    { code: 'config-file', message: expect.stringContaining(words) },
  ]);
});

(process.platform === 'win32' ? test.skip : test)('symlinks are never followed', async () => {
  const { project } = await load({ collections: { a: { items: ['link/a.md'] } } }, FILES);
  symlinkSync(project.path('guides'), project.path('link'));
  expect((await loadFrom(project)).messages).toEqual([expect.stringContaining('symlink')]);
  project.remove('.zeropress/config.json');
  symlinkSync(project.path('page.html'), project.path('.zeropress/config.json'));
  expect(outline((await loadFrom(project)).found)).toEqual(['error config-unreadable']);
});
