import { createHash } from 'node:crypto';
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeSync,
  writevSync,
} from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../core/hash.js';
import type { Shelf, Shelved } from './shelf.js';

/** Folders beside the Documents, which look after themselves. */
const OTHER_CACHES = ['configs', 'images'];
const KEY_LENGTH = 64;
const SIZE_LENGTH = 4;

interface Shard {
  stored: Map<string, Shelved>;
  used: Map<string, Shelved>;
}

/**
 * Encoded Documents by content hash, in sixteen files. Each file is the hash of its remainder and then, for each
 * entry, a key, a size and the bytes. A file that is damaged or cannot be read counts as empty.
 */
export class DocumentCache {
  private readonly folder: string;
  private readonly shelf: Shelf;
  private readonly shards = new Map<string, Shard>();

  constructor(folder: string, shelf: Shelf) {
    this.folder = folder;
    this.shelf = shelf;
  }

  get(key: string): Shelved | undefined {
    return this.shardOf(key).stored.get(key);
  }

  /** Only what is kept survives `save`, so the cache never outgrows the site. */
  keep(key: string, encoded: Shelved): void {
    this.shardOf(key).used.set(key, encoded);
  }

  save(): void {
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const name of readdirSync(this.folder)) {
        if (!this.shards.has(name) && !OTHER_CACHES.includes(name))
          rmSync(join(this.folder, name), { recursive: true, force: true });
      }
      for (const [name, { stored, used }] of this.shards) {
        const isUnchanged =
          stored.size === used.size && [...used].every(([key, encoded]) => stored.get(key) === encoded);
        if (!isUnchanged) this.write(name, used);
      }
    } catch {
      // A cache that cannot be written only makes the next build slower.
    }
  }

  private shardOf(key: string): Shard {
    const name = `documents-${key.charAt(0)}`;
    let shard = this.shards.get(name);
    if (!shard) this.shards.set(name, (shard = { stored: this.read(name), used: new Map() }));
    return shard;
  }

  private read(name: string): Map<string, Shelved> {
    const entries = new Map<string, Shelved>();
    try {
      const bytes = readFileSync(join(this.folder, name));
      if (bytes.toString('latin1', 0, KEY_LENGTH) !== hashOf(bytes.subarray(KEY_LENGTH))) return entries;
      for (let at = KEY_LENGTH; at < bytes.length;) {
        const start = at + KEY_LENGTH + SIZE_LENGTH;
        const end = start + bytes.readUInt32LE(at + KEY_LENGTH);
        entries.set(bytes.toString('latin1', at, at + KEY_LENGTH), this.shelf.put(bytes.subarray(start, end)));
        at = end;
      }
      return entries;
    } catch {
      return new Map();
    }
  }

  /** It writes one entry at a time, because a large site's whole file would set off a full garbage collection. */
  private write(name: string, entries: Map<string, Shelved>): void {
    const unfinished = join(this.folder, `${name}.${process.pid}`);
    const descriptor = openSync(unfinished, 'wx');
    try {
      const hash = createHash('sha256');
      let position = KEY_LENGTH;
      for (const [key, encoded] of entries) {
        const head = Buffer.alloc(KEY_LENGTH + SIZE_LENGTH, key, 'latin1');
        head.writeUInt32LE(encoded.length, KEY_LENGTH);
        const bytes = encoded.lend();
        hash.update(head).update(bytes);
        position += writevSync(descriptor, [head, bytes], position);
      }
      writeSync(descriptor, hash.digest('hex'), 0, 'latin1');
    } finally {
      closeSync(descriptor);
    }
    renameSync(unfinished, join(this.folder, name));
  }
}
