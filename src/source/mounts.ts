import { joinPath, pathWithin } from '../core/paths.js';
import type { SourceFile } from './conventions.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { FileRules } from './publication/file-rules.js';

/** A folder of the repository, and where it lies in the site. */
export interface Mount {
  /** From the repository's root. Only the public folder may leave it. */
  folder: string;
  path: string;
  /** Whether its Markdown files are pages. */
  hasPages: boolean;
  /** Whether its other files are all copied, and not only those that pages use. */
  copiesFiles: boolean;
  /** The docs of a version or of a language, not one of the further `folders`. */
  isDocs: boolean;
  /** Its own `include` and `exclude`. */
  rules?: FileRules;
  /** For a public folder outside the repository: a tree with this folder as its root. */
  ownTree?: SourceTree;
}

export function fileIn(mount: Mount, pathInFolder: string): SourceFile {
  const inside = (folder: string): string =>
    folder === '' || pathInFolder === '' ? folder + pathInFolder : `${folder}/${pathInFolder}`;
  return { file: inside(mount.folder), path: inside(mount.path), pathInFolder, isDocs: mount.isDocs };
}

/** The innermost mount that holds a path of the repository. */
export function mountOf(mounts: readonly Mount[], file: string): Mount | undefined {
  let found: Mount | undefined;
  for (const mount of mounts) {
    if (pathWithin(mount.folder, file) !== undefined && (!found || mount.folder.length > found.folder.length))
      found = mount;
  }
  return found;
}

/** Where a path of the repository lies among the site's pages, whether or not it exists. */
export function sitePathOf(mounts: readonly Mount[], file: string): string | undefined {
  const mount = mountOf(
    mounts.filter(({ hasPages }) => hasPages),
    file,
  );
  return mount && joinPath(mount.path, pathWithin(mount.folder, file) ?? '');
}

/** The paths of the repository that would lie at `path` among the site's pages. */
export function filesAt(mounts: readonly Mount[], path: string): string[] {
  return mounts.flatMap((mount) => {
    const rest = mount.hasPages ? pathWithin(mount.path, path) : undefined;
    return rest === undefined ? [] : joinPath(mount.folder, rest);
  });
}
