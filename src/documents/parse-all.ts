import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { MessageChannel, Worker } from 'node:worker_threads';
import { KiB } from '../core/limits.js';
import type { MarkdownOptions } from '../markdown/document.js';
import { packagePath } from '../repository/package-files.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Facts } from '../source/reads.js';
import { parseBatch, type BatchAnswer, type BatchRequest, type ParseTask, type WorkerSetup } from './parse-batch.js';

const BATCH_BYTES = 32 * KiB;
/** A worker must load the parser and compile each grammar again, which this much Markdown pays for. */
const BYTES_PER_THREAD = 1024 * KiB;
const MOST_WORKERS = 7;
/** A worker holds spare batches, because the main thread hands out more only between its own. */
const BATCHES_AHEAD = 3;

export interface ParseJob {
  /** Not an array, which would keep every file's bytes in memory until the last is parsed. */
  tasks: Iterable<ParseTask>;
  tree: SourceTree;
  options: MarkdownOptions;
  facts: Facts;
  workers?: number;
  onParsed(task: ParseTask, encoded: Uint8Array): void;
}

/**
 * Workers take batches from the end of the list, and the main thread takes every one that is still unanswered
 * from its start. So a worker that is slow or dies costs only time.
 */
export async function parseAll(job: ParseJob): Promise<void> {
  const { tasks, tree, options, facts, workers: wanted, onParsed } = job;
  const batches: (ParseTask[] | undefined)[] = inBatches(tasks);
  const finish = ({ batch, documents }: BatchAnswer): void => {
    batches[batch]?.forEach((task, index) => documents[index] && onParsed(task, documents[index]));
    batches[batch] = undefined;
  };
  let own = 0;
  let offered = batches.length;

  const workerCount = Math.min(wanted ?? workersFor(batches), Math.max(0, batches.length - 1));
  const workers = Array.from({ length: workerCount }, () => {
    const worker = startWorker(job);
    const offer = (): void => {
      if (offered - 1 <= own) return;
      const request: BatchRequest = { batch: --offered, tasks: batches[offered] ?? [] };
      worker.postMessage(request);
    };
    worker.on('message', (answer: BatchAnswer) => {
      finish(answer);
      offer();
    });
    for (let count = 0; count < BATCHES_AHEAD; count++) offer();
    return worker;
  });

  try {
    for (; own < batches.length; own++) {
      const batch = batches[own];
      if (batch) finish({ batch: own, documents: await parseBatch(batch, tree, options, facts) });
      if (batch && workers.length > 0) await setImmediate();
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function startWorker({ tree, options, facts }: ParseJob): Worker {
  const { port1: questions, port2: factsPort } = new MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: WorkerSetup = { origin: tree.origin, options, factsPort, isAnswered };
  const worker = new Worker(packagePath('dist/worker.js'), { workerData, transferList: [factsPort], execArgv: [] });
  questions.on('message', async (question: { fact: string } | { symbols: string }) => {
    try {
      questions.postMessage('fact' in question ? facts.get(question.fact) : await facts.findSymbols(question.symbols));
      Atomics.store(isAnswered, 0, 1);
      Atomics.notify(isAnswered, 0);
    } catch {
      // The main thread meets the same fault when it takes over the batch, and reports it.
      void worker.terminate();
    }
  });
  return worker.on('error', () => undefined).on('exit', () => questions.close());
}

function workersFor(batches: (ParseTask[] | undefined)[]): number {
  const bytes = batches.flat().reduce((sum, task) => sum + (task?.bytes.length ?? 0), 0);
  return Math.min(availableParallelism() - 1, Math.floor(bytes / BYTES_PER_THREAD), MOST_WORKERS);
}

function inBatches(tasks: Iterable<ParseTask>): ParseTask[][] {
  const batches: ParseTask[][] = [];
  let bytes = Infinity;
  for (const task of tasks) {
    if (bytes >= BATCH_BYTES) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(task);
    bytes += task.bytes.length;
  }
  return batches;
}
