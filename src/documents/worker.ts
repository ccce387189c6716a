import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { JsonValue } from '../core/json.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { GitTree } from '../repository/trees/git-tree.js';
import { FollowingTree } from '../source/publication/following-tree.js';
import { Facts } from '../source/reads.js';
import { parseBatch, type BatchAnswer, type BatchRequest, type WorkerSetup } from './parse-batch.js';

export function runWorker(): void {
  const { origin, options, factsPort, isAnswered } = workerData as WorkerSetup;
  const files = origin.kind === 'git' ? new GitTree(origin.root, origin.commit) : new DiskTree(origin.root);
  const tree = origin.followsSymlinks ? new FollowingTree(files) : files;
  // The parser cannot await, so this thread sleeps until the main one has answered.
  const ask = (question: { fact: string } | { symbols: string }): JsonValue | undefined => {
    Atomics.store(isAnswered, 0, 0);
    factsPort.postMessage(question);
    Atomics.wait(isAnswered, 0, 0);
    return receiveMessageOnPort(factsPort)?.message as JsonValue | undefined;
  };
  const facts = new Facts(
    (fact) => ask({ fact }),
    async (symbols) => ask({ symbols }),
  );
  let queue = Promise.resolve();
  parentPort?.on('message', ({ batch, tasks }: BatchRequest) => {
    queue = queue.then(async () => {
      const answer: BatchAnswer = { batch, documents: await parseBatch(tasks, tree, options, facts) };
      parentPort?.postMessage(
        answer,
        answer.documents.map(({ buffer }) => buffer as ArrayBuffer),
      );
    });
  });
}
