import type { OutputFile } from '../core/output-file.js';
import type { Manifest, StoredPage, StoredPassage } from './format.js';
import type { Passage } from './passages.js';
import { ShardWriter } from './shard-writer.js';

const SMALLEST_SHARD = 15_000;
const LARGEST_SHARD = 48_000;

/** Packs passages into files as they come, so that the text of a scope is never all in memory. */
export class TextShards {
  private readonly writer: ShardWriter;
  private readonly counts: number[] = [];
  private entries: string[] = [];
  private passages = 0;
  private size = 0;
  private totalSize = 0;

  constructor(
    scope: number,
    private readonly pageCount: number,
  ) {
    this.writer = new ShardWriter(scope, 'text');
  }

  get manifest(): Manifest['text'] {
    return { hashes: this.writer.hashes, passages: this.counts, usualSize: Math.round(this.usualSize()) };
  }

  /** Returns the files that are ready. */
  add(page: StoredPage, passages: Passage[]): OutputFile[] {
    const files: OutputFile[] = [];
    const header = JSON.stringify(page);
    passages.forEach(({ fragment, heading, text }, number) => {
      const entry = JSON.stringify([fragment, heading, text] satisfies StoredPassage);
      const size = Buffer.byteLength(entry);
      if (this.size + size / 2 > this.usualSize()) files.push(...this.flush());
      if (number === 0 || this.entries.length === 0) {
        this.entries.push(header);
        // A header that is larger than a shard must not leave each passage in a file of its own.
        if (number === 0) this.size += Buffer.byteLength(header);
      }
      this.entries.push(entry);
      this.passages++;
      this.size += size;
    });
    return files;
  }

  finish(): OutputFile[] {
    return [...this.flush(), ...this.writer.finish()];
  }

  private flush(): OutputFile[] {
    if (this.passages === 0) return [];
    const files = this.writer.add(`[${this.entries.join(',')}]`);
    this.counts.push(this.passages);
    this.totalSize += this.size;
    this.entries = [];
    this.passages = this.size = 0;
    return files;
  }

  /** A query reads a shard or two for each result: small ones keep it cheap, and large ones keep the files few. */
  private usualSize(): number {
    return Math.min(LARGEST_SHARD, Math.max(SMALLEST_SHARD, 1.5 * this.pageCount, 2.8 * Math.sqrt(this.totalSize)));
  }
}
