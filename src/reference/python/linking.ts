// What a name means where it is written, as the full name that a link needs.
import type { Code } from '../symbol.js';
import type { Linker } from './docstrings/inline.js';
import { lastPartOf, markNames } from './expressions.js';
import { isClass, moduleOf, type Names, type Scope, type Target } from './names.js';

/** Python's own inventory has these under their bare names. */
const BUILT_IN =
  /^(?:bool|bytearray|bytes|complex|dict|float|frozenset|int|list|memoryview|object|range|set|slice|str|tuple|type|(?:Base)?Exception(?:Group)?|KeyboardInterrupt|Stop(?:Async)?Iteration|SystemExit|[A-Z]\w*(?:Error|Warning)|Warning)$/;

export function codeOf(text: string, scope: Scope, isType: boolean, names: Names): Code {
  const nameOf = (written: string): string | undefined => {
    let target = names.lookUp(written, scope);
    // In `date: date`, and beside a method called `list`, the type is not the class's own member.
    if (isType && target?.type === 'defined' && isClass(target.parent) && !isClass(target) && !written.includes('.'))
      target = names.lookUp(written, moduleOf(scope));
    if (!target && isType && written.includes('.')) target = names.find(written);
    return target?.name ?? (BUILT_IN.test(written) ? written : undefined);
  };
  return markNames(text, nameOf, isType);
}

/** The linker for the docstring of `subject`. Without `isScoped`, `[text][name]` always has a full name. */
export function linkerFor(subject: Scope, names: Names, isScoped: boolean): Linker {
  const module = moduleOf(subject);
  const owner = [subject, subject.type === 'defined' ? subject.parent : undefined].find(isClass);

  /** Sphinx looks in the class, then in the module, and takes a name as full if it is in neither. */
  const inScope = (name: string): Target | undefined => {
    const parts = name.split('.');
    const inClass = owner && names.descend(owner, parts);
    return inClass ?? names.lookUp(name, owner ?? module);
  };
  const inPackage = (name: string): Target | undefined => {
    const packages = module.name.split('.').map((_, index, all) => all.slice(0, all.length - index).join('.'));
    const found = [name, ...packages.map((prefix) => `${prefix}.${name}`)].map((full) => names.find(full));
    return found.find((target) => target && target.type !== 'foreign');
  };

  return {
    role(written) {
      const name = written.replace(/^\.+/, '');
      const target = inScope(name) ?? inPackage(name);
      // Only Python knows all that a class has, but a module's names are known, so a wrong one is a fault.
      const parent = target || !name.includes('.') ? undefined : names.find(name.slice(0, name.lastIndexOf('.')));
      const isWrong = parent?.type === 'module' && !parent.contents().bindings.has('__getattr__');
      return isWrong ? `api:${name}` : `api:?${target?.name ?? name}`;
    },

    reference(name) {
      const dots = /^\.*/.exec(name)?.[0].length ?? 0;
      if (dots > 0) {
        const full = [...subject.name.split('.').slice(0, dots > 1 ? 1 - dots : undefined), name.slice(dots)].join('.');
        return `api:${names.find(full)?.name ?? full}`;
      }
      if (isScoped && BUILT_IN.test(name)) return `api:?${name}`;
      const target = isScoped && !names.modules.get(name.split('.')[0] ?? '') ? inScope(name) : undefined;
      return target && target.name !== name ? `api:?${target.name}` : undefined;
    },

    mention(name) {
      const target = inScope(name) ?? (name.includes('.') ? names.find(name) : undefined);
      const isOther = target?.type === 'defined' && target !== subject && target !== owner;
      return isOther && !lastPartOf(target.name).startsWith('_') ? `api:?${target.name}` : undefined;
    },
  };
}
