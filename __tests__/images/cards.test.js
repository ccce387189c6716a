import { readFileSync } from 'node:fs';
import { buildSite, CONFIG, page, SITE_URL, SVG } from '../support/site.js';
import { decode, fileAt, grey, png } from './support.js';

const BLACK_FONT = readFileSync('node_modules/@expo-google-fonts/inter/900Black/Inter_900Black.ttf');
const config = (more) => ({ [CONFIG]: { site: { title: 'Kiln', share_image: 'generate', ...more } } });
const logo = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><rect x="10" y="10" width="20" height="20" fill="${fill}"/></svg>`;
const tagsOf = (site, path) => site.attributes(path, 'meta[property^=og:image]', 'content');
const cardOf = (site, path) => decode(fileAt(site, tagsOf(site, path)[0]));
const cardsOf = (site) => site.files().filter((path) => path.startsWith('_zeropress/cards/'));

/** The box around the white pixels between the site's name and its address. */
function titleBox({ width, at }) {
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let y = 145; y < 530; y++) {
    for (let x = 0; x < width; x++) {
      if (at(x, y).some((value) => value < 250)) continue;
      Object.assign(box, {
        left: Math.min(box.left, x),
        right: Math.max(box.right, x),
        top: Math.min(box.top, y),
        bottom: y,
      });
    }
  }
  return box;
}

describe('a site with cards', () => {
  let site;
  beforeAll(async () => {
    site = await buildSite({
      ...config({ accent: '#dc143c', logo: { src: 'logo.svg' } }),
      'docs/logo.svg': logo('#0f0'),
      'docs/short.md': '# Firing <fast> & "slow"',
      'docs/emoji.md': '# 👩‍🚀 Firing <fast> & "slow" ✔️',
      'docs/guide/short.md': '# Firing <fast> & "slow"',
      'docs/long.md': `# ${'Wide WWW words '.repeat(40)}`,
      'docs/russian.md': '# Установка',
      'docs/chinese.md': '# 快速开始',
      'docs/korean.md': '# Kiln 시작',
      'docs/cover.md': page({ cover: 'a.png' }, '# Covered'),
      'docs/head.md': page(
        { head: [['meta', { property: 'og:image', content: 'https://example.org/a.png' }]] },
        '# Own',
      ),
      'docs/draft.md': page({ draft: true }, '# Secret'),
      'docs/a.png': png(grey(40, 20)),
    });
  });

  test('a page has a card of 1200 by 630, with its size and alt text in the tags', async () => {
    const [url, ...rest] = tagsOf(site, 'short.html');
    expect(url).toMatch(new RegExp(`^${SITE_URL}/_zeropress/cards/\\w+\\.png$`));
    expect(rest).toEqual(['1200', '630', 'Firing <fast> & "slow" – Kiln']);
    expect(site.attributes('short.html', 'meta[name=twitter:card]', 'content')).toEqual(['summary_large_image']);
    expect(await cardOf(site, 'short.html')).toMatchObject({ width: 1200, height: 630 });
  });

  test('the card has the accent, the logo without its margins, and the section', async () => {
    const card = await cardOf(site, 'short.html');
    expect(
      card
        .at(600, 625)
        .slice(0, 3)
        .map((value) => Math.round(value / 20)),
    ).toEqual([11, 1, 3]);
    expect([card.at(82, 70), card.at(150, 138)]).toEqual(Array(2).fill([0, 255, 0, 255]));
    expect(titleBox(await cardOf(site, 'guide/short.html')).top).toBeGreaterThan(titleBox(card).top);
  });

  test('a long title wraps and stays within the margins', async () => {
    const { left, right, top, bottom } = titleBox(await cardOf(site, 'long.html'));
    expect([left >= 80, right <= 1120, top > 150, bottom < 520]).toEqual([true, true, true, true]);
    expect(bottom - top).toBeGreaterThan(200);
  });

  test("emoji are left out, and a title that the font lacks gets the site's card and one notice", () => {
    const urlOf = (name) => tagsOf(site, `${name}.html`)[0];
    expect(urlOf('emoji')).toBe(urlOf('short'));
    expect([urlOf('chinese'), urlOf('korean')]).toEqual([urlOf('index'), urlOf('index')]);
    expect(urlOf('russian')).not.toBe(urlOf('index'));
    expect(site.report.diagnostics.map(({ code }) => code)).toEqual(['share-image']);
    expect(site.message('share-image')).toMatch(/This page and 1 more .* "site.share_font"/);
  });

  test("a page's own image wins, and no card is drawn that no page names", () => {
    expect(tagsOf(site, 'cover.html')).toEqual([`${SITE_URL}/a.png`, '40', '20', 'Covered']);
    expect(tagsOf(site, 'head.html')).toEqual(['https://example.org/a.png']);
    const pages = site.files().filter((path) => path.endsWith('.html'));
    const named = new Set(pages.map((path) => tagsOf(site, path)[0].replace(`${SITE_URL}/`, '')));
    expect(cardsOf(site).filter((path) => !named.has(path))).toEqual([]);
  });
});

