// The pages of a whole package. Each symbol is shown once, under its shortest public name.
import { joinPath } from '../../core/paths.js';
import type { ReferencePage } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { lastPartOf } from './expressions.js';
import { byPreference, namesOf } from './members.js';
import type { Module } from './modules.js';
import type { Names, Scope } from './names.js';
import { exportSymbol, listedOnly, offeredBy, PublicSymbols } from './public-symbols.js';

/** A page shows at most about this many symbols in full, unless they are the members of one class. */
const PAGE_SIZE = 100;
/** A module that is too long first gives away its classes of at least this size. */
const LARGE_CLASS = 6;
const TEST_FILE = /^test_|_tests?$/;

/** A module under the name that its users know. */
interface PublicModule {
  module: Module;
  name: string;
  children: PublicModule[];
}

/** What every module's pages are made from. */
interface Package {
  names: Names;
  symbols: PublicSymbols;
  /** All the names of each symbol. The one to show it under comes first. */
  namesBySubject: Map<Scope, string[]>;
}

export function pagesOf(roots: Module[], names: Names): ReferencePage[] {
  const seen = new Set<Module>();
  const trees = roots.map((root) => publicTree(root, root.name, names, seen));
  const namesBySubject = publicNames(trees, names);
  const symbols = new PublicSymbols(names, (subject) => namesBySubject.get(subject));
  const pages = trees.flatMap((tree) =>
    modulePages(tree, trees.length > 1 ? tree.name : '', { names, symbols, namesBySubject }),
  );
  addInheritedNames(pages);
  return pages;
}

/** A module's own page, then those of the members that it has no room for, then those of its submodules. */
function modulePages(tree: PublicModule, place: string, whole: Package): ReferencePage[] {
  const { module, name, children } = tree;
  const freePlace = placesBelow(place);
  const submodules = children
    .map((child) => ({ child, pages: modulePages(child, freePlace(child.name, 'module'), whole) }))
    .filter(({ pages }) => pages.length > 0);
  const members = memberSymbols(tree, whole);
  const moved = needingPages(members);

  const subject = whole.symbols.symbolOf(module, [...new Set([name, module.name])]);
  subject.members = [
    ...submodules.map(({ child }) => whole.symbols.listed(child.module, child.name)),
    ...members.map((member) => (moved.has(member) ? listedOnly(member) : member)),
  ];
  const isTop = place === '';
  if (!isTop && subject.members.length + subject.sections.length === 0) return [];

  const memberPages = [...moved]
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((member) => pageAbout(member, freePlace(member.name, member.kind)));
  const below = [...memberPages, ...submodules.flatMap(({ pages }) => pages)];
  if (isTop) return [{ place: 'index', title: name, subject }, ...below];
  return [pageAbout(subject, below.length > 0 ? `${place}/index` : place), ...below];
}

function pageAbout(subject: ApiSymbol, place: string): ReferencePage {
  return { place, title: subject.name, shortTitle: lastPartOf(subject.name), subject };
}

/** Gives each name a place in a folder. Some disks ignore case, so `Oven` beside `oven` becomes `Oven-class`. */
function placesBelow(folder: string): (name: string, kind: string) => string {
  const taken = new Set(['index']);
  return (name, kind) => {
    const own = lastPartOf(name);
    let free = own;
    for (let count = 1; taken.has(free.toLowerCase()); count++) free = `${own}-${kind}${count > 1 ? count : ''}`;
    taken.add(free.toLowerCase());
    return joinPath(folder, free);
  };
}

/** What a module offers. A member whose best name is in another module is only listed here. */
function memberSymbols({ module, name }: PublicModule, { names, symbols, namesBySubject }: Package): ApiSymbol[] {
  return offeredBy(module, names).flatMap(([member, subject]) => {
    const nameHere = `${name}.${member.name}`;
    if (subject.type === 'foreign') return exportSymbol(subject, nameHere, member, module);
    const [best, ...others] = namesBySubject.get(subject) ?? [];
    if (best === undefined) return [];
    if (best === nameHere) return symbols.symbolOf(subject, [best, ...others]);
    return { ...symbols.listed(subject, best), title: member.name };
  });
}

