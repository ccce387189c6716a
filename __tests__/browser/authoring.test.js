import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';

const row = (name) => `<tr><th>${name}</th>${'<td>0.123456789</td>'.repeat(3)}</tr>`;
const frame = `<table><thead><tr><th></th><th>A</th><th>B</th><th>C</th></tr></thead><tbody>${row('a') + row('b')}</tbody></table>`;
const plot = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="400"/>';
const outputs = [
  { output_type: 'display_data', data: { 'text/html': frame } },
  { output_type: 'display_data', data: { 'image/svg+xml': plot } },
  { output_type: 'error', traceback: ['-'.repeat(200)] },
  { output_type: 'stream', text: 'A line\n'.repeat(80) },
  {
    output_type: 'display_data',
    data: { 'text/html': '<mark style="background: #7aecec">Paris</mark> <b style="color: #008">is</b>' },
  },
];
const prose = `<div class="alert alert-info">Note</div>\n\nSo \\begin{align}${'a + '.repeat(60)}b\\end{align}`;

const site = useSite({
  'docs/.zeropress/config.json': { site: { feedback: true, scripts: [{ src: 'count.js' }] } },
  'docs/count.js': `document.addEventListener('zp-feedback', ({ detail }) => (window.answer = detail));`,
  'docs/index.md': '# Home\n',
  'docs/a.ipynb': {
    cells: [
      { cell_type: 'code', source: 'show()', outputs },
      { cell_type: 'markdown', source: prose },
    ],
  },
});

test("an answer reaches the site's own script, and the reader is thanked", async () => {
  const page = await site.open('/a');
  await page.getByRole('button', { name: 'No', exact: true }).click();
  expect(await page.evaluate(() => window.answer)).toEqual({ helpful: false, path: '/handbook/a' });
  expect(await page.locator('.zp-feedback :focus').textContent()).toBe('Thank you for your answer.');
  expect(await page.locator('.zp-feedback button:visible').count()).toBe(0);
});

test("a notebook's outputs differ from its code, keep a table's header on top, and fit a phone", async () => {
  const page = await site.open('/a');
  const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
  expect(await topOf('.zp-output thead')).toBeLessThan(await topOf('.zp-output tbody'));
  expect(await page.locator('pre.zp-output--error').evaluate((pre) => getComputedStyle(pre).borderTopWidth)).toBe(
    '0px',
  );
  expect(await page.locator('.zp-code').count()).toBe(1);
  await page.setViewportSize(PHONE);
  expect([...(await faultsInBothSchemes(page)), ...page.faults]).toEqual([]);
});
