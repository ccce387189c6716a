import { DiagnosticError, error } from '../../core/diagnostic.js';
import { isJsonObject } from '../../core/json.js';
import { textsOf } from '../../source/read-data.js';
import type { OpenLibrary } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { byPreference, membersOf, namesOf } from './members.js';
import { Modules, type Module } from './modules.js';
import { Names, type Scope } from './names.js';
import { pagesOf } from './pages.js';
import { loadParser } from './parser.js';
import { exportSymbol, offeredBy, PublicSymbols } from './public-symbols.js';
import { isSourceFolder, moduleNameOf, packagesIn, rootOf } from './search-path.js';
import { Selection } from './selection.js';

/**
 * `file` is a package, a module, or a folder of packages such as `src`. The option `paths` has further folders to
 * import from, as paths in the repository.
 *
 * `find` chooses members as the generated pages do. Its option `members` lists them, and `selection` has the options
 * of mkdocstrings.
 */
export const openLibrary: OpenLibrary = async (input) => {
  const { tree, file, options } = input;
  const paths = textsOf(options.paths).map((path) => (path === '.' ? '' : path));
  const holdsPackages = paths.includes(file) || isSourceFolder(tree, file);
  const root = holdsPackages ? file : rootOf(tree, file, paths);
  const modules = new Modules(input, [...new Set([root, ...paths])], await loadParser());
  const names = new Names(modules);

  const tops = (): Module[] =>
    (holdsPackages ? packagesIn(tree, root) : [file]).flatMap((path) => modules.get(moduleNameOf(root, path)) ?? []);
  if (!paths.includes(file) && tops().length === 0) {
    const message = `"${file || '.'}" is not a Python package or module. Name the folder that has its __init__.py, or one .py file whose name could be imported.`;
    throw new DiagnosticError(error('python-source', message));
  }

  const ownName = holdsPackages ? undefined : moduleNameOf(root, file);
  const owns = (name: string): boolean => {
    if (ownName !== undefined) return `${name}.`.startsWith(`${ownName}.`);
    // Others may add to a namespace, so only the packages in it are ours.
    const parts = name.split('.');
    const along = parts.map((_, index) => modules.get(parts.slice(0, index + 1).join('.')));
    return along.some((module) => module && (module.source ?? module.stub) !== undefined);
  };

  return {
    pages: () => pagesOf(tops(), names),
    owns,
    find(name, choice) {
      const subject = holdsPackages || owns(name) ? names.find(name) : undefined;
      if (!subject) return undefined;
      if (subject.type === 'foreign') return passedOn(name, names);
      if (isJsonObject(choice?.selection))
        return new Selection(names, choice.selection, input.report).symbolOf(subject, name);
      const symbol = publicSymbol(subject, name, names);
      if (!Array.isArray(choice?.members)) return symbol;
      const memberCalled = (part: string): ApiSymbol[] => {
        const member = names.member(subject, part);
        return member && member.type !== 'foreign' ? [publicSymbol(member, `${symbol.name}.${part}`, names)] : [];
      };
      return { ...symbol, members: textsOf(choice.members).flatMap(memberCalled) };
    },
  };
};

function publicSymbol(subject: Scope, asked: string, names: Names): ApiSymbol {
  const symbols = new PublicSymbols(names, () => undefined);
  const symbolOf = (found: Scope, name: string): ApiSymbol =>
    symbols.symbolOf(found, byPreference([...namesOf(found, names, name), name], found));
  const symbol = symbolOf(subject, asked);
  if (subject.type !== 'module') return symbol;
  const members = offeredBy(subject, names).flatMap(([member, found]) => {
    const name = `${symbol.name}.${member.name}`;
    if (found.type === 'module') return [];
    return found.type === 'foreign' ? exportSymbol(found, name, member, subject) : symbolOf(found, name);
  });
  return { ...symbol, members: [...new Map(members.map((member) => [member.name, member])).values()] };
}

/** A name that a module of ours imports from a package that is not in the repository. */
function passedOn(name: string, names: Names): ApiSymbol | undefined {
  const module = names.modules.get(name.slice(0, Math.max(0, name.lastIndexOf('.'))));
  const member = module && membersOf(module, names).find((found) => `${module.name}.${found.name}` === name);
  const target = member?.target();
  return module && member && target?.type === 'foreign' ? exportSymbol(target, name, member, module) : undefined;
}
