import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../core/hash.js';

const HASH_LENGTH = 64;
const SIZE_LENGTH = 4;

/**
 * The files of each job, in one file named by its key: the hash of the remainder and then, for each, a size and the
 * bytes. One that is damaged or cannot be read counts as absent.
 */
export class PictureCache {
  constructor(private readonly folder: string) {}

  get(key: string): Uint8Array[] | undefined {
    try {
      const bytes = readFileSync(join(this.folder, key));
      if (bytes.toString('latin1', 0, HASH_LENGTH) !== hashOf(key, bytes.subarray(HASH_LENGTH))) return undefined;
      const files: Uint8Array[] = [];
      for (let at = HASH_LENGTH; at < bytes.length;) {
        const start = at + SIZE_LENGTH;
        at = start + bytes.readUInt32LE(at);
        files.push(bytes.subarray(start, at));
      }
      return files;
    } catch {
      return undefined;
    }
  }

  /** False if it could not be written. */
  set(key: string, files: Uint8Array[]): boolean {
    const body = files.flatMap((file) => {
      const size = Buffer.alloc(SIZE_LENGTH);
      size.writeUInt32LE(file.length);
      return [size, file];
    });
    try {
      mkdirSync(this.folder, { recursive: true });
      const unfinished = join(this.folder, `${key}.${process.pid}`);
      writeFileSync(unfinished, Buffer.concat([Buffer.from(hashOf(key, ...body), 'latin1'), ...body]), { flag: 'wx' });
      renameSync(unfinished, join(this.folder, key));
      return true;
    } catch {
      return false;
    }
  }

  /** So that the cache never outgrows the site. */
  keepOnly(keys: ReadonlySet<string>): void {
    try {
      for (const name of readdirSync(this.folder))
        if (!keys.has(name)) rmSync(join(this.folder, name), { force: true });
    } catch {
      // What is left only takes room.
    }
  }
}