test('a path is the image of pages with none, with its size and alt text', async () => {
  const site = await buildSite({ ...config({ share_image: 'a.png' }), 'docs/a.png': png(grey(40, 20)) });
  expect(tagsOf(site, 'index.html')).toEqual([`${SITE_URL}/a.png`, '40', '20', 'Kiln']);
  expect(cardsOf(site)).toEqual([]);
});

test("the config's font draws the cards, and is not published", async () => {
  const plain = await buildSite(config());
  const heavy = await buildSite({ ...config({ share_font: '.zeropress/a.ttf' }), 'docs/.zeropress/a.ttf': BLACK_FONT });
  expect(titleBox(await cardOf(heavy, 'index.html')).right).toBeGreaterThan(
    titleBox(await cardOf(plain, 'index.html')).right,
  );
  expect(heavy.files().filter((path) => path.endsWith('.ttf'))).toEqual([]);
});

test.each([
  ['missing.ttf', 'is not in the source folder'],
  ['a.woff2', 'is not a TrueType or OpenType font'],
  ['cut.ttf', 'is damaged'],
  ['../a.ttf', 'is outside the source folder'],
])('the font %s is an error at its line', async (name, reason) => {
  const site = await buildSite({ ...config({ share_font: name }), 'docs/cut.ttf': BLACK_FONT.subarray(0, 9000) });
  expect(site.problems()).toEqual([`config-file ${CONFIG}:5`]);
  expect(site.message('config-file')).toContain(reason);
});

test('a dark logo stands on a white tile, unless there is one for the dark scheme', async () => {
  const files = { 'docs/day.svg': logo('#111'), 'docs/night.svg': logo('#ff0') };
  const tiled = await cardOf(await buildSite({ ...files, ...config({ logo: { src: 'day.svg' } }) }), 'index.html');
  expect([tiled.at(85, 104), tiled.at(116, 104)]).toEqual([
    [255, 255, 255, 255],
    [17, 17, 17, 255],
  ]);
  const both = await buildSite({ ...files, ...config({ logo: { src: 'day.svg', dark: 'night.svg' } }) });
  expect((await cardOf(both, 'index.html')).at(85, 104)).toEqual([255, 255, 0, 255]);
});

test.each(['https://example.org/logo.png', 'broken.svg', 'blank.svg'])(
  'cards do without the logo %s, and say so',
  async (src) => {
    const site = await buildSite({ ...config({ logo: { src } }), 'docs/broken.svg': '<svg <', 'docs/blank.svg': SVG });
    expect([site.problems(), site.notices()]).toEqual([[], [`share-image ${CONFIG}:6`]]);
    expect(cardsOf(site)).toHaveLength(1);
  },
);

test("without the site's URL no card is drawn, and a notice says why", async () => {
  const site = await buildSite(config(), { siteUrl: undefined });
  expect([tagsOf(site, 'index.html'), cardsOf(site), site.notices()]).toEqual([[], [], [`share-image ${CONFIG}:4`]]);
});
