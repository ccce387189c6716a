import { focusedText, useSite } from './support/harness.js';
import { blockScript } from './support/helpers.js';

const tabs = (more) => `=== "Linux"\n\n    On Linux.\n\n=== "Windows"\n\n    On Windows.\n\n${more}\n`;
const CODE = '# Code\n\n```js\nlet a = "<b>";\nlet b = 1; // [!code --]\nlet b = 2; // [!code ++]\n```\n';
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const site = useSite({
  'docs/index.md': `# Home

<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img alt="sky" src="day.svg"></picture>

![moon](night.svg#gh-dark-mode-only) ![sun](day.svg#gh-light-mode-only)
`,
  'docs/day.svg': svg,
  'docs/night.svg': svg,
  'docs/code.md': CODE,
  'docs/tabs.md': `# Tabs\n\n${tabs('')}Between.\n\n${tabs('    ??? note "Fold"\n\n        ## Deep\n')}`,
  'docs/diagram.md':
    '# Diagram\n\n```mermaid\nflowchart LR\n  Source --> Site\n```\n\n```mermaid\nnot a diagram\n```\n',
});

const background = (page) => page.evaluate(() => getComputedStyle(document.querySelector('.zp-sheet')).backgroundColor);
const WHITE = 'rgb(255, 255, 255)';

describe('the scheme', () => {
  test('follows the system, and the switch goes round all three', async () => {
    const page = await site.open('/', { colorScheme: 'dark' });
    const seen = [];
    for (let step = 0; step < 4; step++) {
      seen.push([await page.getAttribute('.zp-scheme', 'aria-label'), (await background(page)) === WHITE]);
      await page.click('.zp-scheme');
    }
    expect(seen).toEqual([
      ['Theme: system', false],
      ['Theme: light', true],
      ['Theme: dark', false],
      ['Theme: system', false],
    ]);
  });

  test('is in force on the next page before its script loads, so nothing flashes', async () => {
    const page = await site.open('/');
    await page.click('.zp-scheme');
    await blockScript(page);
    await page.goto(site.url('/code'));
    expect(await background(page)).not.toBe(WHITE);
  });

  test('chooses among light and dark pictures', async () => {
    const page = await site.open('/');
    const shown = () => page.locator('main img:visible').evaluateAll((images) => images.map((image) => image.alt));
    expect(await shown()).toEqual(['sky', 'sun']);
    await page.click('.zp-scheme');
    expect(await shown()).toEqual(['sky', 'moon']);
    await page.waitForFunction(() => document.querySelector('picture img').currentSrc.endsWith('night.svg'));
  });
});

describe('tabs', () => {
  const shown = (page) => page.locator('.zp-tab > p:not([class]):visible').allTextContents();

  test('move by arrow keys, and groups with the same labels move together', async () => {
    const page = await site.open('/tabs');
    expect(await shown(page)).toEqual(['On Linux.', 'On Linux.']);
    await page.getByRole('tab').first().press('ArrowRight');
    expect(await focusedText(page)).toBe('Windows');
    expect(await shown(page)).toEqual(['On Windows.', 'On Windows.']);
    await page.keyboard.press('ArrowRight');
    expect(await focusedText(page)).toBe('Linux');
  });

  test('take the same room before and after the script runs', async () => {
    const page = await site.open('/tabs');
    const upgraded = await page.locator('.zp-content').boundingBox();
    await blockScript(page);
    await page.reload();
    expect(await page.locator('.zp-content').boundingBox()).toEqual(upgraded);
  });

  test('and folds open to show a target', async () => {
    expect(await (await site.open('/tabs#deep')).isVisible('#deep')).toBe(true);
  });

  test('all show without JavaScript, and in print', async () => {
    const everything = ['On Linux.', 'On Windows.', 'On Linux.', 'On Windows.'];
    expect(await shown(await site.open('/tabs', { javaScriptEnabled: false }))).toEqual(everything);
    const page = await site.open('/tabs');
    await page.emulateMedia({ media: 'print' });
    expect(await shown(page)).toEqual(everything);
    expect(await page.isVisible('.zp-header')).toBe(false);
  });
});

test.each([
  ['Copy code', 'let a = "<b>";\nlet b = 2;'],
  ['Copy as Markdown', CODE],
])('"%s" fills the clipboard', async (name, expected) => {
  const page = await site.open('/code', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name }).click();
  await page.waitForSelector('[data-state=done]');
  expect((await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '')).toBe(expected);
});

describe('a diagram', () => {
  test("is drawn from the site's own files in the page's scheme, and a bad one keeps its source", async () => {
    const page = await site.open('/diagram');
    const label = page.locator('.zp-diagram svg:visible').getByText('Source');
    const ink = () => label.evaluate((text) => getComputedStyle(text).fill);
    const light = await ink();
    expect(await page.getAttribute('.zp-diagram svg', 'aria-label')).toContain('Source --> Site');
    const first = await page.waitForSelector('.zp-diagram svg');
    await page.click('.zp-scheme');
    await first.waitForElementState('hidden');
    expect(await ink()).not.toBe(light);
    expect((await page.locator('.zp-diagram pre:visible').textContent()).trim()).toBe('not a diagram');
    expect(page.requested.filter((url) => !url.startsWith(site.url('/')))).toEqual([]);
  });

  test('shows its source without JavaScript', async () => {
    const page = await site.open('/diagram', { javaScriptEnabled: false });
    expect(await page.locator('.zp-diagram pre:visible').count()).toBe(2);
  });

  test('costs other pages nothing', async () => {
    expect((await site.open('/code')).requested.filter((url) => url.includes('mermaid'))).toEqual([]);
  });
});
