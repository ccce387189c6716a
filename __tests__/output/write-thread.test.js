import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { openDestination } from '../../src/output/destination/open-destination.js';
import { siteWriter } from '../../src/output/destination/site-writer.js';
import { WriteThread } from '../../src/output/destination/write-thread.js';
import { createProject } from '../support/project.js';

// The thread itself runs from dist/write-worker.js. Three of these files fill a tray.
const contentOf = (number) => Buffer.alloc(300_000, `${number} `);
const pathOf = (number) => `part-${number % 4}/${number}.html`;
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

function start() {
  const project = createProject();
  const root = project.path('site');
  mkdirSync(root);
  const [writeFile, writtenHere] = [siteWriter(root), []];
  const thread = new WriteThread(root, (path, content) => {
    writtenHere.push(path);
    writeFile(path, content);
  });
  return {
    thread,
    writtenHere,
    write: (numbers) => numbers.forEach((number) => thread.write(pathOf(number), contentOf(number))),
    async untilWritten(number) {
      while (!existsSync(`${root}/${pathOf(number)}`)) await setTimeout(10);
    },
    wrongAmong: (numbers) => numbers.filter((n) => project.read(`site/${pathOf(n)}`) !== String(contentOf(n))),
  };
}

test('the thread writes what it takes, and the main thread the rest', async () => {
  const { thread, writtenHere, write, untilWritten, wrongAmong } = start();
  write(range(0, 4));
  await untilWritten(0);
  write(range(4, 60));
  thread.finish();
  thread.stop();
  expect(wrongAmong(range(0, 60))).toEqual([]);
  expect(writtenHere).toContain(pathOf(59));
  expect(writtenHere).not.toContain(pathOf(0));
});

test('a thread that has died costs only time', async () => {
  const { thread, writtenHere, write, wrongAmong } = start();
  await thread.worker.terminate();
  write(range(0, 60));
  thread.finish();
  expect([writtenHere.length, wrongAmong(range(0, 60))]).toEqual([60, []]);
});

test('a file that the thread cannot write fails on the main thread', async () => {
  const { thread, write, untilWritten } = start();
  write([0]);
  thread.write('x'.repeat(300), contentOf(1));
  write(range(2, 4));
  await untilWritten(0);
  expect(() => thread.finish()).toThrow('xxx');
  thread.stop();
});

test('a large site whose last file cannot be written leaves the last site whole', () => {
  const project = createProject({ 'site/_zeropress/old': 'old' });
  const site = openDestination(project.path('site'), 1);
  for (const number of range(0, 2010)) site.write(pathOf(number), Buffer.from('new'));
  site.write('_zeropress', Buffer.from('a file'));
  site.write('_zeropress/search.js', Buffer.from('and a folder'));
  expect(() => site.commit()).toThrow('"_zeropress/search.js" could not be written');
  expect(project.list('')).toEqual(['site/_zeropress/old']);
});
