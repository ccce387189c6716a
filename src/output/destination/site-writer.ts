import { mkdirSync, writeFileSync } from 'node:fs';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { parentOf } from '../../core/paths.js';
import { systemCodeOf } from '../../core/thrown.js';

const UNSAFE_PATH = /(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)|\0/i;
/** There these separate folders, name a drive or a stream, or are dropped from the end of a name. */
const UNSAFE_ON_WINDOWS = /[\\:]|[. ](?:\/|$)/;

/** Writes files below the existing folder `root`, and nowhere else. */
export function siteWriter(root: string): (path: string, content: string | Uint8Array) => void {
  const folders = new Set(['']);

  // One level at a time: a recursive mkdir would quietly make `root` again after someone deleted it.
  function makeFolder(folder: string): void {
    if (folders.has(folder)) return;
    makeFolder(parentOf(folder));
    try {
      mkdirSync(`${root}/${folder}`);
    } catch (thrown) {
      // `Guides` and `guides` are one folder on macOS and Windows.
      if (systemCodeOf(thrown) !== 'EEXIST') throw thrown;
    }
    folders.add(folder);
  }

  return (path, content) => {
    if (UNSAFE_PATH.test(path) || (process.platform === 'win32' && UNSAFE_ON_WINDOWS.test(path))) {
      const message = `"${path}" cannot be a file of the site. Rename it, or change the route that leads to it.`;
      throw new DiagnosticError(error('destination-path', message));
    }
    makeFolder(parentOf(path));
    writeFileSync(`${root}/${path}`, content);
  };
}
