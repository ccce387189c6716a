import { posix } from 'node:path';
import { isPrivatePath, joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';

/** The files and symlinks below `folder`, as paths from it, without hidden paths and dependencies. */
export function filesBelow(tree: SourceTree, folder: string): string[] {
  return tree.list(folder).flatMap(({ name, kind }) => {
    if (isPrivatePath(name)) return [];
    return kind === 'folder' ? filesBelow(tree, joinPath(folder, name)).map((path) => `${name}/${path}`) : [name];
  });
}

/** `path` as a config in `folder` names it. Both start from the repository's root. */
export function pathFrom(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`) || '.';
}
