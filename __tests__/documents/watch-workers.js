// Loaded before the CLI. It holds the main thread until a worker has answered or failed, so that the main thread cannot
// finish alone first, and prints how many answers arrived. With WORKER_CODE, each worker runs that code instead.
import { syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';
import threads from 'node:worker_threads';

const PATIENCE_MILLISECONDS = 30_000;
let answers = 0;
let indexes = 0;

const watched = (entry) => `
  import { parentPort, workerData } from 'node:worker_threads';
  function release() {
    Atomics.store(workerData.gate, 0, 1);
    Atomics.notify(workerData.gate, 0);
  }
  const post = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (...message) => {
    post(...message);
    release();
  };
  process.on('exit', release);
  await import(${JSON.stringify(pathToFileURL(entry).href)});`;

threads.Worker = class extends threads.Worker {
  constructor(entry, options) {
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const code = process.env.WORKER_CODE ?? watched(entry);
    const workerData = { ...options.workerData, gate };
    super(new URL(`data:text/javascript,${encodeURIComponent(code)}`), { ...options, workerData });
    this.gate = gate;
    this.on('message', () => answers++);
    if (entry.endsWith('index-worker.js')) this.on('message', () => indexes++);
  }

  postMessage(...message) {
    super.postMessage(...message);
    if (!process.env.WORKER_CODE) Atomics.wait(this.gate, 0, 0, PATIENCE_MILLISECONDS);
  }
};
syncBuiltinESMExports();

process.on('exit', () => console.log(`Workers answered ${answers} times, ${indexes} of them with a search index.`));
