import { lstatSync, readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { systemCodeOf } from '../../core/thrown.js';

/** True for a symbolic link too, wherever it leads. */
export function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Renames. Windows refuses while a virus scanner or an indexer has a file open, so there it tries for a while. */
export function move(from: string, to: string): void {
  for (let triesLeft = process.platform === 'win32' ? 40 : 0; ; triesLeft--) {
    try {
      return renameSync(from, to);
    } catch (thrown) {
      if (triesLeft === 0 || !['EPERM', 'EACCES', 'EBUSY'].includes(systemCodeOf(thrown) ?? '')) throw thrown;
      sleep(50);
    }
  }
}

/** For tidying up, where a failure costs nothing because the next build tries again. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch {
    // Left for the next build.
  }
}

/** Removes what it can of a folder. It follows no link, and leaves whole any folder that holds a `.git`. */
export function removeFolder(folder: string): void {
  attempt(() => {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (entries.some(({ name }) => name === '.git')) return;
    for (const entry of entries) {
      if (entry.isDirectory()) removeFolder(join(folder, entry.name));
      else attempt(() => unlinkSync(join(folder, entry.name)));
    }
    rmdirSync(folder);
  });
}
