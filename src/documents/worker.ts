import { parentPort, workerData } from 'node:worker_threads';
import { openTree } from '../source/open-tree.js';
import { parseBatch, type BatchAnswer, type BatchRequest, type WorkerSetup } from './parse-batch.js';

export function runWorker(): void {
  const { origin, options } = workerData as WorkerSetup;
  const tree = openTree(origin);
  let queue = Promise.resolve();
  parentPort?.on('message', ({ batch, tasks }: BatchRequest) => {
    queue = queue.then(async () => {
      const answer: BatchAnswer = { batch, documents: await parseBatch(tasks, tree, options) };
      parentPort?.postMessage(
        answer,
        answer.documents.map(({ buffer }) => buffer as ArrayBuffer),
      );
    });
  });
}