function publicTree(module: Module, name: string, names: Names, seen: Set<Module>): PublicModule {
  seen.add(module);
  const submodules = names.modules.submodulesOf(module).filter((found) => isPublic(found, names));
  const children = submodules.map((found) => publicTree(found, `${name}.${lastPartOf(found.name)}`, names, seen));
  // `from . import _colours as colours` makes a private module public.
  for (const [member, subject] of offeredBy(module, names)) {
    const isPrivateChild = subject.type === 'module' && subject.name.startsWith(`${module.name}._`);
    if (isPrivateChild && !seen.has(subject)) children.push(publicTree(subject, `${name}.${member.name}`, names, seen));
  }
  return { module, name, children };
}

/** Tests are told by what they hold, since a module such as `jinja2.tests` or `django.test` is public. */
function isPublic(module: Module, names: Names): boolean {
  const name = lastPartOf(module.name);
  if (name.startsWith('_') || name === 'conftest') return false;
  if (/^tests?$/.test(name))
    return !names.modules.submodulesOf(module).some((found) => TEST_FILE.test(lastPartOf(found.name)));
  const bindings = TEST_FILE.test(name) ? [...module.contents().bindings.values()] : [];
  const defined = bindings.flatMap((found) => (found.kind === 'class' ? [...(found.members?.values() ?? [])] : found));
  return !defined.some((found) => found.kind === 'function' && found.name.startsWith('test_'));
}

/** All the names of each symbol that a public module offers. The one to show it under comes first. */
function publicNames(trees: PublicModule[], names: Names): Map<Scope, string[]> {
  const offered = new Map<Scope, string[]>();
  const visit = ({ module, name, children }: PublicModule): void => {
    for (const [member, subject] of offeredBy(module, names)) {
      if (subject.type === 'defined') offered.set(subject, [...(offered.get(subject) ?? []), `${name}.${member.name}`]);
    }
    children.forEach(visit);
  };
  trees.forEach(visit);
  const withAliases = (subject: Scope, found: string[]): string[] => [
    ...new Set([...byPreference(found, subject), ...namesOf(subject, names)]),
  ];
  return new Map([...offered].map(([subject, found]) => [subject, withAliases(subject, found)]));
}

/** A link to `Oven.open` leads to `Box.open`, if that is where the inherited member is shown. */
function addInheritedNames(pages: ReferencePage[]): void {
  const below = (symbol: ApiSymbol): ApiSymbol[] => [symbol, ...symbol.members.flatMap(below)];
  const all = pages.flatMap(({ subject }) => (subject ? below(subject) : []));
  const shown = new Map(all.filter(({ isListedOnly }) => !isListedOnly).map((symbol) => [symbol.name, symbol]));
  for (const { isListedOnly, name, aliases } of all) if (isListedOnly) shown.get(name)?.aliases.push(...aliases);
}

function sizeOf({ isListedOnly, members }: ApiSymbol): number {
  return isListedOnly ? 0 : members.reduce((size, member) => size + sizeOf(member), 1);
}

/** The members of a module that need pages of their own: the fewest kinds of them that let the rest fit. */
function needingPages(members: ApiSymbol[]): Set<ApiSymbol> {
  const shown = members.filter(({ isListedOnly }) => !isListedOnly);
  const sizeOfAll = (symbols: ApiSymbol[]): number => symbols.reduce((size, symbol) => size + sizeOf(symbol), 0);
  const total = sizeOfAll(shown);
  if (total <= PAGE_SIZE) return new Set();
  const large = shown.filter((member) => sizeOf(member) >= LARGE_CLASS);
  if (total - sizeOfAll(large) <= PAGE_SIZE) return new Set(large);
  // A page for each function is the last resort, so a page may grow to twice the size first.
  const withMembers = shown.filter((member) => sizeOf(member) > 1);
  if (total - sizeOfAll(withMembers) <= 2 * PAGE_SIZE) return new Set(withMembers);
  return new Set(shown.filter(({ kind }) => ['class', 'exception', 'enum', 'function'].includes(kind)));
}
