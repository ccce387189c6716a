import { mkdirSync, writeFileSync } from 'node:fs';
import { parentOf } from '../../core/paths.js';
import { systemCodeOf } from '../../core/thrown.js';

/** Writes files below the existing folder `root`. It trusts the paths that it is given. */
export function siteWriter(root: string): (path: string, content: string | Uint8Array) => void {
  const folders = new Set(['']);

  // One level at a time: a recursive mkdir would quietly make `root` again after someone deleted it.
  function makeFolder(folder: string): void {
    if (folders.has(folder)) return;
    makeFolder(parentOf(folder));
    try {
      mkdirSync(`${root}/${folder}`);
    } catch (thrown) {
      // Another thread may have made it, and `Guides` and `guides` are one folder on macOS and Windows.
      if (systemCodeOf(thrown) !== 'EEXIST') throw thrown;
    }
    folders.add(folder);
  }

  return (path, content) => {
    makeFolder(parentOf(path));
    writeFileSync(`${root}/${path}`, content);
  };
}
