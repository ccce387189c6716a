import { useSite } from './support/harness.js';
import { boxOf } from './support/helpers.js';

const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>';
const item = (title, url = '/a') => ({ title, url });

const site = useSite({
  'docs/.zeropress/config.json': {
    site: {
      repository: 'https://github.com/example/pool',
      logo: { src: '/day.svg', dark: '/night.svg' },
      styles: ['/brand.css'],
      announcement: '**Version 2** is out.',
      links: [item('Source', 'https://github.com/example/pool/tree/main/docs'), item('Chat', 'https://example.org/')],
    },
    locales: { en: {}, ar: {} },
    menus: {
      primary: { items: [item('Playground'), item('Docs'), { ...item('More'), children: [item('News', '/blog/')] }] },
    },
    sidebar: [
      {
        title: 'Guide',
        items: [{ title: 'Configuration of the pool', link: 'a.md', number: '1.2.', badge: 'Experimental' }],
      },
    ],
  },
  'docs/index.md': '# Home\n',
  'docs/a.md': '# A\n',
  'docs/blog/2024-01-01-first.md': '# First\n',
  'docs/day.svg': logo,
  'docs/night.svg': logo,
  'docs/brand.css': 'h1 { color: rgb(1, 2, 3) }',
});

test("the logo follows the reader's scheme, and the config's stylesheet beats the theme's", async () => {
  const page = await site.open('/a');
  const shown = () => page.locator('.zp-brand img:visible').getAttribute('src');
  expect(await shown()).toBe('/handbook/day.svg');
  await page.click('.zp-scheme');
  expect(await shown()).toBe('/handbook/night.svg');
  expect(await page.locator('h1').evaluate((title) => getComputedStyle(title).color)).toBe('rgb(1, 2, 3)');
});

test('a short menu keeps to one row, and neither the blog nor the repository is named twice', async () => {
  const page = await site.open('/a');
  expect((await boxOf(page, '.zp-header')).height).toBe(56);
  expect(await page.locator('.zp-header a[href$="/blog/"]').count()).toBe(1);
  expect(await page.locator('.zp-header a[href*="github.com"]').count()).toBe(1);
});

test("a badge wraps with a sidebar entry's title, and does not squeeze it", async () => {
  const page = await site.open('/a');
  expect(await page.textContent('.zp-sidebar [aria-current]')).toBe('1.2. Configuration of the pool Experimental');
  expect((await boxOf(page, '.zp-sidebar [aria-current]')).height).toBeLessThan(75);
});

test('an announcement keeps its own direction on a right-to-left page', async () => {
  const page = await site.open('/ar/a');
  expect(await page.locator('.zp-announcement').evaluate((note) => getComputedStyle(note).direction)).toBe('ltr');
});
