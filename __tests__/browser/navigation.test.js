import { focusedText, PHONE, useSite } from './support/harness.js';

const filler = 'Words.\n\n'.repeat(40);
const site = useSite({
  'docs/.zeropress/config.json': {
    locales: { en: { label: 'English' }, ar: { label: 'العربية' } },
    site: { locale: 'en' },
    menus: {
      primary: {
        items: ['Getting started', 'Reference', 'Examples', 'Community', 'Changelog', 'Playground'].map((title) => ({
          title,
          url: '/long',
        })),
      },
    },
  },
  'docs/index.md': '# Home\n',
  'docs/ar/index.md': '# الرئيسية\n',
  'docs/long.md': `# Long\n\n${filler}## Foo_bar & x.y\n\n${filler}## Größe\n\n${filler}## Try it\n\n${filler}## Last\n\nEnd.\n`,
  ...Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`docs/steps/step-${n}.md`, `# Step ${n}\n`])),
});

const isInView = (page, selector) =>
  page.locator(selector).evaluate((element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height > 0 && top >= 56 && bottom <= innerHeight;
  });

test('the skip link comes first, and leads past the sidebar', async () => {
  const page = await site.open('/steps/step-1');
  await page.keyboard.press('Tab');
  expect(await focusedText(page)).toBe('Skip to content');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.locator('main :focus').count()).toBe(1);
});

test('the sidebar shows the current page without moving the text', async () => {
  const page = await site.open('/steps/step-39');
  await page.waitForFunction(() => document.querySelector('.zp-sidebar').scrollTop > 0);
  expect(await isInView(page, '.zp-sidebar [aria-current=page]')).toBe(true);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('the drawer opens by keyboard, and Escape gives the focus back', async () => {
  const page = await site.open('/long', { viewport: PHONE });
  expect(await page.isVisible('.zp-sidebar')).toBe(false);
  await page.getByRole('button', { name: 'Pages' }).press('Enter');
  await page.keyboard.press('Tab');
  expect(await page.locator('.zp-sidebar :focus').count()).toBe(1);
  await page.keyboard.press('Escape');
  expect(await page.isVisible('.zp-sidebar')).toBe(false);
  expect(await focusedText(page)).toBe('Pages');
});

test('a tap beside the drawer closes it, and presses nothing behind it', async () => {
  const page = await site.open('/long', { viewport: PHONE, hasTouch: true });
  const { x, y } = await page.locator('.zp-menu-open').boundingBox();
  await page.tap('.zp-sidebar-open');
  await page.touchscreen.tap(x + 20, y + 20);
  await page.waitForSelector('.zp-sidebar', { state: 'hidden' });
  expect(await page.isVisible('.zp-menu')).toBe(false);
});

test('the drawer opens from the right in Arabic', async () => {
  const page = await site.open('/ar/', { viewport: PHONE });
  await page.click('.zp-sidebar-open');
  const { x, width } = await page.locator('.zp-sidebar').boundingBox();
  expect(x).toBeGreaterThan(0);
  expect(x + width).toBeCloseTo(PHONE.width);
});

test('without JavaScript, a phone still has the drawer and the switcher, and no dead control', async () => {
  const page = await site.open('/long', { viewport: PHONE, javaScriptEnabled: false });
  expect(await page.locator('button:not([popovertarget]):visible').count()).toBe(0);
  await page.click('.zp-sidebar-open');
  await page.getByRole('link', { name: 'Step 3', exact: true }).click();
  await page.click('.zp-menu-open');
  await page.click('.zp-locales summary');
  await page.getByRole('link', { name: 'العربية' }).click();
  await page.waitForURL(site.url('/ar/steps/step-3'));
  expect(await page.textContent('h1')).toBe('Step 3');
});

test('a long menu stands in one row, and the sidebar starts below it', async () => {
  const page = await site.open('/long#try-it', { viewport: { width: 1000, height: 700 } });
  const rows = await page
    .locator('.zp-menu > ul a')
    .evaluateAll((links) => links.map((link) => link.getBoundingClientRect().bottom));
  expect(new Set(rows).size).toBe(1);
  expect((await page.locator('.zp-sidebar').boundingBox()).y).toBeGreaterThanOrEqual(rows[0]);
});

test('a dropdown closes on a click elsewhere', async () => {
  const page = await site.open('/long');
  await page.click('.zp-locales summary');
  expect(await page.isVisible('.zp-locales ul')).toBe(true);
  await page.click('h1');
  expect(await page.isVisible('.zp-locales ul')).toBe(false);
});

test('the outline follows the scroll, to the very end', async () => {
  const page = await site.open('/long');
  await page.locator('#größe').evaluate((heading) => heading.scrollIntoView());
  await page.waitForSelector('.zp-toc [aria-current]:text("Größe")');
  await page.keyboard.press('End');
  await page.waitForSelector('.zp-toc [aria-current]:text("Last")');
  expect(await page.locator('.zp-toc [aria-current]').count()).toBe(1);
});

test('on a phone, the outline closes once it has led somewhere', async () => {
  const page = await site.open('/long', { viewport: PHONE });
  await page.click('.zp-toc-open');
  await page.click('.zp-toc :text("Try it")');
  expect(await page.isVisible('.zp-toc')).toBe(false);
  expect(await isInView(page, '#try-it')).toBe(true);
});

test.each([
  ['foo-bar-xy', 'foo_bar--xy'],
  ['gre', 'größe'],
  ['Try-It', 'try-it'],
  ['user-content-try-it', 'try-it'],
])('the fragment #%s leads to #%s', async (written, id) => {
  const page = await site.open(`/long#${written}`);
  expect(decodeURIComponent(await page.evaluate(() => location.hash))).toBe(`#${id}`);
  expect(await isInView(page, `[id="${id}"]`)).toBe(true);
});

test('a fragment that is not even UTF-8 does no harm', async () => {
  expect((await site.open('/long#%E0%')).faults).toEqual([]);
});
