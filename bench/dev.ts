import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { compare } from './compare.js';
import { writeFiles } from './files.js';
import { CLI, zeropress } from './generators/zeropress.js';
import { median } from './measure.js';
import { generatedTree, pathOf } from './trees.js';

const PAGES = 1000;
const PATIENCE_MILLISECONDS = 60_000;

/** In seconds. */
export interface EditTimes {
  pages: number;
  edits: number[];
  coldBuild: number;
}

/** Times from saving a page until a request for it returns the new text. */
export async function timeEdits(runs: number, scratch: string): Promise<EditTimes> {
  const tree = generatedTree(PAGES, 'nested');
  const [build] = await compare(tree, [zeropress('cold')], runs, scratch);
  if (!build || build.failure) throw new Error(`The cold build failed. ${build?.failure}`);

  writeFiles(join(scratch, 'docs'), tree.files());
  const server = spawn(process.execPath, [CLI, 'dev', '--source', 'docs', '--port', String(await freePort())], {
    cwd: scratch,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const home = await printedUrl(server.stdout);
    const edits: number[] = [];
    for (let run = 0; run < runs; run++) {
      const path = pathOf((PAGES / 2 + run * 37) % PAGES || 1, 'nested');
      const url = new URL(path.replace(/\.md$/, ''), home);
      await waitForText(url, 'Usage');
      // A writer's saves come apart, once the server is idle.
      await sleep(1000);
      const start = performance.now();
      appendFileSync(join(scratch, 'docs', path), `\nThis is edit number ${run}.\n`);
      await waitForText(url, `This is edit number ${run}.`);
      edits.push((performance.now() - start) / 1000);
    }
    return { pages: PAGES, edits, coldBuild: median(build.runs.map(({ seconds }) => seconds)) };
  } finally {
    server.kill();
    await closed;
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function printedUrl(output: Readable): Promise<string> {
  return new Promise((resolve, reject) => {
    createInterface(output)
      .on('line', (line) => {
        const url = /http:\/\/(localhost|127\.0\.0\.1|\[::1\]):\d+\/?([\w-]+\/)*/.exec(stripVTControlCharacters(line));
        if (url) resolve(url[0]);
      })
      .on('close', () => reject(new Error('dev ended without printing its URL.')));
  });
}

async function waitForText(url: URL, text: string): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  while (!(await (await fetch(url, { signal })).text()).includes(text)) await sleep(5);
}
