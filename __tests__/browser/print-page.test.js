import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { findChromium } from '../support/chromium.js';
import { useSite } from './support/harness.js';

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="20"/>';

const site = useSite({
  'docs/.zeropress/config.json': { site: { title: 'Pool', print: true } },
  'docs/index.md': '# Home\n\n![First](first.svg)\n',
  'docs/a.md': `# Ash

=== "npm"

    By npm.

=== "pnpm"

    By pnpm.

<details name="faq"><summary>One</summary>First answer.</details>
<details name="faq"><summary>Two</summary>Second answer.</details>

![First](first.svg) ![Late](late.svg)

<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img src="first.svg" alt="Either"></picture>
`,
  'docs/z.md': '# Zinc\n\n```mermaid\nflowchart LR\n  A --> B\n```\n',
  'docs/first.svg': picture,
  'docs/late.svg': picture,
  'docs/night.svg': picture,
});

const sheetsOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

test('every tab and fold is open, all is light, and each page starts a sheet', async () => {
  const page = await site.open('/print', { colorScheme: 'dark' });
  for (const text of ['By npm.', 'By pnpm.', 'First answer.', 'Second answer.']) {
    expect(await page.locator('main').innerText()).toContain(text);
  }
  expect(await page.getByAltText('Either').evaluate((image) => image.currentSrc)).toBe(site.url('/first.svg'));
  // Opening a page waits for its load event alone.
  expect(await page.locator('.zp-diagram [data-scheme=light] > svg').count()).toBe(1);
  expect(sheetsOf(await page.pdf())).toBe(5);
  expect(page.faults).toEqual([]);
});

test.each(['late.svg', 'mermaid/**/*flow*'])('the button waits for %s', async (file) => {
  const page = await site.open('/');
  const held = new Promise((resolve) => void page.route(`**/${file}`, resolve, { times: 1 }));
  await page.addInitScript(() => (window.print = () => (document.title = 'printed')));
  await page.goto(site.url('/print'), { waitUntil: 'commit' });
  const request = await held;
  const button = page.locator('.zp-print-bar button');
  await page.getByText('Loading pictures…').waitFor();
  expect(await button.isDisabled()).toBe(true);
  await request.continue();
  await button.click();
  expect(await page.title()).toBe('printed');
  expect(await page.locator('.zp-diagram [data-scheme] > svg').count()).toBe(1);
});

test("the manual's command makes a PDF from the built file, with its styles and its diagram", () => {
  const guide = readFileSync(new URL('../../docs/guides/printing.md', import.meta.url), 'utf8');
  const flags = /google-chrome([^`]*?_site\/print\.html)/.exec(guide)[1].trim().split(/\s+/);
  const run = (...more) =>
    spawnSync(
      findChromium(),
      ['--no-sandbox', '--disable-background-networking', `--user-data-dir=${site.project.path('profile')}`, ...more],
      {
        cwd: site.project.root,
        encoding: 'utf8',
      },
    );
  expect(run('--dump-dom', ...flags).stdout).toContain('data-scheme="light"><svg');
  expect(sheetsOf(readFileSync(site.project.path('_site/book.pdf')))).toBe(5);
});
