import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pageExcess } from './helpers.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** The rules that a scheme can break: it changes colours, and which of two pictures is shown. */
const OF_A_SCHEME = ['color-contrast', 'link-in-text-block', 'image-alt', 'svg-img-alt', 'link-name'];

async function violations(page, runOnly) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  const found = await page.evaluate(async (runOnly) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return (await window.axe.run({ runOnly, resultTypes: ['violations'] })).violations;
  }, runOnly);
  return found.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`));
}

/** What keeps a page, as it is now, from meeting WCAG 2.2 AA and fitting its window, in light and in dark. */
export async function faultsInBothSchemes(page) {
  const { width } = page.viewportSize();
  const found = [];
  for (const [colorScheme, rules] of Object.entries({ light: WCAG, dark: OF_A_SCHEME })) {
    await page.emulateMedia({ colorScheme });
    found.push(...(await violations(page, rules)).map((text) => `${colorScheme}, ${width}px, ${text}`));
  }
  const excess = await pageExcess(page);
  return excess > 0 ? [...found, `${excess}px too wide at ${width}px`] : found;
}
