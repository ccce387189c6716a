// The one entry that ncc bundles, so that the library, the CLI, the Action and the workers share one core.
export * from './index.js';

export async function runCli(args: string[]): Promise<void> {
  (await import('./tune-engine.js')).tuneEngine();
  await (await import('./cli/main.js')).runCli(args);
}

export async function runAction(): Promise<void> {
  (await import('./tune-engine.js')).tuneEngine();
  await (await import('./action/main.js')).runAction();
}

export async function runWorker(): Promise<void> {
  (await import('./documents/worker.js')).runWorker();
}

export async function runIndexWorker(): Promise<void> {
  await (await import('./search/index-worker.js')).runIndexWorker();
}

export async function runWriteWorker(): Promise<void> {
  (await import('./output/destination/write-thread.js')).runWriteWorker();
}
