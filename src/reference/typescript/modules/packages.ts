// From a package.json to source files. What it names is mostly built, and so is not in the repository.

import { minimatch } from 'minimatch';
import type { JsonObject } from '../../../core/json.js';
import { foldersAbove, isPrivatePath, joinPath, parentOf, pathWithin } from '../../../core/paths.js';
import { CODE_EXTENSION, matchPatterns, objectOf, stringsIn, type ProjectFiles } from './project-files.js';

/** Folders that builds write to, and the folders in those that hold one format. */
const BUILT_FOLDERS = /^(?:dist|build|out|lib|types|typings|es\d*|esm\d*|cjs|commonjs|mjs|umd|modern|legacy|dts|src)$/;
/** What a build adds to a file's name, as in `index.esm.js`. */
const FORMAT_SUFFIX = /(?:[.-](?:esm?|cjs|umd|min|modern|module|bundler|browser|node|prod|production))+$/;
const SOURCE_FOLDERS = ['src', 'source', 'lib'];
const DEEPEST_WORKSPACE = 4;

/** What each subpath of a package leads to. The package's own name is the subpath `.`. */
function exportsOf(manifest: JsonObject): JsonObject {
  const { exports, source, types, typings, module, main } = manifest;
  const table = objectOf(exports);
  const hasSubpaths = Object.keys(table).some((key) => key.startsWith('.'));
  if (hasSubpaths && !('.' in table)) return table;
  const targets = [source, hasSubpaths ? table['.'] : exports, types, typings, module, main].flatMap(stringsIn);
  return { ...(hasSubpaths && table), '.': targets };
}

/** The source of a package's subpath, such as `.` or `./glaze`. */
export function sourceOfSubpath(files: ProjectFiles, folder: string, subpath: string): string | undefined {
  const targets = matchPatterns(exportsOf(files.settingsIn(joinPath(folder, 'package.json'))), subpath);
  const usual = [...SOURCE_FOLDERS, ''].map((source) =>
    joinPath(folder, source, subpath, subpath === '.' ? 'index' : ''),
  );
  return sourceOfTargets(files, folder, targets) ?? usual.map((path) => files.moduleAt(path)).find(Boolean);
}

/** Of the files that a package offers for one specifier, the one that says most: TypeScript, then its declarations. */
export function sourceOfTargets(files: ProjectFiles, folder: string, targets: string[]): string | undefined {
  const present = targets.flatMap((target) => files.moduleAt(joinPath(folder, target)) ?? []);
  const originals = targets.flatMap((target) => originalOf(files, folder, joinPath(target)) ?? []);
  const written = present.filter((file) => !/^(?:dist|build|out)\//.test(pathWithin(folder, file) ?? ''));
  const candidates = [...written, ...originals, ...present];
  const isDeclarations = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);
  const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file) && !isDeclarations(file);
  return candidates.find(isTypeScript) ?? written.find(isDeclarations) ?? candidates[0];
}

/** The source that a built file was made from: `dist/esm/a.js` is `src/a.ts`. */
function originalOf(files: ProjectFiles, folder: string, built: string): string | undefined {
  const { outDir, rootDir } = objectOf(files.settingsIn(joinPath(folder, 'tsconfig.json')).compilerOptions);
  const inOutDir = typeof outDir === 'string' ? pathWithin(joinPath(outDir), built) : undefined;
  const segments = (inOutDir ?? built).replace(CODE_EXTENSION, '').replace(FORMAT_SUFFIX, '').split('/');
  const roots = [...stringsIn(rootDir), ...SOURCE_FOLDERS, ...(built.includes('/') ? [''] : [])];
  for (let first = 0; first < segments.length; first++) {
    const path = segments.slice(first).join('/');
    const found = roots.map((root) => files.moduleAt(joinPath(folder, root, path)));
    const original = found.find((file) => file !== undefined && file !== joinPath(folder, built));
    if (original !== undefined || !BUILT_FOLDERS.test(segments[first] ?? '')) return original;
  }
  return undefined;
}

/** The subpaths of a package that are meant for its users, and are code. The package's own comes first. */
export function publicSubpaths(files: ProjectFiles, folder: string): string[] {
  const table = exportsOf(files.settingsIn(joinPath(folder, 'package.json')));
  const subpaths = Object.entries(table).flatMap(([subpath, value]) => {
    const targets = stringsIn(value);
    if (subpath !== '.' && !targets.some((target) => CODE_EXTENSION.test(target) || target.endsWith('*'))) return [];
    return subpath.includes('*') ? expand(files, folder, subpath, targets) : [subpath];
  });
  return [...new Set(subpaths)]
    .filter((subpath) => table[subpath] !== null && !/\/(?:_|(?:internals?|private)(?:\/|$))/.test(subpath))
    .sort((a, b) => Number(b === '.') - Number(a === '.'));
}

/** The modules of one folder that `./locales/*` offers. A pattern that opens the whole package offers none. */
function expand(files: ProjectFiles, folder: string, pattern: string, targets: string[]): string[] {
  const start = /^\.\/(.+)\/\*/.exec(pattern)?.[1];
  if (start === undefined || BUILT_FOLDERS.test(start)) return [];
  const places = [...SOURCE_FOLDERS.map((source) => joinPath(source, start)), ...targets.map((each) => parentOf(each))];
  const names = places
    .map((place) => files.tree.list(joinPath(folder, place)).map(({ name }) => name))
    .map((listed) => listed.filter((name) => CODE_EXTENSION.test(name) && !/\.(?:test|spec)\./.test(name)))
    .find((listed) => listed.length > 0);
  return (names ?? []).map((name) => pattern.split('*').join(name.replace(CODE_EXTENSION, '')));
}

/** The folder of each package in the workspaces around `file`, by its name. */
export function workspacePackages(files: ProjectFiles, file: string): Map<string, string> {
  const packages = new Map<string, string>();
  for (const root of [...foldersAbove(file), ''].reverse()) {
    const listed = (name: string, key: string): string[] => stringsIn(files.settingsIn(joinPath(root, name))[key]);
    const patterns = [
      ...listed('package.json', 'workspaces'),
      ...listed('pnpm-workspace.yaml', 'packages'),
      ...listed('lerna.json', 'packages'),
    ];
    const excluded = patterns.filter((each) => each.startsWith('!')).map((each) => joinPath(root, each.slice(1)));
    for (const pattern of patterns.filter((each) => !each.startsWith('!'))) {
      for (const folder of foldersMatching(files, root, joinPath(pattern).split('/'))) {
        if (excluded.some((each) => minimatch(folder, each))) continue;
        const { name } = files.settingsIn(joinPath(folder, 'package.json'));
        if (typeof name === 'string') packages.set(name, folder);
      }
    }
  }
  return packages;
}

function foldersMatching(files: ProjectFiles, folder: string, [first, ...rest]: string[], depth = 0): string[] {
  if (first === undefined || first === '') return [folder];
  const children = files.tree.list(folder).filter(({ name, kind }) => kind === 'folder' && !isPrivatePath(name));
  if (first !== '**') {
    const matching = children.filter(({ name }) => minimatch(name, first));
    return matching.flatMap(({ name }) => foldersMatching(files, joinPath(folder, name), rest));
  }
  const deeper = depth < DEEPEST_WORKSPACE ? children : [];
  return [
    ...foldersMatching(files, folder, rest),
    ...deeper.flatMap(({ name }) => foldersMatching(files, joinPath(folder, name), [first, ...rest], depth + 1)),
  ];
}
