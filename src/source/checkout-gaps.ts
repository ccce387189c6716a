import { about, warning, type Diagnostic } from '../core/diagnostic.js';
import { memoize } from '../core/memoize.js';
import { joinPath, pathWithin } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';

// What a repository has and a plain checkout of it lacks.

const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
export const SUBMODULE_FIX = 'Give actions/checkout "submodules: true", or run "git submodule update --init".';

export function isLfsPointer(head: Buffer): boolean {
  return head.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER;
}

/** One warning for all of a version's pointers. */
export function lfsWarnings([file, ...others]: string[]): Diagnostic[] {
  if (file === undefined) return [];
  const more = others.length > 0 ? `, as are ${others.length} more` : '';
  const message = `This is a Git LFS pointer and not the file itself${more}. Give actions/checkout "lfs: true", or run "git lfs pull".`;
  return [about([], warning('file-lfs-pointer', message, { file }))];
}

const absentSubmodulesOf = memoize((tree: SourceTree): string[] => {
  const text = tree.kind('.gitmodules') === 'file' ? tree.read('.gitmodules').toString() : '';
  return [...text.matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm)]
    .map(([, path = '']) => joinPath(path.trim()).normalize())
    .filter((path) => tree.kind(path) !== undefined && tree.list(path).length === 0);
});

/** The submodule that is not checked out and would hold `path`. */
export function absentSubmoduleAt(tree: SourceTree, path: string): string | undefined {
  return absentSubmodulesOf(tree).find((submodule) => pathWithin(submodule, path) !== undefined);
}
