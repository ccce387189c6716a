import type { DialectName } from '../config/config.js';
import { foldersAbove, isPrivatePath, joinPath, nameOf, pathWithin, relativePath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { GENERATORS } from './generators.js';

/** How far below the root a project is looked for when no source is named. */
const DEEPEST_PROJECT = 3;
const NOT_PROJECTS =
  /^(?:vendor|third[_-]party|examples?|templates?|tests?|__\w+__|fixtures|testdata|e2e|target|dist|build|_site)$/i;
/** Folders that hold several packages or tools, each in a folder of its own. */
const WORKSPACES = /^(?:packages|apps|sites|config|hack|scripts|tools)$/;
const HIDDEN_HOMES = ['.github', '.config'];

export interface FoundConfig {
  name: DialectName;
  /** The generator's project folder. */
  folder: string;
  file: string;
}

/** The generator configs that may describe `sourceFolder`, nearest first: in it, above it, then beside it. */
export function* configsNear(tree: SourceTree, sourceFolder: string): Generator<FoundConfig> {
  for (const folder of [sourceFolder, ...foldersOver(sourceFolder)]) yield* configsIn(tree, folder);
  for (const neighbour of neighboursOf(tree, sourceFolder)) {
    // A neighbour's config is read only if it names this folder, so that another site's faults do not stop this one.
    const way = relativePath(neighbour, sourceFolder);
    yield* configsIn(tree, neighbour).filter(({ file }) => namesPath(tree.read(file).toString(), way));
  }
}

/** The generator configs above `sourceFolder`, just inside it and beside it, whatever they describe. */
export function configsAround(tree: SourceTree, sourceFolder: string): FoundConfig[] {
  const folders = [...foldersOver(sourceFolder), ...foldersIn(tree, sourceFolder), ...neighboursOf(tree, sourceFolder)];
  return folders.flatMap((folder) => configsIn(tree, folder));
}

/** Nearest first. */
function foldersOver(folder: string): string[] {
  return folder === '' ? [] : [...foldersAbove(folder), ''];
}

/** The folders beside `folder` and beside those above it, and the packages of a workspace among them. */
function neighboursOf(tree: SourceTree, folder: string): string[] {
  const beside = foldersOver(folder).flatMap((parent) => foldersIn(tree, parent));
  const packages = beside.filter((each) => WORKSPACES.test(nameOf(each))).flatMap((each) => foldersIn(tree, each));
  return [...new Set([...beside, ...packages, ...HIDDEN_HOMES])].filter(
    (each) => pathWithin(each, folder) === undefined,
  );
}

/** Whole, or a segment at a time as in `join('..', 'docs')`. */
function namesPath(config: string, path: string): boolean {
  return config.replace(/["'`],\s*["'`]/g, '/').includes(path);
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

/** A folder that cannot be read is no concern of this site's. */
function foldersIn(tree: SourceTree, folder: string): string[] {
  try {
    return tree
      .list(folder)
      .filter(({ name, kind }) => kind === 'folder' && !isPrivatePath(name) && !NOT_PROJECTS.test(name))
      .map(({ name }) => joinPath(folder, name));
  } catch {
    return [];
  }
}

function isFile(tree: SourceTree, path: string): boolean {
  try {
    return tree.kind(path) === 'file';
  } catch {
    return false;
  }
}
