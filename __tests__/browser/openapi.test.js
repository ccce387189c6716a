import { KILN } from '../reference/openapi/kiln.js';
import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';

const site = useSite({
  'docs/index.md': '# Home\n',
  'docs/.zeropress/config.json': { reference: [{ openapi: '../kiln.yaml', path: 'api' }] },
  'kiln.yaml': KILN,
});

async function samplesAreBeside(page) {
  const text = await page.locator('.zp-api-main').boundingBox();
  const samples = await page.locator('.zp-api-columns > .zp-api-samples').boundingBox();
  return samples.x >= text.x + text.width && samples.y < text.y + text.height;
}

test('an operation with every fold open meets WCAG 2.2 AA, and has its samples beside it on a desktop', async () => {
  const page = await site.open('/api/start-firing');
  await page.evaluate(() => document.querySelectorAll('main details').forEach((fold) => (fold.open = true)));
  expect(await samplesAreBeside(page)).toBe(true);
  const found = await faultsInBothSchemes(page);
  await page.setViewportSize(PHONE);
  expect(await samplesAreBeside(page)).toBe(false);
  expect([...found, ...(await faultsInBothSchemes(page)), ...page.faults]).toEqual([]);
});

test('without JavaScript, a fold opens and each sample can be read', async () => {
  const page = await site.open('/api/start-firing', { javaScriptEnabled: false });
  const glaze = page.locator('.zp-api-name', { hasText: 'glaze' }).first();
  expect(await glaze.isVisible()).toBe(false);
  await page.locator('summary', { hasText: 'Properties' }).first().click();
  expect(await glaze.isVisible()).toBe(true);
  expect(await page.locator('pre', { hasText: 'import requests' }).isVisible()).toBe(true);
});

test('every tab of the samples is in sight, however long their names are', async () => {
  const page = await site.open('/api/list-pots');
  const list = await page.locator('.zp-tabs__list').last().boundingBox();
  const last = await page.getByRole('tab', { name: /none at all/ }).boundingBox();
  expect(last.y).toBeGreaterThan(list.y);
  expect(last.y + last.height).toBeLessThanOrEqual(list.y + list.height);
});
