import { randomUUID } from 'node:crypto';
import { close, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MiB } from '../core/limits.js';

const BYTES_IN_MEMORY = 32 * MiB;

/** Bytes that were put away. */
export interface Shelved {
  readonly length: number;
  read(start?: number, end?: number): Buffer;
  /** All of them with no copy made, and valid only until the shelf is next used. */
  lend(): Buffer;
  text(start: number, end: number): string;
}

/** A library user may ask a site for a page's HTML at any time, so the file lasts as long as its shelf. */
const openFiles = new FinalizationRegistry((descriptor: number) => close(descriptor, () => undefined));

/** Holds a site's encoded Documents: in memory while they are few, and the rest in a temporary file with no name. */
export class Shelf {
  private roomInMemory: number;
  private descriptor: number | undefined;
  private fileLength = 0;
  private readonly scratch = Buffer.allocUnsafeSlow(MiB);

  constructor(roomInMemory = BYTES_IN_MEMORY) {
    this.roomInMemory = roomInMemory;
  }

  put(bytes: Uint8Array): Shelved {
    this.roomInMemory -= bytes.length;
    const position = this.roomInMemory < 0 ? this.append(bytes) : undefined;
    return position === undefined ? new InMemory(bytes) : new InFile(this, position, bytes.length);
  }

  readAt(position: number, length: number, bytes = Buffer.allocUnsafe(length)): Buffer {
    if (readSync(this.descriptor ?? -1, bytes, 0, length, position) === length) return bytes;
    throw new Error('a temporary file was cut short');
  }

  lendAt(position: number, length: number): Buffer {
    return this.readAt(position, length, length <= this.scratch.length ? this.scratch.subarray(0, length) : undefined);
  }

  /** Undefined where there is no room on the disk, or no temporary folder. Memory then has to do. */
  private append(bytes: Uint8Array): number | undefined {
    try {
      this.descriptor ??= this.open();
      if (writeSync(this.descriptor, bytes, 0, bytes.length, this.fileLength) < bytes.length) return undefined;
      this.fileLength += bytes.length;
      return this.fileLength - bytes.length;
    } catch {
      this.roomInMemory = Infinity;
      return undefined;
    }
  }

  private open(): number {
    const path = join(tmpdir(), `zeropress-${randomUUID()}`);
    const descriptor = openSync(path, 'wx+', 0o600);
    openFiles.register(this, descriptor);
    unlinkSync(path);
    return descriptor;
  }
}

class InMemory implements Shelved {
  private readonly bytes: Buffer;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.bytes = Buffer.from(buffer, byteOffset, length);
  }

  get length(): number {
    return this.bytes.length;
  }

  read(start?: number, end?: number): Buffer {
    return this.bytes.subarray(start, end);
  }

  lend(): Buffer {
    return this.bytes;
  }

  text(start: number, end: number): string {
    return this.bytes.toString('utf8', start, end);
  }
}

class InFile implements Shelved {
  constructor(
    private readonly shelf: Shelf,
    private readonly position: number,
    readonly length: number,
  ) {}

  read(start = 0, end = this.length): Buffer {
    return this.shelf.readAt(this.position + start, end - start);
  }

  lend(): Buffer {
    return this.shelf.lendAt(this.position, this.length);
  }

  text(start: number, end: number): string {
    return this.shelf.lendAt(this.position + start, end - start).toString();
  }
}
