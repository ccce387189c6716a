import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';

const pages = Array.from({ length: 20 }, (_, number) => [`docs/p${number}.md`, `# Page ${number}\n`]);

const site = useSite({
  'docs/.zeropress/config.json': {
    site: {
      title: 'Loom',
      logo: { src: '/logo.svg', replaces_title: true },
      footer: { copyright: '© Loom. [Terms](p1.md)' },
    },
    versions: [{ label: '2.0' }, { label: '1.0', source: '../old' }],
  },
  'docs/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="40"><path d="M0 0h400v9H0z"/></svg>',
  'old/index.md': '# Old\n',
  ...Object.fromEntries(pages),
});

test('a black logo gets a light ground in the dark scheme only, and the home page passes axe', async () => {
  const page = await site.open('/');
  const ground = () => page.locator('.zp-brand img').evaluate((image) => getComputedStyle(image).backgroundColor);
  expect(await ground()).toBe('rgba(0, 0, 0, 0)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await ground()).toBe('rgb(244, 244, 245)');
  expect(await faultsInBothSchemes(page)).toEqual([]);
});

test('on a phone, a wide logo leaves room for search, whose dialog names the version', async () => {
  const page = await site.open('/1.0/', { viewport: PHONE });
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await page.click('.zp-search');
  expect(await page.getByRole('combobox').getAttribute('placeholder')).toBe('Search · 1.0');
});

test("on a phone, the footer's links start below the copyright line", async () => {
  const page = await site.open('/', { viewport: PHONE });
  const [line, link] = await Promise.all(['p', '> a'].map((part) => page.locator(`.zp-footer ${part}`).boundingBox()));
  expect([link.x, link.y >= line.y + line.height]).toEqual([line.x, true]);
});

test('on a phone, a long name takes two lines and the header keeps its height', async () => {
  const page = await site.open('/', { viewport: PHONE });
  const { height } = await page.locator('.zp-header').boundingBox();
  const isCut = await page.locator('.zp-brand').evaluate((brand) => {
    brand.innerHTML = '<span>The Weavers and Dyers Handbook</span>';
    const { scrollHeight, clientHeight, scrollWidth, clientWidth } = brand.firstChild;
    return scrollHeight > clientHeight + 2 || scrollWidth > clientWidth;
  });
  expect([isCut, (await page.locator('.zp-header').boundingBox()).height]).toEqual([false, height]);
});
