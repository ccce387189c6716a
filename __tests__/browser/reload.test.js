import { chromium } from 'playwright-core';
import { findChromium } from '../support/chromium.js';
import { serveSite } from '../serve/dev-site.js';

const pageWith = (ending) => ({ 'docs/a.md': `# Ay\n\n${'Words.\n\n'.repeat(200)}${ending}` });
let browser;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
});
afterAll(() => browser?.close());

test('an edit shows in place, an error shows over the page, and mending it clears the error', async () => {
  const { project, origin } = await serveSite({ 'docs/index.md': '# Home', ...pageWith('First ending') });
  const page = await browser.newPage();
  const errors = page.getByRole('dialog', { name: 'Build errors' });
  await page.goto(`${origin}/proj/a`);
  await page.evaluate(() => scrollTo({ top: 1500, behavior: 'instant' }));

  project.write(pageWith('Second ending'));
  await page.getByText('Second ending').waitFor();
  await page.waitForFunction(() => scrollY === 1500);

  project.write({ 'docs/.zeropress/config.json': '{\n  "<b>site": {}\n}' });
  await errors.waitFor();
  expect(await errors.innerText()).toMatch(/docs\/\.zeropress\/config\.json:2.*<b>site/s);
  expect(await page.getByText('Second ending').count()).toBe(1);

  project.write({ 'docs/.zeropress/config.json': '{}', ...pageWith('Third ending') });
  await page.getByText('Third ending').waitFor();
  expect(await errors.count()).toBe(0);
  await page.waitForFunction(() => scrollY === 1500);
});

test('a site that starts broken shows why, and the page follows it to its base path', async () => {
  const files = { 'docs/index.md': '# Home', 'docs/.zeropress/config.json': '{' };
  const { project, origin } = await serveSite(files, { siteUrl: undefined });
  const page = await browser.newPage();
  await page.goto(origin);
  await page.getByRole('dialog', { name: 'Build errors' }).waitFor();
  project.write({ 'docs/.zeropress/config.json': { site: { url: 'https://example.org/moved' } } });
  await page.getByRole('heading', { name: 'Home' }).waitFor();
  expect(page.url()).toBe(`${origin}/moved/`);
});
