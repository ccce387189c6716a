import { deflateSync } from 'node:zlib';
import { widthsFor, worthwhileWidths } from '../../src/images/resize/widths.js';
import { buildSite, CONFIG, SVG } from '../support/site.js';
import { candidatesOf, chunk, decode, fileAt, grey, jpeg, paint, png } from './support.js';

const RESIZING = { [CONFIG]: { images: { resize: true } } };
const WIDE = png(grey(2000, 100));
const imagesOf = (site) => site.select('index.html', '.zp-content img').map(({ attribs }) => attribs);
const widthsOf = (image) => candidatesOf(image).map(({ width }) => width);
const madeBy = (site) => site.files().filter((path) => path.endsWith('.webp'));

/** Builds one page that shows each of `pictures`, which are by name. */
async function show(pictures) {
  const names = Object.keys(pictures);
  const site = await buildSite({
    ...RESIZING,
    'docs/index.md': `# Home\n${names.map((name) => `![Picture](<${name}>)\n`).join('')}`,
    ...Object.fromEntries(names.map((name) => [`docs/${name}`, pictures[name]])),
  });
  const images = imagesOf(site);
  const widest = (index) => decode(fileAt(site, candidatesOf(images[index]).at(-1).url));
  return { site, images, widest };
}

test('a large picture gets lighter WebP copies, and stays at its address', async () => {
  const { site, images } = await show({ 'a, b.png': WIDE, 'same.png': WIDE, 'narrow.png': png(grey(800, 100)) });
  expect(images[0]).toMatchObject({
    src: '/repo/a%2C%20b.png',
    width: '2000',
    height: '100',
    sizes: '(max-width: 768px) calc(100vw - 32px), 736px',
  });
  expect(images.map(widthsOf)).toEqual([
    [480, 736, 1200, 1472],
    [480, 736, 1200, 1472],
    [480, 800],
  ]);
  expect(madeBy(site)).toHaveLength(6);
  expect(fileAt(site, images[0].src).equals(WIDE)).toBe(true);
  for (const { url, width } of candidatesOf(images[0])) {
    expect(await decode(fileAt(site, url))).toMatchObject({ width, height: Math.round(width / 20) });
    expect(fileAt(site, url).length).toBeLessThan(WIDE.length);
  }
  expect(site.report.diagnostics).toEqual([]);
});

test("sizes follow the author's width or height, and the author's own sources are left alone", async () => {
  const site = await buildSite({
    ...RESIZING,
    'docs/a.png': WIDE,
    'docs/index.md': `# Home
<img src="a.png#x" width="300" alt=""> <img src="a.png" height="20" alt=""> <img src="a.png" width="50%" alt="">
<picture><source srcset="a.png" media="(min-width: 1px)"><img src="a.png" alt=""></picture>
<img src="a.png" srcset="a.png 2x" alt=""> <img src="https://example.org/a.png" alt="">`,
  });
  const images = imagesOf(site);
  expect(images.map(({ sizes }) => sizes?.split(', ')[1])).toEqual([
    '300px',
    '400px',
    '736px',
    undefined,
    undefined,
    undefined,
  ]);
  expect(images.slice(3).map(({ srcset }) => srcset)).toEqual([undefined, '/repo/a.png 2x', undefined]);
});

test('small pictures, animations and other formats are left alone, with nothing said', async () => {
  const { site, images } = await show({
    'icon.png': png(grey(64, 64)),
    'moving.png': png(grey(1000, 100), chunk('acTL', Buffer.from([0, 0, 0, 2, 0, 0, 0, 0]))),
    'drawing.svg': SVG,
    'really-a-gif.png': Buffer.from('R0lGODlhAQABAAAAACw=', 'base64'),
  });
  expect(images.map(({ srcset }) => srcset)).toEqual(Array(4).fill(undefined));
  expect([madeBy(site), site.report.diagnostics]).toEqual([[], []]);
});

test('a photo is upright in each of the eight orientations', async () => {
  const marked = paint(800, 760, (x, y) => (x < 200 && y < 200 ? [240, 0, 0] : [0, 0, 240]));
  const upright = await jpeg(marked, { orientation: 1 });
  const turned = (orientation) => Buffer.from(upright).fill(orientation, 31, 32);
  const { widest } = await show(Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8].map((n) => [`${n}.jpg`, turned(n)])));
  const found = [];
  for (let index = 0; index < 8; index++) {
    const { width, height, at } = await widest(index);
    const corners = { nw: [9, 9], ne: [width - 9, 9], se: [width - 9, height - 9], sw: [9, height - 9] };
    found.push(`${width} ${Object.keys(corners).filter((name) => at(...corners[name])[0] > 200)}`);
  }
  expect(found).toEqual(['800 nw', '800 ne', '800 se', '800 sw', '760 nw', '760 ne', '760 se', '760 sw']);
});

