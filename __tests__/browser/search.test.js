import { focusedText, useSite } from './support/harness.js';

const site = useSite({
  'docs/index.md': '# Home\n\nWelcome.\n',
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
