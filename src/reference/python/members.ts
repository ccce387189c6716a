// Which names of a module or a class there are, and which of them its users are meant to use.
import type { Binding } from './bindings.js';
import { docstringOf } from './describe.js';
import { lastPartOf } from './expressions.js';
import type { Module } from './modules.js';
import { absoluteName, isClass, type Defined, type Names, type Scope, type Target } from './names.js';

export interface Member {
  name: string;
  /** Undefined for a submodule. */
  binding?: Binding;
  /** The class that it comes from, if that is a base. */
  inheritedFrom?: Defined;
  /** Follows its import, which may read other files. */
  target(): Target | undefined;
}

export const isSpecial = (name: string): boolean => /^__.+__$/.test(name);

/** In the order of the source, with inherited members last. Submodules are not among them. */
export function membersOf(scope: Scope, names: Names): Member[] {
  const members = new Map<string, Member>();
  for (const owner of isClass(scope) ? names.lineage(scope) : [scope]) {
    const inheritedFrom = owner !== scope && owner.type === 'defined' ? owner : undefined;
    for (const [name, binding] of names.bindings(owner)) {
      if (!members.has(name))
        members.set(name, { name, binding, inheritedFrom, target: () => names.member(owner, name) });
    }
  }
  return [...members.values()];
}

export function submodulesOf(module: Module, names: Names): Member[] {
  return names.modules.submodulesOf(module).map((found) => ({ name: lastPartOf(found.name), target: () => found }));
}

/** Whether a module offers a name: by `__all__`, or else by defining it or passing it on from its own package. */
export function isOffered({ name, binding }: Member, module: Module, names: Names): boolean {
  const exports = names.exports(module);
  if (exports) return exports.has(name);
  if (name.startsWith('_')) return false;
  if (binding?.kind !== 'import' || binding.isExported) return true;
  const from = absoluteName(binding, module);
  const [top] = from.split('.');
  const isFromOwnPackage = top === module.name.split('.')[0] || top === `_${module.name}`;
  // A plain module imports for its own use, unless it is the public face of one with its name, such as `_oven`.
  const isFace = lastPartOf(from).replace(/^_+/, '') === lastPartOf(module.name);
  if (!isFromOwnPackage) return isFace && binding.isStarred === true;
  return binding.member !== undefined && (module.folders.length > 0 || isFace);
}

/** What a member stands for. `fire = _fire`, with no docstring of its own, is one more name of that function. */
export function subjectOf(member: Member, names: Names): Target | undefined {
  const target = member.target();
  if (target?.type !== 'defined' || target.definition.kind !== 'attribute' || docstringOf(target)) return target;
  const aliased = target.definition.value?.includes('[') ? undefined : names.aliasedBy(target);
  const isSameSort = aliased?.type === 'defined' && aliased.parent.type === target.parent.type;
  return isSameSort && (target.parent.type === 'module' || aliased.parent === target.parent) ? aliased : target;
}

/** The names of a symbol that can be known without reading its whole package: its own, and those of packages above. */
export function namesOf(subject: Scope, names: Names, near: string = subject.name): string[] {
  if (subject.type === 'module') return [subject.name];
  const own = lastPartOf(subject.name);
  if (subject.parent.type === 'defined') return namesOf(subject.parent, names, near).map((name) => `${name}.${own}`);
  const above = [subject.name, near].flatMap((name) =>
    name.split('.').map((_, index, parts) => parts.slice(0, index).join('.')),
  );
  const offering = [...new Set(above)].filter((name) => {
    const module = names.modules.get(name);
    const binding = module && names.bindings(module).get(own);
    if (!module || !binding || !isOffered({ name: own, binding, target: () => subject }, module, names)) return false;
    return names.member(module, own) === subject;
  });
  return byPreference([...offering.map((name) => `${name}.${own}`), subject.name], subject);
}

/** Public names first, and of those the shortest. Of two as short, the one that it was defined with. */
export function byPreference(found: string[], subject: Target): string[] {
  const measures: ((name: string) => number | boolean)[] = [
    (name) => name.split('.').some((part) => part.startsWith('_') && !isSpecial(part)),
    (name) => name.split('.').length,
    (name) => name !== subject.name,
    (name) => lastPartOf(name) !== lastPartOf(subject.name),
    (name) => name.length,
  ];
  const compare = (a: string, b: string): number =>
    measures.map((measure) => Number(measure(a)) - Number(measure(b))).find((order) => order !== 0) ?? 0;
  return [...new Set(found)].sort(compare);
}
