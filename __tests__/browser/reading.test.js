import { grey, png } from '../images/support.js';
import { PHONE, useSite } from './support/harness.js';
import { boxOf, pageExcess, settled } from './support/helpers.js';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const tabs = (...labels) => labels.map((label) => `=== "${label}"\n\n    With ${label}.\n\n`).join('');
const table = (headers, row) =>
  [headers, headers.map(() => '-'), ...Array(60).fill(row)].map((cells) => `|${cells.join('|')}|`).join('\n');
const SYSTEMS = ['Debian', 'Fedora', 'Arch Linux', 'openSUSE', 'Alpine', 'FreeBSD', 'Windows'];
const SENTENCE = 'What this option does, told in a sentence of some length.';
const COLUMNS = Array.from({ length: 8 }, (_, n) => `POOL_CONNECTION_${n}`);
const DIFF = '-old\n+new\n same';

const site = useSite({
  'docs/.zeropress/config.json': { images: { resize: true } },
  'docs/index.md': '# Home\n',
  'docs/resized.md': '# Resized\n\n<img src="screen.png" alt="Screen" width="300">\n',
  'docs/screen.png': png(grey(1200, 400)),
  'docs/code.md': `# Code\n\n${fence('diff', DIFF)}${fence('js showLineNumbers=8', `a(${'1, '.repeat(40)});\nb();`)}<pre>raw<br><b>text</b></pre>\n`,
  'docs/tabs.md': `# Tabs\n\n${tabs('npm', 'pnpm')}Between.\n\n${tabs(...SYSTEMS)}`,
  'docs/more-tabs.md': `# More\n\n${tabs('yarn', 'pnpm')}`,
  'docs/wide.md': `# Wide\n\n## Options\n\n${table(['Flag', ...COLUMNS, 'Meaning'], ['`--skip-link-check`', ...COLUMNS, SENTENCE])}\n`,
  'docs/long.md': `# Long\n\n${table(['Flag', 'Meaning'], ['`-d`, `--dry-run <all>`', SENTENCE])}\n`,
  'docs/rows.md': `# Rows\n\n${table(['Code', 'Cause', 'Cure', 'More'], ['A', SENTENCE, SENTENCE, SENTENCE])}
|<a id="row">B</a>|||\n${'|C|||\n'.repeat(40)}\n${'Words.\n\n'.repeat(30)}`,
  'docs/film.md': '# Film\n\n![The tour](tour.webm)\n',
  'docs/tour.webm': '',
  'docs/formula.md': `# Formula\n\nSo $${Array(30).fill('a^2').join(' + ')}$ holds, and $x$ is <b>small</b>.\n`,
  'docs/pictures.md': '# Pictures\n\n![Plan](plan.svg) ![Icon](icon.svg) [![Linked](plan.svg)](index.md)\n',
  'docs/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="600"/>',
  'docs/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>',
  'docs/diagram.md': `# Diagram\n\n${fence('mermaid', 'flowchart LR\n  Source --> Site')}`,
});

