import { HtmlValidate } from 'html-validate';
import { gzipSync } from 'node:zlib';
import { faultsInBothSchemes } from './support/axe.js';
import { createFullProject, EVERY_PAGE } from './support/every-page.js';
import { DESKTOP, PHONE, useSite } from './support/harness.js';

const site = useSite(createFullProject);

test.each(EVERY_PAGE)('%s meets WCAG 2.2 AA and fits, light and dark, on a phone and a desktop', async (path) => {
  const page = await site.open(path);
  const found = await faultsInBothSchemes(page);
  await page.setViewportSize(PHONE);
  found.push(...(await faultsInBothSchemes(page)));
  expect([...found, ...page.faults]).toEqual([]);
  expect(await page.locator('h1').count()).toBe(1);
  expect(await page.locator('.zp-status').count()).toBe(path === '/no/such/page' ? 1 : 0);
});

test('the print page meets WCAG 2.2 AA and fits a phone', async () => {
  const page = await site.open('/print', { viewport: PHONE });
  expect(await page.locator('.zp-print-chapter').count()).toBeGreaterThan(5);
  expect([...(await faultsInBothSchemes(page)), ...page.faults]).toEqual([]);
});

test.each([
  ['drawer', PHONE, '.zp-sidebar-open'],
  ['menu', PHONE, '.zp-menu-open'],
  ['outline', PHONE, '.zp-toc-open'],
  ['language switcher', DESKTOP, '.zp-locales summary'],
])('the open %s meets WCAG 2.2 AA', async (_, viewport, control) => {
  const page = await site.open('/guide/install', { viewport });
  await page.click(control);
  expect(await faultsInBothSchemes(page)).toEqual([]);
});

test('search results meet WCAG 2.2 AA', async () => {
  const page = await site.open('/guide/install', { viewport: PHONE });
  await page.click('.zp-search');
  await page.keyboard.type('the');
  await page.waitForSelector('[role=option]');
  expect(await faultsInBothSchemes(page)).toEqual([]);
});

test('a page loads at most 20 KB of gzipped CSS and script, all from its own site', async () => {
  const { requested } = await site.open('/guide/components');
  expect(requested.filter((url) => !url.startsWith(site.url('/')))).toEqual([]);
  const files = requested.filter((url) => /\.(css|m?js)$/.test(url)).map((url) => url.replace(site.url(''), '_site'));
  expect(files).toHaveLength(2);
  expect(files.reduce((sum, file) => sum + gzipSync(site.project.read(file)).length, 0)).toBeLessThanOrEqual(20_000);
});

test('every page is valid HTML', async () => {
  const validator = new HtmlValidate({ extends: ['html-validate:recommended'] });
  const found = [];
  for (const file of site.project.list('_site').filter((name) => name.endsWith('.html'))) {
    const html = site.project.read(`_site/${file}`);
    const { results } = await validator.validateString(html);
    const messages = results.flatMap((result) => result.messages);
    found.push(...messages.map(({ ruleId, selector, message }) => `${file}: ${ruleId}: ${selector}: ${message}`));
  }
  expect(found).toEqual([]);
});
