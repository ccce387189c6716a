import { DiagnosticError, error, notice } from '../../../core/diagnostic.js';
import { joinPath, nameOf, parentOf } from '../../../core/paths.js';
import type { ReaderInput } from '../../reader.js';
import { publicSubpaths, sourceOfSubpath } from './packages.js';
import type { Module, Program } from './program.js';
import { CODE_EXTENSION, type ProjectFiles } from './project-files.js';
import { splitSpecifier } from './specifiers.js';

/** A module that users import. */
export interface Entry {
  module: Module;
  /** What follows the package's name in an import of it, such as `glaze`. The main entry has nothing. */
  subpath: string;
  /** The whole of what users import, such as `kiln/glaze`, if the package has a name. */
  specifier?: string;
}

/** The entries of the file that the config names: itself, or all that a package.json exports. */
export function entriesOf({ file, tree, report }: ReaderInput, files: ProjectFiles, program: Program): Entry[] {
  const manifest = tree.kind(file) === 'folder' ? joinPath(file, 'package.json') : file;
  if (nameOf(manifest) !== 'package.json' || !files.has(manifest)) {
    const source = CODE_EXTENSION.test(file) && files.has(file) ? file : files.moduleAt(file);
    if (source !== undefined) return entriesOfFile(source, files, program);
    const message = `There is no TypeScript or JavaScript at ${file}. In "reference", name the package's entry file or its package.json, from the source folder.`;
    throw new DiagnosticError(error('typescript-source', message));
  }

  const folder = parentOf(manifest);
  const { name } = files.settingsIn(manifest);
  const entries: Entry[] = [];
  const lost: string[] = [];
  for (const path of publicSubpaths(files, folder)) {
    const source = sourceOfSubpath(files, folder, path);
    const subpath = joinPath(path).replace(CODE_EXTENSION, '');
    const specifier = typeof name === 'string' ? joinPath(name, subpath) : undefined;
    const module = source && (program.ambientModule(source, specifier ?? '') ?? program.file(source));
    if (!module) lost.push(`"${path}"`);
    else if (!entries.some((entry) => entry.module === module)) entries.push({ module, subpath, specifier });
  }
  const fix = 'Name each entry file in "reference" instead.';
  if (entries.length === 0) {
    const message = `Nothing that this package exports leads to source in the repository. ${fix}`;
    throw new DiagnosticError(error('typescript-source', message, { file: manifest }));
  }
  if (lost.length > 0) {
    const message = `The reference lacks ${lost.join(', ')} of "exports", whose source was not found. ${fix}`;
    report(notice('typescript-export', message, { file: manifest }));
  }
  return entries;
}

function entriesOfFile(file: string, files: ProjectFiles, program: Program): Entry[] {
  const module = program.file(file);
  const names = [...new Set(module.outline.ambientModules.map(({ name }) => name))];
  if (module.outline.isModule || names.length === 0) {
    const { name } = files.settingsIn(files.nearest(file, 'package.json'));
    return [{ module, subpath: '', specifier: typeof name === 'string' ? name : undefined }];
  }
  // The file is a script that declares modules, and perhaps globals too.
  const main = splitSpecifier(names[0] ?? '').name;
  const modules = names.map((specifier) => {
    const { name, subpath } = splitSpecifier(specifier);
    const declared = program.ambientModule(file, specifier) ?? module;
    return { module: declared, subpath: name === main ? joinPath(subpath) : specifier, specifier };
  });
  return module.exports.size > 0 ? [...modules, { module, subpath: 'globals' }] : modules;
}
