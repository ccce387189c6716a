import { DiskTree } from './disk-tree.js';
import { GitTree } from './git-tree.js';
import type { SourceTree, TreeOrigin } from './source-tree.js';

export function openTree(origin: TreeOrigin): SourceTree {
  return origin.kind === 'git' ? new GitTree(origin.root, origin.commit) : new DiskTree(origin.root);
}
