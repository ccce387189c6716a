import { runWriteWorker } from './core/index.js';

await runWriteWorker();