describe('code', () => {
  test("is copied as typed: a diff's every line, no line number, and a raw <pre>", async () => {
    const page = await site.open('/code', { permissions: ['clipboard-read', 'clipboard-write'] });
    const copied = [];
    for (const button of await page.locator('.zp-copy').all()) {
      await button.click();
      await button.and(page.locator('[data-state=done]')).waitFor();
      copied.push((await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', ''));
    }
    expect(copied).toEqual([DIFF, `a(${'1, '.repeat(40)});\nb();`, 'raw\ntext']);
  });

  test("shows a diff's signs once, numbers its lines, and keeps a phone's copy button off the first", async () => {
    const page = await site.open('/code', { viewport: PHONE, hasTouch: true, isMobile: true });
    const drawn = (selector, part) =>
      page.locator(selector).evaluate((line, pseudo) => getComputedStyle(line, pseudo).content, part);
    expect([await drawn('.zp-line--added', '::before'), await drawn('.zp-line--added', '::after')]).toEqual([
      'none',
      'none',
    ]);
    expect(await drawn('[data-line="9"]', '::before')).toContain('9');
    const button = await boxOf(page, '.zp-copy');
    expect(button.y + button.height).toBeLessThanOrEqual((await boxOf(page, '.zp-line')).y);
  });
});

describe('tabs', () => {
  const chosen = (page) => page.locator('[aria-selected=true]').allTextContents();

  test('keep a choice over a reload and on other pages', async () => {
    const page = await site.open('/tabs');
    await page.getByRole('tab', { name: 'pnpm' }).click();
    await page.getByRole('tab', { name: 'Alpine' }).click();
    await page.reload();
    expect(await chosen(page)).toEqual(['pnpm', 'Alpine']);
    await page.goto(site.url('/more-tabs'));
    expect(await chosen(page)).toEqual(['pnpm']);
  });

  test('that do not fit show an arrow, which leads to the others', async () => {
    const page = await site.open('/tabs', { viewport: PHONE });
    await settled(page);
    const lists = page.getByRole('tablist');
    const arrows = (side) =>
      lists.evaluateAll((all, part) => all.map((list) => getComputedStyle(list, part).content !== 'none'), side);
    expect([await arrows('::before'), await arrows('::after')]).toEqual([
      [false, false],
      [false, true],
    ]);
    const { width } = await lists.last().boundingBox();
    await lists.last().click({ position: { x: width - 8, y: 20 } });
    await settled(page);
    expect(await arrows('::before')).toEqual([false, true]);
  });
});

describe('a table', () => {
  test('never breaks a flag after its dashes', async () => {
    const page = await site.open('/long', { viewport: PHONE });
    const linesOf = (flags) =>
      flags.slice(0, 2).map((flag) => new Set([...flag.getClientRects()].map(({ top }) => top)).size);
    expect(await page.locator('.zp-unbroken').evaluateAll(linesOf)).toEqual([1, 1]);
    expect(
      await page
        .locator('.zp-unbroken')
        .nth(1)
        .evaluate((flag) => getComputedStyle(flag).whiteSpace),
    ).toBe('nowrap');
  });

  test('that is wide takes the free room of a large screen, and moves no text', async () => {
    const page = await site.open('/long', { viewport: { width: 1920, height: 1000 } });
    const usual = await boxOf(page, 'h1');
    await page.goto(site.url('/wide'));
    const [title, box, outline] = await Promise.all(['h1', '.zp-table', '.zp-toc'].map((part) => boxOf(page, part)));
    expect(title.x).toBeCloseTo(usual.x, 0);
    expect(box.width).toBeGreaterThan(title.width + 300);
    expect(box.x + box.width).toBeLessThan(outline.x);
  });

  test.each([true, false])(
    'that is wide has its header and its scroll bar in one screen (script: %s)',
    async (javaScriptEnabled) => {
      const page = await site.open('/wide', { javaScriptEnabled });
      await page.locator('.zp-table').evaluate((box) => box.scrollTo(0, box.scrollHeight));
      const box = await boxOf(page, '.zp-table');
      expect(box.height).toBeLessThan(page.viewportSize().height - 56);
      expect(Math.abs((await boxOf(page, 'th')).y - box.y)).toBeLessThan(2);
    },
  );

  test("that is wide keeps its header in view while the site's header covers its top", async () => {
    const page = await site.open('/wide');
    await settled(page);
    await page.evaluate(() => scrollTo(0, 400));
    await settled(page);
    expect((await boxOf(page, '.zp-table')).y).toBeLessThan(0);
    expect(Math.abs((await boxOf(page, 'th')).y - 56)).toBeLessThan(2);
  });

  test('that fits scrolls with the page, below its header', async () => {
    const page = await site.open('/long');
    await settled(page);
    await page.evaluate(() => scrollTo(0, 1000));
    expect(Math.round((await boxOf(page, 'th')).y)).toBe(56);
  });

  test.each([PHONE, { width: 1800, height: 1000 }])('shows a row that a link names, at %j', async (viewport) => {
    const page = await site.open('/rows#row', { viewport });
    await settled(page);
    const [header, row] = [await boxOf(page, 'th'), await boxOf(page, '#row')];
    expect(row.y).toBeGreaterThanOrEqual(header.y + header.height);
    expect(row.y).toBeLessThan(viewport.height / 2);
  });

  test('is printed whole', async () => {
    const page = await site.open('/wide', { viewport: { width: 700, height: 1000 } });
    await settled(page);
    await page.emulateMedia({ media: 'print' });
    const hidden = await page
      .locator('.zp-table')
      .evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);
    expect([...hidden, await pageExcess(page)]).toEqual([0, 0, 0]);
  });
});

test("a long formula in a line does not widen a phone's page", async () => {
  const page = await site.open('/formula', { viewport: PHONE });
  expect(await pageExcess(page)).toBe(0);
  const [formula, word] = [await boxOf(page, 'math:last-of-type mi'), await boxOf(page, 'b')];
  expect(Math.abs(formula.y + formula.height - word.y - word.height)).toBeLessThan(6);
});

test('a picture opens larger by keyboard and by click, unless it is an icon or a link', async () => {
  const page = await site.open('/pictures');
  const picture = page.getByRole('button', { name: 'Plan' });
  await picture.press('Enter');
  expect(await page.locator('img[role]').count()).toBe(1);
  expect((await boxOf(page, 'dialog img')).width).toBeGreaterThan((await boxOf(page, 'main img')).width * 1.5);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.alt)).toBe('Plan');
  await picture.click();
  await page.getByRole('button', { name: 'Close' }).click();
  await page.waitForSelector('dialog.zp-zoom', { state: 'detached' });
});

