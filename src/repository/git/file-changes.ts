import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { joinPath } from '../../core/paths.js';
import { resolveCommit } from '../trees/git-tree.js';
import { gitBytes } from './git.js';

const SUBMODULE_MODE = '160000';

/** How the working tree differs from a commit. Paths are from the repository's root. */
export interface FileChanges {
  /** Every file that was added, changed or removed. A renamed one is here under both names. */
  touched: Set<string>;
  /** A file's new path, by its old one. */
  renames: Map<string, string>;
  /** The commit that each changed submodule was at, inner ones first. */
  submodules: Map<string, string>;
  /** Changed submodules whose earlier files the clone lacks. */
  unknownSubmodules: string[];
}

/** `countsUntracked`: a file that git neither tracks nor ignores is new, rather than made by an earlier step. */
export function fileChanges(root: string, commit: string, countsUntracked: boolean): FileChanges {
  const changes: FileChanges = { touched: new Set(), renames: new Map(), submodules: new Map(), unknownSubmodules: [] };

  function ask(folder: string, ...args: string[]): string[] {
    const output = gitBytes(join(root, folder), args);
    if (output) return output.toString().normalize().split('\0').slice(0, -1);
    const message = `git cannot compare the files with commit ${commit.slice(0, 12)}. Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".`;
    throw new DiagnosticError(error('git-unreadable', message));
  }

  function touchListed(folder: string, ...flags: string[]): void {
    for (const path of ask(folder, 'ls-files', '-z', ...flags)) changes.touched.add(joinPath(folder, path));
  }

  function compare(folder: string, earlier: string): void {
    if (countsUntracked) touchListed(folder, '--others', '--exclude-standard');
    const flags = ['--raw', '-z', '--no-abbrev', '--find-renames', '--ignore-submodules=dirty'];
    const fields = ask(folder, 'diff', ...flags, earlier, '--').values();
    const nextPath = (): string => joinPath(folder, fields.next().value ?? '');
    for (const header of fields) {
      const [oldMode, newMode, oldId = '', , status = ''] = header.slice(1).split(' ');
      const oldPath = nextPath();
      const path = status.startsWith('R') ? nextPath() : oldPath;
      if (oldMode === SUBMODULE_MODE) compareSubmodule(oldPath, oldId);
      else changes.touched.add(oldPath);
      if (newMode !== SUBMODULE_MODE) changes.touched.add(path);
      else if (oldMode !== SUBMODULE_MODE && isCheckedOut(path)) touchListed(path, '--recurse-submodules');
      if (path !== oldPath) changes.renames.set(oldPath, path);
    }
  }

  function compareSubmodule(folder: string, earlier: string): void {
    if (isCheckedOut(folder) && resolveCommit(join(root, folder), earlier) !== undefined) {
      compare(folder, earlier);
      changes.submodules.set(folder, earlier);
    } else changes.unknownSubmodules.push(folder);
  }

  function isCheckedOut(folder: string): boolean {
    return existsSync(join(root, folder, '.git'));
  }

  compare('', commit);
  return changes;
}

/** Those of `paths` that git would ignore, whether they exist or not. */
export function ignoredByGit(root: string, paths: string[]): Set<string> {
  if (paths.length === 0) return new Set();
  const input = paths.map((path) => `./${path}\0`).join('');
  // This command takes no patterns, and refuses the setting that turns them off.
  const output = gitBytes(root, ['--no-literal-pathspecs', 'check-ignore', '-z', '--stdin'], { input });
  return new Set(
    String(output ?? '')
      .split('\0')
      .map((path) => path.slice('./'.length)),
  );
}
