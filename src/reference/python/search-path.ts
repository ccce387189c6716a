// Where Python's modules lie in a repository. Nothing here opens a file.
import { foldersAbove, joinPath, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';

export interface Location {
  source?: string;
  stub?: string;
  /** Where its submodules are. Only a package has any, and a namespace package has nothing else. */
  folders: string[];
}

const PYTHON_FILE = /\.pyi?$/;
const PROJECT_FILES = ['pyproject.toml', 'setup.py', 'setup.cfg'];
/** Folders in which projects keep their packages. */
const SOURCE_FOLDERS = ['src', 'python', 'lib'];
/** Folders that hold Python which no project publishes. */
const NOT_LIBRARIES = /^(?:[._].*|tests?|testing|docs?|examples?|benchmarks?|scripts|node_modules|venv|site-packages)$/;

const isModuleName = (name: string): boolean => /^[\p{L}\p{N}_]+$/u.test(name) && name !== '__pycache__';

function filesOf(tree: SourceTree, stem: string): Pick<Location, 'source' | 'stub'> | undefined {
  const [source, stub] = [`${stem}.py`, `${stem}.pyi`].map((file) => (tree.kind(file) === 'file' ? file : undefined));
  return source === undefined && stub === undefined ? undefined : { source, stub };
}

export function isPackage(tree: SourceTree, folder: string): boolean {
  return filesOf(tree, joinPath(folder, '__init__')) !== undefined;
}

export function isProject(tree: SourceTree, folder: string): boolean {
  return PROJECT_FILES.some((name) => tree.kind(joinPath(folder, name)) === 'file');
}

/** The first package or module of that name. Failing that, all folders of that name are one namespace package. */
export function locate(tree: SourceTree, folders: string[], name: string): Location | undefined {
  if (!isModuleName(name)) return undefined;
  const paths = folders.map((folder) => joinPath(folder, name));
  const portions = paths.filter((path) => tree.kind(path) === 'folder');
  for (const path of paths) {
    const ofPackage = filesOf(tree, `${path}/__init__`);
    // A package may extend itself over the other folders of its name, as `pkgutil` lets it.
    if (ofPackage) return { ...ofPackage, folders: [...new Set([path, ...portions])] };
    const ofModule = filesOf(tree, path);
    if (ofModule) return { ...ofModule, folders: [] };
  }
  return portions.some((path) => holdsPython(tree, path)) ? { folders: portions } : undefined;
}

function holdsPython(tree: SourceTree, folder: string): boolean {
  const entries = tree.list(folder);
  return (
    entries.some(({ name, kind }) => kind === 'file' && PYTHON_FILE.test(name)) ||
    entries.some(({ name, kind }) => kind === 'folder' && isModuleName(name) && holdsPython(tree, `${folder}/${name}`))
  );
}

/** The names that may be modules in these folders, in order. */
export function submodulesIn(tree: SourceTree, folders: string[]): string[] {
  const names = folders
    .flatMap((folder) => tree.list(folder))
    .filter(({ name, kind }) => kind === 'folder' || PYTHON_FILE.test(name))
    .map(({ name }) => name.replace(PYTHON_FILE, ''));
  return [...new Set(names)].filter((name) => isModuleName(name) && name !== '__init__').sort();
}

/** Whether a folder holds packages, as `src` does, and is not one itself. */
export function isSourceFolder(tree: SourceTree, folder: string): boolean {
  if (tree.kind(folder) === 'file' || isPackage(tree, folder)) return false;
  return folder === '' || SOURCE_FOLDERS.includes(nameOf(folder)) || isProject(tree, folder);
}

/** The folder from which a package or a module is imported. `known` are folders that are said to be such. */
export function rootOf(tree: SourceTree, path: string, known: string[]): string {
  const said = known.filter((folder) => pathWithin(folder, path)).sort((a, b) => b.length - a.length)[0];
  if (said !== undefined) return said;
  let root = parentOf(path);
  while (root !== '' && isPackage(tree, root)) root = parentOf(root);
  // What lies between `src` and a package is its namespace.
  for (const folder of [root, ...foldersAbove(root)]) {
    if (nameOf(folder) === 'src') return folder;
    if (!isModuleName(nameOf(folder)) || isSourceFolder(tree, folder)) break;
  }
  return root;
}

export function moduleNameOf(root: string, path: string): string {
  const within = (pathWithin(root, path) ?? path).replace(PYTHON_FILE, '');
  return within.replace(/\/__init__$/, '').replaceAll('/', '.');
}

/** The folders from which the repository's own projects would be imported, were they installed. */
export function projectRoots(tree: SourceTree, folder = '', depth = 3): string[] {
  const own = folder === '' || isProject(tree, folder) ? [...SOURCE_FOLDERS, ''] : [];
  const roots = own.map((name) => joinPath(folder, name)).filter((path) => path === '' || isSourceFolder(tree, path));
  const inner = depth === 0 ? [] : libraryFolders(tree, folder).filter((path) => !isPackage(tree, path));
  return [
    ...roots.filter((path) => path === '' || tree.kind(path) === 'folder'),
    ...inner.flatMap((path) => projectRoots(tree, path, depth - 1)),
  ];
}

/** The packages that a folder holds for others to import, with those inside a namespace. */
export function packagesIn(tree: SourceTree, root: string, depth = nameOf(root) === 'src' ? 2 : 0): string[] {
  return libraryFolders(tree, root)
    .filter((path) => isModuleName(nameOf(path)))
    .flatMap((path) => (isPackage(tree, path) ? [path] : depth > 0 ? packagesIn(tree, path, depth - 1) : []));
}

function libraryFolders(tree: SourceTree, folder: string): string[] {
  const folders = tree.list(folder).filter(({ name, kind }) => kind === 'folder' && !NOT_LIBRARIES.test(name));
  return folders.map(({ name }) => joinPath(folder, name));
}
