import { mkdirSync, writeFileSync } from 'node:fs';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { parentOf } from '../../core/paths.js';
import { systemCodeOf } from '../../core/thrown.js';

const UNSAFE_PATH = /(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)|\0/i;
const WINDOWS_FAULTS: [pattern: RegExp, cause: string][] = [
  // eslint-disable-next-line no-control-regex
  [/[\\:*?"<>|\x01-\x1f]/, 'Windows allows none of \\ : * ? " < > | in a name, nor a control character'],
  [/[. ](?:\/|$)/, 'Windows drops a dot or a space from the end of a name'],
];

/** Throws a DiagnosticError for a path that would lead out of the site, or that `platform` cannot hold. */
export function assertWritable(path: string, platform: NodeJS.Platform = process.platform): void {
  const cause = platform === 'win32' ? WINDOWS_FAULTS.find(([pattern]) => pattern.test(path))?.[1] : undefined;
  if (cause === undefined && !UNSAFE_PATH.test(path)) return;
  const problem = `"${path}" cannot be a file of the site${cause ? `: ${cause}` : ''}.`;
  throw new DiagnosticError(error('destination-path', `${problem} Rename it, or change the route that leads to it.`));
}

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
    assertWritable(path);
    makeFolder(parentOf(path));
    writeFileSync(`${root}/${path}`, content);
  };
}
