import { faultsInBothSchemes } from './support/axe.js';
import { focusedText, PHONE, useSite } from './support/harness.js';
import { settled } from './support/helpers.js';

const filler = (count) => 'Some words that fill the page.\n\n'.repeat(count);
const many = Array.from({ length: 24 }, (_, number) => [`docs/birds/${number}.md`, `# Bird ${number}\n\nA plover.\n`]);

const site = useSite({
  ...Object.fromEntries(many),
  'docs/birds/waders/dunlin.md': '# Dunlin\n\nSmall.\n',
  'docs/long.md': `# Lengthy\n\n${filler(60)}## Codes\n\n| Code | Meaning |\n|-|-|\n| <a id="e1"></a>E_SOCKET | Closed. |\n\n${filler(60)}A narwhal, not a subnarwhal.\n\n${filler(40)}`,
  'docs/fa.md': '# راهنما\n\nتابع `.start()` را با `--port` اجرا کنید.\n',
  'docs/index.md': '# Home\n\nWelcome. See [this one](birds/17.md).\n',
  'docs/pool.md':
    '# The pool\n\nOpening.\n\n## Retries\n\nA gudgeon is tried `<b>` again.\n\n## Timeouts\n\nEach gudgeon waits a long time, and then it gives up for good.\n',
  'docs/zh.md': '# 指南\n\n请先修改数据库连接再启动服务。\n',
});

async function search(page, query) {
  await page.keyboard.press('/');
  await page.keyboard.insertText(query);
  await page.waitForSelector('dialog [role=status]:not(:empty)');
}

const selectedUrl = (page) => page.locator('[role=option][aria-selected=true]').evaluate((link) => link.href);

test('nothing of search loads until it opens', async () => {
  const page = await site.open('/');
  expect(page.requested.filter((url) => url.includes('_zeropress'))).toEqual([]);
});

test('the keyboard alone leads to a section', async () => {
  const page = await site.open('/');
  await search(page, 'gudgeon');
  expect(await page.getByRole('group', { name: 'The pool' }).getByRole('option').count()).toBe(3);
  expect(await page.locator('[role=option] mark').allTextContents()).toEqual(['gudgeon', 'gudgeon']);
  expect(await page.locator('[role=option] b').count()).toBe(0);

  const best = await selectedUrl(page);
  await page.keyboard.press('ArrowDown');
  const second = await selectedUrl(page);
  expect([best, second].sort()).toEqual([site.url('/pool#retries'), site.url('/pool#timeouts')]);
  await page.keyboard.press('Enter');
  await page.waitForURL(second);
});

test('Ctrl+K opens search, and Escape gives the focus back', async () => {
  const page = await site.open('/');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('a/b');
  expect(await page.getByRole('combobox').inputValue()).toBe('a/b');
  await page.keyboard.press('Escape');
  expect(await page.isVisible('dialog')).toBe(false);
  expect(await focusedText(page)).toBe('Skip to content');
});

test('a result on the same page closes the dialog', async () => {
  const page = await site.open('/pool');
  await search(page, 'timeouts');
  await page.keyboard.press('Enter');
  await page.waitForURL(site.url('/pool#timeouts'));
  expect(await page.isVisible('dialog')).toBe(false);
});

test('Chinese is found', async () => {
  const page = await site.open('/');
  await search(page, '数据库');
  expect(await selectedUrl(page)).toBe(site.url('/zh'));
});

test('a query with no result is repeated as text', async () => {
  const page = await site.open('/');
  await search(page, '<xqzzy> $&');
  expect(await page.textContent('dialog [role=status]')).toBe('No results for “<xqzzy> $&”');
});

test('a search module that does not load is reported', async () => {
  const page = await site.open('/');
  await page.route('**/_zeropress/**', (route) => route.abort());
  await search(page, 'gudgeon');
  expect(await page.textContent('dialog [role=status]')).toBe('Search could not be loaded.');
  expect(page.faults).toEqual([]);
});

describe('on a slow network', () => {
  /** Holds back each request for `pattern` until the returned function is called. */
  async function hold(page, pattern) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(pattern, (route) => released.then(() => route.continue()));
    return release;
  }

  test('keys and Enter count though the dialog has not loaded yet', async () => {
    const page = await site.open('/');
    const release = await hold(page, '**/_zeropress/**');
    await page.keyboard.type('/timeouts\n');
    expect(await page.getByRole('combobox').inputValue()).toBe('timeouts');
    release();
    await page.waitForURL(site.url('/pool#timeouts'));
  });

  test('the dialog says that it is searching, and a key after Enter takes the Enter back', async () => {
    const page = await site.open('/');
    const release = await hold(page, '**/_zeropress/search/**');
    await page.keyboard.type('/gudgeo\nn');
    await page.getByText('Searching…').waitFor();
    release();
    await page.waitForSelector('[role=option]');
    expect(page.url()).toBe(site.url('/'));
    expect(await page.getByText('Searching…').count()).toBe(0);
  });

  test('Enter waits for the current query, and a late answer to an earlier one is dropped', async () => {
    const page = await site.open('/');
    const slowModule = `
      export const preload = async () => {};
      export const search = (query) => new Promise((resolve) => {
        const data = async () => ({ url: '${site.url('/pool')}#' + query, excerpt: '', meta: { title: query }, sub_results: [{ title: 'On ' + query, url: '${site.url('/pool')}#' + query, excerpt: '' }] });
        (window.answer ??= {})[query] = () => resolve({ results: [{ data }] });
      });`;
    await page.route('**/search.js', (route) => route.fulfill({ contentType: 'text/javascript', body: slowModule }));
    const ask = async (query) => {
      await page.getByRole('combobox').fill(query);
      await page.waitForFunction((key) => window.answer?.[key], query);
    };
    const answer = (query) => page.evaluate((key) => window.answer[key](), query);
    await page.keyboard.press('/');
    await ask('first');
    await answer('first');
    await page.waitForSelector('[role=option]');
    await ask('second');
    await ask('third');
    await page.keyboard.press('Enter');
    await answer('second');
    expect(await page.getAttribute('[role=listbox]', 'aria-busy')).toBe('true');
    expect(page.url()).toBe(site.url('/'));
    await answer('third');
    await page.waitForURL(site.url('/pool#third'));
  });

  test('search works again once the network does', async () => {
    const page = await site.open('/');
    await page.route('**/_zeropress/**', (route) => route.abort());
    await search(page, 'gudgeo');
    await page.unrouteAll();
    await page.keyboard.type('n');
    await page.waitForSelector('[role=option]');
  });
});

