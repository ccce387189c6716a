import { posix } from 'node:path';
import type { JsonObject } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { isPrivatePath, joinPath } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { splitFrontMatter } from '../../source/front-matter.js';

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

/** A glob that matches only `path`. */
export function literalGlob(path: string): string {
  return path.replace(/[*?[\]{}()!\\]/g, '\\$&');
}

/** What is wrong with a page is said when it is built, not here. */
export function readFrontMatter(tree: SourceTree, file: string): JsonObject {
  const isReadable = tree.kind(file) === 'file' && tree.size(file) <= LIMITS.pageBytes;
  const text = isReadable ? decodeText(tree.read(file), file, () => {}) : undefined;
  return splitFrontMatter(text ?? '', file, () => {}).frontMatter.values;
}
