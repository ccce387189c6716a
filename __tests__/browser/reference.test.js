import { faultsInBothSchemes } from './support/axe.js';
import { PHONE, useSite } from './support/harness.js';

const site = useSite({
  'docs/.zeropress/config.json': { reference: [{ python: '../kiln.py', path: 'api' }] },
  'docs/index.md': '# Home\n\nLet it [cool](api:kiln.Oven.cool).\n',
  'kiln.py': `"""Fires pots."""
class Box:
    def open(self): """Lifts the lid."""
class Oven(Box):
    """A box that gets hot."""
    shelves: int = 3
    @property
    def heat(self) -> float: """Degrees inside."""
    @deprecated("Use cool.")
    def wait_until_the_door_may_be_opened_without_any_danger(self): ...
    async def cool(self, box: Box, schedule: Mapping[str, Sequence[tuple[float, float]]] | None = None) -> None:
        """Waits.

        Args:
            box: Where the pots go.
            schedule: The heat at each hour.

        Raises:
            ValueError: If it is cold.
        """
`,
});

test("a guide's link leads to a method, on a page that meets WCAG 2.2 AA and fits a phone", async () => {
  const page = await site.open('/');
  await page.click('.zp-content a:text-is("cool")');
  await page.waitForURL('**/api/#kiln.Oven.cool');
  expect(await page.locator(':target code').textContent()).toBe('Oven.cool');
  const found = await faultsInBothSchemes(page);
  await page.setViewportSize(PHONE);
  found.push(...(await faultsInBothSchemes(page)));
  expect([...found, ...page.faults]).toEqual([]);
  const scrolling = (blocks) => blocks.filter((block) => block.scrollWidth > block.clientWidth).length;
  expect(await page.locator('.zp-api-signature').evaluateAll(scrolling)).toBe(0);
});

test('parameters and the links of types need no script', async () => {
  const page = await site.open('/api/', { javaScriptEnabled: false, viewport: PHONE });
  expect(await page.getByText('The heat at each hour.').isVisible()).toBe(true);
  await page.click('.zp-api--method .zp-api-signature a');
  expect(page.url()).toBe(site.url('/api/#kiln.Box'));
});
