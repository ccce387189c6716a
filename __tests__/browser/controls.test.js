import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';
import { blockScript, boxOf, settled } from './support/helpers.js';

const filler = (count) => 'Some words that fill the page.\n\n'.repeat(count);
const picture = (height) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="2400" height="${height}"><rect width="2400" height="${height}"/></svg>`;
const SIGNATURE = 'scheduler.createRecurringTask(description,options)';

const site = useSite({
  'docs/index.md': `# Home

\`\`\`console
$ curl -L example.org/a.sh | sh
Installed.
\`\`\`

\`\`\`rust,ignore,does_not_compile
let a: u8 = "";
\`\`\`

\`\`\`rust,should_panic
None.unwrap();
\`\`\`

\`\`\`rust,panics
None.unwrap();
\`\`\`

## \`${SIGNATURE}\`

## Retries <Badge>New</Badge> <span class="badge badge--info">Beta</span>
`,
  'docs/tall.svg': picture(4000),
  'docs/flat.svg': picture(600),
  'docs/pictures.md': `# Pictures\n\n${filler(30)}![Tall](tall.svg)\n\n![Flat](flat.svg)\n\n${filler(60)}`,
  'docs/tabs.mdx': `# Tabs

${filler(40)}
<Tabs>
  <TabItem label="Wool" id="wool">Stretchy.</TabItem>
  <TabItem label="Linen" default>Stiff.</TabItem>
</Tabs>

<Tabs defaultValue="new">
  <TabItem value="old" default>Pegs.</TabItem>
  <TabItem value="new">Beam.</TabItem>
</Tabs>

${filler(40)}`,
  'docs/marked.md': '# Marked\n\n=== "A"\n\n    First.\n\n===+ "B"\n\n    Second.\n\n:::tab[C]\nThird.\n:::\n',
  'docs/folds.md': `# Folds\n\n::: details One\nText.\n:::\n\n::: details Two\n${filler(60)}[Away](index.md)\n:::\n\n${filler(40)}`,
});

const scrolled = (page) => page.evaluate(() => scrollY);
const shownTabs = (page) => page.locator('.zp-tab:visible > :last-child').allTextContents();

test('a session is copied as its command, and code that fails says so', async () => {
  const page = await site.open('/', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.locator('.zp-copy').first().click();
  await page.waitForSelector('.zp-copy[data-state=done]');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('curl -L example.org/a.sh | sh');
  expect(await page.locator('.zp-code__fault').allTextContents()).toEqual([
    'This code does not compile.',
    'This code panics.',
    'This code panics.',
  ]);
  expect(await faultsInBothSchemes(page)).toEqual([]);
});

test('the outline breaks a signature at its punctuation, and has no badges', async () => {
  const page = await site.open('/');
  expect(await page.locator('.zp-toc a').allTextContents()).toEqual([SIGNATURE, 'Retries']);
  const lines = await page.evaluate(() => {
    const byTop = {};
    for (const text of document.querySelector('.zp-toc a').childNodes) {
      for (let at = 0; at < text.length; at++) {
        const { top } = letterBox(text, at);
        byTop[top] = (byTop[top] ?? '') + text.data[at];
      }
    }
    return Object.values(byTop);

    function letterBox(text, at) {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect();
    }
  });
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.join('\n')).not.toMatch(/\w\n\w/);
});

test('the scroll keys move an enlarged picture and never the page, and closing returns to it', async () => {
  const page = await site.open('/pictures', { viewport: PHONE });
  const moved = () => page.waitForFunction(() => document.querySelector('dialog').scrollTop > 0);
  for (const name of ['Tall', 'Flat']) {
    const image = page.getByRole('button', { name });
    await image.focus();
    const place = await scrolled(page);
    await page.keyboard.press('Enter');
    // The second picture has no further to go, and the keys are pressed on its close button.
    if (name === 'Flat') await page.keyboard.press('Tab');
    for (const key of ['ArrowDown', 'PageDown', 'End']) await page.keyboard.press(key);
    if (name === 'Tall') await moved();
    expect(await faultsInBothSchemes(page)).toEqual([]);
    expect(await scrolled(page)).toBe(place);
    await page.keyboard.press(name === 'Tall' ? 'Escape' : 'Enter');
    await page.waitForSelector('dialog', { state: 'detached' });
    expect([await scrolled(page), await page.evaluate(() => document.activeElement.alt)]).toEqual([place, name]);
  }
});

test('a link to a tab shows its labels below the header', async () => {
  const page = await site.open('/tabs#wool');
  await settled(page);
  const [header, labels] = [await boxOf(page, 'header'), await boxOf(page, '[role=tablist]')];
  expect(await shownTabs(page)).toEqual(['Stretchy.', 'Beam.']);
  expect(labels.y - header.height).toBeGreaterThanOrEqual(0);
  expect(labels.y).toBeLessThan(200);
});

test("a default tab opens first, even before the script runs, unless the reader's choice is another", async () => {
  const page = await site.open('/marked');
  expect(await shownTabs(page)).toEqual(['Second.']);
  await page.goto(site.url('/tabs'));
  expect(await shownTabs(page)).toEqual(['Stiff.', 'Beam.']);
  await page.getByRole('tab', { name: 'Wool' }).click();
  await page.reload();
  expect(await shownTabs(page)).toEqual(['Stretchy.', 'Beam.']);
  await blockScript(page);
  await page.reload();
  expect(await shownTabs(page)).toEqual(['Stiff.', 'Beam.']);
});

test('after Back, an opened fold is open at the place left, and on a new visit it is closed', async () => {
  const page = await site.open('/folds');
  const opened = () => page.locator('main details[open] summary').allTextContents();
  await page.getByText('Two', { exact: true }).click();
  const link = page.getByRole('link', { name: 'Away' });
  await link.scrollIntoViewIfNeeded();
  const place = await scrolled(page);
  await link.click();
  await page.waitForURL(site.url('/'));
  await page.goBack();
  await settled(page);
  expect([await opened(), await scrolled(page)]).toEqual([['Two'], place]);
  await page.goto(site.url('/'));
  await page.goto(site.url('/folds'));
  expect(await opened()).toEqual([]);
});
