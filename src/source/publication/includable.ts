import { isPrivatePath, leavesRoot } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { holdsPrivateKey, isSecretPath } from './secrets.js';

/**
 * Whether a page, or a generator's config, may read the path: nothing outside the repository, no key or `.env`, and
 * a hidden file only if git tracks it. Ask before reading any file that a user's text names.
 */
export function mayInclude(tree: SourceTree, path: string): boolean {
  if (leavesRoot(path) || isSecretPath(path)) return false;
  if (isPrivatePath(path) && !tree.isTracked(path)) return false;
  return tree.kind(path) !== 'file' || !holdsPrivateKey(tree.head(path));
}
