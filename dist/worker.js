import { runWorker } from './core/index.js';

await runWorker();
