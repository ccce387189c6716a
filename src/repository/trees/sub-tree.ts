import { join } from 'node:path';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../source-tree.js';

/** One folder of a tree, as a tree of its own. Its origin only names it in messages. */
export function subTree(tree: SourceTree, folder: string): SourceTree {
  return {
    origin: { ...tree.origin, root: join(tree.origin.root, folder) },
    list: (path) => tree.list(joinPath(folder, path)),
    kind: (path) => tree.kind(joinPath(folder, path)),
    size: (path) => tree.size(joinPath(folder, path)),
    read: (path) => tree.read(joinPath(folder, path)),
    head: (path) => tree.head(joinPath(folder, path)),
    linkTarget: (path) => tree.linkTarget(joinPath(folder, path)),
    isTracked: (path) => tree.isTracked(joinPath(folder, path)),
  };
}
