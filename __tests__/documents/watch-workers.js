// Loaded before the CLI. It pauses the main thread between its batches until each worker has answered or ended, so that
// it cannot finish alone first, and prints how many answers arrived. With WORKER_CODE, each worker runs that instead.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';
import threads from 'node:worker_threads';

const { WORKER_CODE } = process.env;
const firstAnswers = [];
let answers = 0;
let indexes = 0;

threads.Worker = class extends threads.Worker {
  constructor(entry, options) {
    super(WORKER_CODE ? new URL(`data:text/javascript,${encodeURIComponent(WORKER_CODE)}`) : entry, options);
    if (!WORKER_CODE) firstAnswers.push(new Promise((resolve) => this.on('message', resolve).on('exit', resolve)));
    this.on('message', () => answers++);
    if (entry.endsWith('index-worker.js')) this.on('message', () => indexes++);
  }
};
const { setImmediate } = timers;
timers.setImmediate = () => Promise.all(firstAnswers).then(() => setImmediate());
syncBuiltinESMExports();

process.on('exit', () => console.log(`Workers answered ${answers} times, ${indexes} of them with a search index.`));
