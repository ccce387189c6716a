import { createProject } from '../support/project.js';
import { PHONE, useSite } from './support/harness.js';
import { blockScript, boxOf, settled } from './support/helpers.js';

const filler = 'Words.\n\n'.repeat(40);
const guide = (...headings) =>
  `# Guide\n\n${headings.map((heading) => `${filler}## ${heading}\n\n`).join('')}${filler}`;
const pagesIn = (folder, count) =>
  Array.from({ length: count }, (_, n) => [`docs/${folder}/page-${n}.md`, `# Page ${n} of ${folder}\n`]);

const site = useSite(() => {
  const project = createProject({
    'docs/index.md': '# Home\n',
    'docs/guide.md': guide('Install', 'Use'),
    'docs/ar/index.md': '# الرئيسية\n',
    'docs/ar/guide.md': guide('التثبيت', 'الاستخدام'),
  });
  project.commit().git(['tag', 'v1']);
  return project.write({
    'docs/.zeropress/config.json': {
      site: { title: 'A handbook with a long name', locale: 'en', repository: 'https://github.com/example/pool' },
      locales: { en: { label: 'English' }, ar: { label: 'العربية' } },
      versions: [{ label: '2.x' }, { label: '1.x', ref: 'v1', path: 'v1' }],
    },
    'docs/anchors.md': `# Anchors\n\n${filler}## ${'A heading of many words '.repeat(5)}\n<a id="after"></a>\n\n${filler}`,
    'docs/links.md': `# Links\n\n## Part\n\n[${'A link that fills the page. '.repeat(80)}](index.md)\n`,
    ...Object.fromEntries([...pagesIn('alpha', 3), ...pagesIn('beta', 40)]),
  });
});

test('tabbing through the header and the sidebar leaves the text where it is', async () => {
  const page = await site.open('/guide');
  await page.evaluate(() => scrollTo(0, 1500));
  await page.locator('.zp-skip').evaluate((link) => link.focus({ preventScroll: true }));
  for (let stop = 0; stop < 8; stop++) await page.keyboard.press('Tab');
  expect(await page.locator('.zp-sidebar :focus').count()).toBe(1);
  expect(await page.evaluate(() => scrollY)).toBe(1500);
});

test('the sidebar is in place before the script loads, with the groups that the reader opened', async () => {
  const page = await site.open('/beta/page-39');
  await page.locator('.zp-sidebar summary[aria-label=Alpha]').click();
  const link = page.getByRole('link', { name: 'Page 30 of beta' });
  await link.scrollIntoViewIfNeeded();
  const before = await link.boundingBox();
  await blockScript(page);
  await link.click();
  await page.waitForURL(site.url('/beta/page-30'));
  expect(await link.boundingBox()).toEqual(before);
  expect(await page.getByRole('link', { name: 'Page 1 of alpha' }).isVisible()).toBe(true);
});

test('a link to an anchor right after a heading shows the heading', async () => {
  const page = await site.open('/anchors#after', { viewport: PHONE });
  await settled(page);
  const { y } = await boxOf(page, 'h2');
  expect(y).toBeGreaterThanOrEqual(56);
  expect(y).toBeLessThan(120);
});

test.each(['menu', 'toc'])('a tap beside the open %s closes it, and follows no link', async (panel) => {
  const page = await site.open('/links', { viewport: PHONE, hasTouch: true, javaScriptEnabled: false });
  await page.tap(`.zp-${panel}-open`);
  await page.touchscreen.tap(60, 600);
  await page.waitForSelector(`.zp-${panel}`, { state: 'hidden' });
  expect(page.requested).not.toContain(site.url('/'));
  expect(await page.textContent('h1')).toBe('Links');
});

describe('a switcher', () => {
  async function switchTo(page, kind, name) {
    await page.click(`.zp-${kind} summary`);
    await page.locator(`.zp-${kind}`).getByRole('link', { name }).click();
  }

  test('keeps the section, even where its heading is translated', async () => {
    const page = await site.open('/guide');
    await page.locator('#use').evaluate((heading) => heading.scrollIntoView());
    await switchTo(page, 'versions', '1.x');
    await page.waitForURL(site.url('/v1/guide#use'));
    await switchTo(page, 'locales', 'العربية');
    await page.waitForURL(site.url(`/v1/ar/guide#${encodeURIComponent('الاستخدام')}`));
    expect((await boxOf(page, '#الاستخدام')).y).toBeLessThan(120);
  });

  test('explains why it leads to a home page', async () => {
    const page = await site.open('/v1/');
    expect(await page.isVisible('#zp-missing')).toBe(false);
    await page.goto(site.url('/links'));
    await switchTo(page, 'versions', '1.x');
    expect(await page.locator('#zp-missing:visible').textContent()).toContain('no counterpart');
  });
});

test("a phone's header names an old version as old", async () => {
  const page = await site.open('/v1/guide', { viewport: PHONE });
  const badge = page.locator('.zp-header').getByText('1.x · old');
  const { x, width } = await badge.boundingBox();
  expect(x + width).toBeLessThanOrEqual((await boxOf(page, '.zp-search')).x);
});

test('2.x keeps its order in a right-to-left page', async () => {
  const page = await site.open('/ar/guide');
  const [digit, letter] = await page.locator('.zp-versions summary').evaluate((summary) => {
    const text = document.createTreeWalker(summary, NodeFilter.SHOW_TEXT).nextNode();
    return [0, 2].map((at) => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().x;
    });
  });
  expect(digit).toBeLessThan(letter);
});

test.each([
  ['/ar/no/such', 'ar', '/ar/'],
  ['/v1/ar/nothing', 'ar', '/ar/'],
  ['/archery', 'en', '/'],
])('the 404 page at %s speaks %s', async (path, language, home) => {
  const page = await site.open(path);
  await page.waitForSelector(`html[lang=${language}] .zp-actions a[href="/handbook${home}"]`);
  await page.click('.zp-actions .zp-search-open');
  await page.waitForSelector('dialog[open]');
  expect([page.url(), ...page.faults]).toEqual([site.url(path)]);
});
