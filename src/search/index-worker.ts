import { parentPort, workerData } from 'node:worker_threads';
import type { Section } from '../markdown/output/section.js';
import { searchFiles } from './search-files.js';
import type { IndexAnswer, IndexJob } from './worker-job.js';

export async function runIndexWorker(): Promise<void> {
  const { scopes, basePath, text } = workerData as IndexJob;
  const bytes = Buffer.from(text);
  const opened = scopes.map((scope) => ({
    ...scope,
    pages: scope.pages.map(({ facts, start, end }) => ({
      ...facts,
      sections: () => JSON.parse(bytes.toString('utf8', start, end)) as Section[],
    })),
  }));
  const answer: IndexAnswer = [];
  for (const { path, render } of searchFiles(opened, basePath)) {
    const content = await render();
    answer.push({
      path,
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
    });
  }
  parentPort?.postMessage(
    answer,
    answer.map((file) => file.bytes.buffer),
  );
}
