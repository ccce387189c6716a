import { DiagnosticError, error } from '../core/diagnostic.js';
import { gitBytes } from './git.js';

/** How the working tree differs from a commit. Paths are from the repository's root. */
export interface FileChanges {
  /** Every file that was added, changed or removed. A renamed one is here under both names. */
  touched: Set<string>;
  /** A file's new path, by its old one. */
  renames: Map<string, string>;
}

/** `countsUntracked`: a file that git neither tracks nor ignores is new, rather than made by an earlier step. */
export function fileChanges(root: string, commit: string, countsUntracked: boolean): FileChanges {
  const ask = (...args: string[]): string[] => {
    const output = gitBytes(root, args);
    if (output) return output.toString().normalize().split('\0').slice(0, -1);
    const message = `git cannot compare the files with commit ${commit.slice(0, 12)}. Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".`;
    throw new DiagnosticError(error('git-unreadable', message));
  };
  const touched = new Set(countsUntracked ? ask('ls-files', '-z', '--others', '--exclude-standard') : []);
  const renames = new Map<string, string>();
  const fields = ask('diff', '--name-status', '-z', '--find-renames', '--ignore-submodules=all', commit, '--').values();
  for (const status of fields) {
    const path = fields.next().value ?? '';
    touched.add(path);
    if (!status.startsWith('R')) continue;
    const newPath = fields.next().value ?? '';
    touched.add(newPath);
    renames.set(path, newPath);
  }
  return { touched, renames };
}
