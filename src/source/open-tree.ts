import { DiskTree } from '../repository/trees/disk-tree.js';
import { GitTree } from '../repository/trees/git-tree.js';
import type { SourceTree, TreeOrigin } from '../repository/source-tree.js';
import { FollowingTree } from './publication/following-tree.js';

export function openTree(origin: TreeOrigin): SourceTree {
  const tree = origin.kind === 'git' ? new GitTree(origin.root, origin.commit) : new DiskTree(origin.root);
  return origin.followsSymlinks ? new FollowingTree(tree) : tree;
}