test('a picture that is shown from a smaller copy opens as its original, as large as the window', async () => {
  const page = await site.open('/resized');
  expect(await page.locator('main img').evaluate((image) => image.currentSrc)).toMatch(/\.webp$/);
  await page.getByRole('button', { name: 'Screen' }).click();
  await page.locator('dialog img').evaluate((image) => image.decode());
  await settled(page);
  expect(await page.locator('dialog img').evaluate((image) => image.currentSrc)).toBe(site.url('/screen.png'));
  expect((await boxOf(page, 'dialog img')).width).toBeGreaterThan(1200);
});

test('a video that is written as an image plays', async () => {
  const page = await site.open('/');
  const film = await page.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' });
    const paint = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9));
    const pieces = [];
    recorder.start(50);
    await new Promise((enough) => {
      recorder.ondataavailable = ({ data }) => pieces.push(data) > 5 && new Blob(pieces).size > 500 && enough();
    });
    clearInterval(paint);
    return [...new Uint8Array(await new Blob(pieces).arrayBuffer())];
  });
  await page.route('**/tour.webm', (route) => route.fulfill({ body: Buffer.from(film), contentType: 'video/webm' }));
  await page.goto(site.url('/film'));
  await page.getByLabel('The tour').press('Space');
  await page.waitForFunction(() => document.querySelector('video').played.length > 0);
  expect(await page.locator('video').evaluate((video) => video.videoWidth)).toBe(300);
});

test('a diagram opens larger by keyboard, and is printed light from the dark scheme', async () => {
  const page = await site.open('/diagram', { colorScheme: 'dark' });
  await page.waitForSelector('[data-scheme=light]', { state: 'attached' });
  const shown = () =>
    page.locator('[data-scheme]:visible').evaluateAll((all) => all.map(({ dataset }) => dataset.scheme));
  expect(await shown()).toEqual(['dark']);
  await page.getByRole('button', { name: 'Enlarge' }).press('Enter');
  expect((await boxOf(page, 'dialog svg')).width).toBeGreaterThan((await boxOf(page, 'main svg:visible')).width * 1.5);
  await page.keyboard.press('Escape');
  await page.emulateMedia({ media: 'print' });
  expect(await shown()).toEqual(['light']);
});
