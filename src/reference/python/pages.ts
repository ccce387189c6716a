// The pages of a whole package. Each symbol is shown once, under its shortest public name.
import type { ReferencePage } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { lastPartOf } from './expressions.js';
import { byPreference, namesOf } from './members.js';
import type { Module } from './modules.js';
import type { Names, Scope } from './names.js';
import { exportSymbol, offeredBy, PublicSymbols } from './public-symbols.js';

/** A page shows at most about this many symbols in full, unless they are the members of one class. */
const PAGE_SIZE = 100;
/** A module that is too long gives away its classes of at least this size, then all its classes, then its functions. */
const LARGE_CLASS = 6;
const TEST_FILE = /^test_|_tests?$/;

/** A module under the name that its users know. */
interface PublicModule {
  module: Module;
  name: string;
  children: PublicModule[];
}

export function pagesOf(roots: Module[], names: Names): ReferencePage[] {
  const seen = new Set<Module>();
  const trees = roots.map((root) => publicTree(root, root.name, names, seen));
  const known = publicNames(trees, names);
  const symbols = new PublicSymbols(names, (subject) => known.get(subject));

  const pagesBelow = ({ module, name, children }: PublicModule, place: string): ReferencePage[] => {
    const members = offeredBy(module, names).flatMap(([member, subject]) => {
      const here = `${name}.${member.name}`;
      if (subject.type === 'foreign') return exportSymbol(subject, here, member, module);
      const all = subject.type === 'defined' ? (known.get(subject) ?? []) : [];
      if (all[0] === undefined) return [];
      return all[0] === here
        ? symbols.symbolOf(subject, all)
        : { ...symbols.listed(subject, all[0]), title: member.name };
    });
    const taken = new Set(['index']);
    const placeOf = (own: string, kind: string): string => {
      let free = own;
      for (let count = 1; taken.has(free.toLowerCase()); count++) free = `${own}-${kind}${count > 1 ? count : ''}`;
      taken.add(free.toLowerCase());
      return place ? `${place}/${free}` : free;
    };
    const below = children.map((child) => ({
      child,
      pages: pagesBelow(child, placeOf(lastPartOf(child.name), 'module')),
    }));
    const kept = below.filter(({ pages }) => pages.length > 0);
    const moved = tooMany(members);
    const subject = symbols.symbolOf(module, [...new Set([name, module.name])]);
    subject.members = [
      ...kept.map(({ child }) => symbols.listed(child.module, child.name)),
      ...members.map((member) => (moved.has(member) ? listedOnly(member) : member)),
    ];
    if (subject.members.length + subject.sections.length === 0 && place !== '') return [];
    const others = [
      ...[...moved]
        .sort((a, b) => a.name.localeCompare(b.name, 'en'))
        .map((member) => {
          const shortTitle = lastPartOf(member.name);
          return { place: placeOf(shortTitle, member.kind), title: member.name, shortTitle, subject: member };
        }),
      ...kept.flatMap(({ pages }) => pages),
    ];
    const own = place === '' ? 'index' : others.length > 0 ? `${place}/index` : place;
    return [{ place: own, title: name, shortTitle: place === '' ? undefined : lastPartOf(name), subject }, ...others];
  };
  const pages = trees.flatMap((tree) => pagesBelow(tree, trees.length > 1 ? tree.name : ''));
  addInheritedNames(pages);
  return pages;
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

/** The members of a module that need pages of their own. */
function tooMany(members: ApiSymbol[]): Set<ApiSymbol> {
  const shown = members.filter(({ isListedOnly }) => !isListedOnly);
  const steps: ((member: ApiSymbol) => boolean)[] = [
    () => false,
    (member) => sizeOf(member) >= LARGE_CLASS,
    (member) => sizeOf(member) > 1,
  ];
  const fits = (moves: (member: ApiSymbol) => boolean, most: number): boolean =>
    shown.reduce((size, member) => size + (moves(member) ? 0 : sizeOf(member)), 0) <= most;
  const moves = steps.find((step, index) => fits(step, index === steps.length - 1 ? 2 * PAGE_SIZE : PAGE_SIZE));
  return new Set(shown.filter(moves ?? (({ kind }) => /^(?:class|exception|enum|function)$/.test(kind))));
}

function listedOnly(symbol: ApiSymbol): ApiSymbol {
  return { ...symbol, aliases: [], members: [], sections: symbol.sections.slice(0, 1), isListedOnly: true };
}
