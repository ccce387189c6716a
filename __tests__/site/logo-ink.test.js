import { PNG } from 'pngjs';
import { inkOf } from '../../src/site/logo-ink.js';

const inkOfFile = (file, content) => inkOf({ file, read: () => Buffer.from(content) });

/** One row of pixels. */
function png(...pixels) {
  return PNG.sync.write(
    Object.assign(new PNG({ width: pixels.length, height: 1 }), { data: Buffer.from(pixels.flat()) }),
  );
}

test.each([
  ['<path/>', 'dark'],
  ['<path fill="#f00"/><path style="fill: #111"/>', 'dark'],
  ['<path fill="white" stroke="none"/><clipPath><path fill="#000"/></clipPath>', 'light'],
  ['<rect fill="#000"/><path fill="#fff"/>', undefined],
  ['<rect fill="#00f"/><path fill="#fff"/>', undefined],
  ['<path fill="#00f"/>', undefined],
  ['<style>@media (prefers-color-scheme: dark) { path { fill: #fff } }</style><path/>', undefined],
])('the ink of the drawing %s is %s', async (shapes, ink) => {
  expect(await inkOfFile('a.svg', `<svg>${shapes}</svg>`)).toBe(ink);
});

test("a PNG's ink is that of its outline, and a solid or damaged one has none", async () => {
  const [clear, white, black, blue] = [
    [0, 0, 0, 0],
    [255, 255, 255, 255],
    [0, 0, 0, 255],
    [0, 90, 220, 255],
  ];
  const files = [
    png(clear, white, clear),
    png(clear, black, black, clear),
    png(clear, blue, white, white, white, blue, clear),
    png(white, white, white),
    png(clear, white, clear).subarray(0, 40),
  ];
  const inks = await Promise.all(files.map((file) => inkOfFile('a.png', file)));
  expect(inks).toEqual(['light', 'dark', undefined, undefined, undefined]);
});
