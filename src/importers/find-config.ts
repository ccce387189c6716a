import type { DialectName } from '../config/config.js';
import { foldersAbove, isPrivatePath, joinPath, relativePath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { GENERATORS } from './generators.js';

/** How far below the root a project is looked for when no source is named. */
const DEEPEST_PROJECT = 3;
const NOT_PROJECTS =
  /^(?:vendor|third[_-]party|examples?|templates?|tests?|__\w+__|fixtures|testdata|e2e|target|dist|build|_site)$/i;

export interface FoundConfig {
  name: DialectName;
  /** The generator's project folder. */
  folder: string;
  file: string;
}

/** The generator configs that may describe `sourceFolder`, nearest first: in it, above it, then beside it. */
export function* configsNear(tree: SourceTree, sourceFolder: string): Generator<FoundConfig> {
  const above = sourceFolder === '' ? [] : [...foldersAbove(sourceFolder), ''];
  for (const folder of [sourceFolder, ...above]) yield* configsIn(tree, folder);
  for (const sibling of above.slice(0, 1).flatMap((parent) => foldersIn(tree, parent))) {
    if (sibling === sourceFolder) continue;
    // A neighbour's config is read only if it names this folder, so that another site's faults do not stop this one.
    const way = relativePath(sibling, sourceFolder);
    yield* configsIn(tree, sibling).filter(({ file }) => tree.read(file).includes(way));
  }
}

/** Each level's generator configs, from `root` down. */
export function* configsByDepth(tree: SourceTree, root: string): Generator<FoundConfig[]> {
  let folders = [root];
  for (let depth = 0; depth <= DEEPEST_PROJECT; depth++) {
    yield folders.flatMap((folder) => configsIn(tree, folder));
    folders = folders.flatMap((folder) => foldersIn(tree, folder));
  }
}

/** Every path at which a config for `sourceFolder` could appear in or just above it. */
export function possibleConfigs(sourceFolder: string): string[] {
  const names = Object.values(GENERATORS).flatMap(({ files }) => files);
  return [sourceFolder, joinPath(sourceFolder, '..')].flatMap((folder) => names.map((name) => joinPath(folder, name)));
}

function configsIn(tree: SourceTree, folder: string): FoundConfig[] {
  return Object.entries(GENERATORS).flatMap(([name, { files }]) => {
    const file = files.map((path) => joinPath(folder, path)).find((path) => isFile(tree, path));
    return file === undefined ? [] : [{ name: name as DialectName, folder, file }];
  });
}

function foldersIn(tree: SourceTree, folder: string): string[] {
  return tree
    .list(folder)
    .filter(({ name, kind }) => kind === 'folder' && !isPrivatePath(name) && !NOT_PROJECTS.test(name))
    .map(({ name }) => joinPath(folder, name));
}

/** A folder that cannot be read is no concern of this site's. */
function isFile(tree: SourceTree, path: string): boolean {
  try {
    return tree.kind(path) === 'file';
  } catch {
    return false;
  }
}
