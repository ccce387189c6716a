import { hashOf } from '../core/hash.js';
import type { OutputFile } from '../core/output-file.js';
import { shardPath, SHARDS_A_HASH, type FileKind } from './format.js';

const HASH_LENGTH = 10;

/** Numbers and names the files of one kind in one scope. */
export class ShardWriter {
  readonly hashes: string[] = [];
  private readonly waiting: Buffer[] = [];

  constructor(
    private readonly scope: number,
    private readonly kind: FileKind,
  ) {}

  /** Returns the files whose names are now known. */
  add(json: string): OutputFile[] {
    return this.waiting.push(Buffer.from(json)) === SHARDS_A_HASH ? this.finish() : [];
  }

  finish(): OutputFile[] {
    const shards = this.waiting.splice(0);
    if (shards.length === 0) return [];
    const first = this.hashes.length * SHARDS_A_HASH;
    const hash = hashOf(...shards).slice(0, HASH_LENGTH);
    this.hashes.push(hash);
    return shards.map((bytes, offset) => ({
      path: `_zeropress/${shardPath(this.scope, this.kind, first + offset, hash)}`,
      render: () => bytes,
    }));
  }
}