test('a query that led somewhere is offered again, and can be forgotten', async () => {
  const page = await site.open('/');
  await page.keyboard.press('/');
  await page.getByText('Type a word').waitFor();
  await page.keyboard.type('retries\n');
  await page.waitForURL(site.url('/pool#retries'));
  await page.keyboard.press('/');
  await page.getByRole('group', { name: 'Recent searches' }).getByRole('option', { name: 'retries' }).click();
  await page.getByRole('group', { name: 'The pool' }).waitFor();
  await page.getByRole('button', { name: 'Clear' }).click();
  expect(await page.getByRole('combobox').inputValue()).toBe('');
  await page.getByRole('button', { name: 'Clear' }).click();
  expect(await page.getByRole('option').count()).toBe(0);
});

test('a result shows its place in the site', async () => {
  const page = await site.open('/');
  await search(page, 'dunlin');
  expect(await page.locator('.zp-result-trail').allTextContents()).toEqual(['Birds › Waders']);
});

test('of two equal pages, the one that the site links to comes first', async () => {
  const page = await site.open('/');
  await search(page, 'plover');
  expect(await selectedUrl(page)).toBe(site.url('/birds/17'));
});

test('every result can be reached', async () => {
  const page = await site.open('/');
  await search(page, 'plover');
  await page.waitForFunction(() => {
    document.querySelector('[role=listbox]').scrollTop = 1e6;
    return document.querySelector('dialog [role=status]').textContent === 'Results: 24';
  });
  const titles = await page.locator('[role=option] > span:first-child').allTextContents();
  expect([titles.length, new Set(titles).size]).toEqual([24, 24]);
});

test('a code leads to its row, and is marked there', async () => {
  const page = await site.open('/');
  await page.keyboard.type('/E_SOCKET\n');
  await page.waitForURL(site.url('/long#e1'));
  expect(await page.textContent('.zp-content mark')).toBe('E_SOCKET');
  await page.keyboard.press('Escape');
  expect(await page.locator('.zp-content mark').count()).toBe(0);
});

test('a word far below its heading is brought into view', async () => {
  const page = await site.open('/');
  await page.keyboard.type('/narwhal\n');
  await page.waitForURL(site.url('/long#codes'));
  await page.waitForFunction(() => document.querySelector('.zp-found')?.getBoundingClientRect().bottom < innerHeight);
  expect(await page.locator('.zp-found').allTextContents()).toEqual(['narwhal']);
});

test.each([
  ['/long', 'codes'],
  ['/long#codes', 'codes'],
  ['/long', 'lengthy'],
])('on %s, Back returns to the place left for "%s"', async (path, query) => {
  const page = await site.open(path);
  await page.evaluate(() => scrollTo(0, 900));
  await page.keyboard.type(`/${query}\n`);
  await page.waitForSelector('.zp-found');
  expect(await page.evaluate(() => scrollY)).not.toBe(900);
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => scrollY === 900);
});

test('on a phone the dialog fills the screen, and the page stays still behind it', async () => {
  const page = await site.open('/long', { viewport: PHONE });
  await page.evaluate(() => scrollTo(0, 900));
  await search(page, 'gudgeon');
  expect(await page.locator('dialog').boundingBox()).toEqual({ x: 0, y: 0, ...PHONE });
  await page.mouse.move(100, 600);
  await page.mouse.wheel(0, 500);
  await page.getByRole('button', { name: 'Close' }).click();
  expect(await page.evaluate(() => scrollY)).toBe(900);
});

test('code keeps its order in a right-to-left excerpt', async () => {
  const page = await site.open('/');
  await search(page, 'تابع port');
  expect(await page.locator('small[dir=rtl] bdi[dir=ltr]').allTextContents()).toEqual(['.start()', '--port']);
});

test('the dialog says which word it changed and which it dropped, until the query has neither', async () => {
  const page = await site.open('/');
  await search(page, 'Gudgoen timeouts xqzzy');
  const said = 'Searched for “gudgeon” instead of “Gudgoen”. No page has “xqzzy”.';
  expect(await page.textContent('.zp-search-changes')).toBe(said);
  expect(await faultsInBothSchemes(page)).toEqual([]);
  await page.getByRole('combobox').fill('gudgeon');
  await page.waitForSelector('.zp-search-changes:empty', { state: 'attached' });
});

test('a tap clears the marks, but selecting text does not', async () => {
  const page = await site.open('/pool', { viewport: PHONE, hasTouch: true });
  await search(page, 'gudgeon');
  await page.tap('[data-best]');
  const { x, y, height } = await page.locator('.zp-found').first().boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 90, y + height / 2);
  await page.mouse.up();
  await settled(page);
  expect(await page.locator('.zp-found').count()).toBe(2);
  await page.evaluate(() => getSelection().removeAllRanges());
  await page.tap('h1');
  await page.waitForSelector('.zp-found', { state: 'detached' });
});
