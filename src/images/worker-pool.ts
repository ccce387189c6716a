import { Worker } from 'node:worker_threads';
import { DiagnosticError, error } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import type { Answer, Job } from './jobs.js';
import { shippedPath } from './shipped-files.js';

/** WebAssembly never gives memory back, so a worker that has nothing to do ends. */
const IDLE_MILLISECONDS = 2_000;

interface Waiting {
  /** Called when its turn comes, so that the pictures in the queue take no memory. */
  load(): Job;
  resolve(answer: Answer): void;
  reject(reason: unknown): void;
}

/** Runs jobs on threads, which start as they are needed and keep no process alive while idle. */
export class WorkerPool {
  private readonly queue: Waiting[] = [];
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private busy = 0;

  constructor(private readonly size: number) {}

  run(load: () => Job): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.queue.push({ load, resolve, reject });
      this.startNext();
    });
  }

  private startNext(): void {
    const next = this.busy < this.size && this.queue.shift();
    if (!next) return;
    this.busy++;
    void this.runNow(next.load)
      .then(next.resolve, next.reject)
      .finally(() => {
        this.busy--;
        this.startNext();
      });
  }

  private async runNow(load: () => Job): Promise<Answer> {
    const job = load();
    const worker = this.takeWorker();
    const answer = await ask(worker, job);
    // A codec that has failed may have left its memory in any state.
    if ('fault' in answer) void worker.terminate();
    else this.rest(worker);
    return answer;
  }

  private takeWorker(): Worker {
    const [resting] = this.idle;
    if (!resting) return new Worker(shippedPath('worker.js'), { execArgv: [] });
    const [worker, timer] = resting;
    clearTimeout(timer);
    this.idle.delete(worker);
    worker.ref();
    return worker;
  }

  private rest(worker: Worker): void {
    const end = (): void => {
      this.idle.delete(worker);
      void worker.terminate();
    };
    worker.unref();
    this.idle.set(worker, setTimeout(end, IDLE_MILLISECONDS).unref());
  }
}

function ask(worker: Worker, job: Job): Promise<Answer> {
  return new Promise<Answer>((resolve, reject) => {
    const fail = (cause: string): void => {
      const message = `The thread that makes pictures stopped: ${cause}. If memory ran out, set workers to 1. Otherwise reinstall the package.`;
      reject(new DiagnosticError(error('image-worker', message)));
    };
    const onError = (thrown: unknown): void => fail(messageOf(thrown));
    const onExit = (code: number): void => fail(`its exit code is ${code}`);
    worker.once('error', onError).once('exit', onExit);
    worker.once('message', (answer: Answer) => {
      worker.off('error', onError).off('exit', onExit);
      resolve(answer);
    });
    worker.postMessage(job);
  });
}
