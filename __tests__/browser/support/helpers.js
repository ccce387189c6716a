/** Waits for the frames in which the theme's script measures the page, and marks it. */
export function settled(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise((resolve) => requestAnimationFrame(resolve));
  });
}

export const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

export function pageExcess(page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

export const blockScript = (page) => page.route('**/assets/*.js', (route) => route.abort());
