import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { hashOf } from '../core/hash.js';
import type { Answer, Job } from './jobs.js';
import { PictureCache } from './picture-cache.js';
import { readShipped } from './shipped-files.js';
import { WorkerPool } from './worker-pool.js';

/** Each may hold a decoded picture. */
const MOST_WORKERS = 4;

export interface MakerSettings {
  /** Undefined for no cache. */
  cacheFolder?: string;
  workers?: number;
}

/** Answers jobs from the cache, or else on the workers. No job runs twice. */
export class PictureMaker {
  private readonly cache: PictureCache | undefined;
  private readonly pool: WorkerPool;
  private readonly fingerprint = readShipped('fingerprint');
  /** Those under way, and those that the cache does not hold. */
  private readonly answers = new Map<string, Promise<Answer>>();
  private readonly usedKeys = new Set<string>();

  constructor({ cacheFolder, workers }: MakerSettings) {
    this.cache = cacheFolder === undefined ? undefined : new PictureCache(join(cacheFolder, 'images'));
    // The main thread only waits meanwhile, so a worker stands in for it.
    this.pool = new WorkerPool(Math.max(1, workers ?? Math.min(availableParallelism(), MOST_WORKERS)));
  }

  /** `identity` must differ wherever two jobs do. */
  async make(identity: string, load: () => Job): Promise<Answer> {
    const key = hashOf(this.fingerprint, identity);
    this.usedKeys.add(key);
    const known = this.answers.get(key);
    if (known) return known;
    const files = this.cache?.get(key);
    if (files) return { files };
    const running = this.pool.run(load);
    this.answers.set(key, running);
    const answer = await running;
    if ('files' in answer && this.cache?.set(key, answer.files)) this.answers.delete(key);
    return answer;
  }

  /** Call it once every picture of the site has been asked for. */
  pruneCache(): void {
    this.cache?.keepOnly(this.usedKeys);
  }
}