test('transparency and the colour profile are kept, and hidden colours do not bleed', async () => {
  const profile = Buffer.from(`${'-'.repeat(16)}RGB of a wide screen!`);
  const iccp = chunk('iCCP', Buffer.concat([Buffer.from('name\0\0'), deflateSync(profile)]));
  const halved = paint(2000, 100, (x) => (x < 1001 ? [0, 240, 0, 0] : [240, 0, 0]));
  const { site, images, widest } = await show({
    'clear.png': png(halved, iccp),
    'solid.png': png(grey(900, 99), iccp),
  });
  const { at } = await widest(0);
  expect([at(10, 10)[3], at(1400, 10)[3]]).toEqual([0, 255]);
  expect(at(736, 10)[1]).toBeLessThan(40);
  expect((await widest(1)).width).toBe(900);
  for (const { url } of images.flatMap(candidatesOf)) expect(fileAt(site, url).includes(profile)).toBe(true);
});

test('a screenshot at its own size keeps every pixel, and has no heavier copy below that', async () => {
  const text = paint(900, 200, (x, y) => ((x * x + y * 7) % 11 < 3 ? [200, 0, 0] : [255, 255, 255]), 0);
  const { images, widest } = await show({ 'shot.png': png(text) });
  expect(widthsOf(images[0])).toEqual([900]);
  expect(candidatesOf(images[0])[0].url).toMatch(/\.webp$/);
  expect(Buffer.from((await widest(0)).data).equals(Buffer.from(text.data))).toBe(true);
});

test('where the widest copy is no smaller, the original takes its place', async () => {
  const rough = await jpeg(
    paint(1000, 300, () => [0, 0, 0], 128),
    { quality: 30 },
  );
  const { site, images } = await show({ 'rough.jpg': rough });
  expect(candidatesOf(images[0]).at(-1)).toEqual({ url: '/repo/rough.jpg', width: 1000 });
  expect(madeBy(site)).toHaveLength(candidatesOf(images[0]).length - 1);
});

test('a damaged or huge picture is copied with a notice, and the others are still resized', async () => {
  const photo = await jpeg(grey(1000, 300));
  const pictures = {
    'cut.png': WIDE.subarray(0, WIDE.length / 2),
    'cut.jpg': photo.subarray(0, photo.length / 2),
    'text.png': 'Not found',
    'huge.png': png({ data: Buffer.alloc(0), width: 8000, height: 5001 }),
    'good.jpg': photo,
  };
  const { site, images } = await show(pictures);
  expect(site.notices()).toEqual([2, 3, 4, 5].map((line) => `image-not-resized docs/index.md:${line}`));
  expect(site.report.diagnostics.at(-1).message).toContain('8000 by 5001 pixels, and the limit is 40 million');
  expect(images.map(widthsOf)).toEqual([[], [], [], [], [480, 736, 1000]]);
  expect(site.files()).toEqual(expect.arrayContaining(Object.keys(pictures)));
});

test('the print page shows the original, and the audit no longer minds its weight', async () => {
  const files = {
    'docs/index.md': '# Home\n![A kiln](a.png)',
    'docs/a.png': Buffer.concat([WIDE, Buffer.alloc(2 ** 20)]),
  };
  const site = await buildSite(
    { ...files, [CONFIG]: { site: { print: true }, images: { resize: true } } },
    { audit: true },
  );
  expect(site.attributes('print.html', 'img[src$="a.png"]', 'srcset')).toEqual([undefined]);
  expect([madeBy(site).length, site.message('image-size')]).toEqual([4, undefined]);
  expect((await buildSite(files, { audit: true })).message('image-size')).toContain('"images.resize"');
});

test("a draft's picture gets no copies", async () => {
  const site = await buildSite({
    ...RESIZING,
    'docs/plan/index.md': '---\ndraft: true\n---\n# Plan\n![Plan](a.png)',
    'docs/plan/a.png': WIDE,
  });
  expect([site.report.ok, madeBy(site)]).toEqual([true, []]);
});

test('widths never pass the picture, nor the height that WebP can hold', () => {
  expect(widthsFor({ width: 400, height: 400 })).toEqual([400]);
  expect(widthsFor({ width: 1600, height: 900 })).toEqual([480, 736, 1200, 1600]);
  expect(widthsFor({ width: 1200, height: 20_000 })).toEqual([480, 736]);
  const variants = [10, 60, 50, 100].map((bytes, index) => ({ width: index + 1, bytes }));
  expect(worthwhileWidths(variants, 100)).toEqual([1, 3]);
});

test('a PNG with colours that a copy cannot hold is left alone, and one that only spells out sRGB is not', async () => {
  const gamma = (value) => chunk('gAMA', Buffer.from(value.toString(16).padStart(8, '0'), 'hex'));
  const chunks = [
    gamma(100_000),
    chunk('cICP', Buffer.from([9, 16, 0, 1])),
    gamma(45_455),
    chunk('cICP', Buffer.from([1, 13, 0, 1])),
  ];
  const site = await buildSite({
    ...RESIZING,
    ...Object.fromEntries(chunks.map((each, at) => [`docs/${at}.png`, png(grey(2000, 100), each)])),
    'docs/index.md': `# Home\n\n${chunks.map((_, at) => `![A](${at}.png)`).join('\n')}`,
  });
  expect(imagesOf(site).map(({ srcset }) => srcset !== undefined)).toEqual([false, false, true, true]);
});
