import { runIndexWorker } from './core/index.js';

await runIndexWorker();
