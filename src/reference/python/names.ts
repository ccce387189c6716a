import { LIMITS } from '../../core/limits.js';
import { memoize } from '../../core/memoize.js';
import { withTypes, type Binding, type Definition } from './bindings.js';
import { headOf, isDottedName, lastPartOf } from './expressions.js';
import type { Module, Modules } from './modules.js';
import type { Import } from './statements.js';

/** A class, a function or an attribute. There is one of these for each, however it was reached. */
export interface Defined {
  type: 'defined';
  /** Where it is defined, such as `kiln._oven.Oven.cool`. */
  name: string;
  definition: Definition;
  parent: Scope;
  module: Module;
}

/** Something whose source is not in the repository. */
export interface Foreign {
  type: 'foreign';
  name: string;
}

export type Scope = Module | Defined;
export type Target = Scope | Foreign;

export const isClass = (target: Target | undefined): target is Defined & { definition: { kind: 'class' } } =>
  target?.type === 'defined' && target.definition.kind === 'class';

export const moduleOf = (scope: Scope): Module => (scope.type === 'module' ? scope : scope.module);

/** Follows names through imports and inheritance. It reads a file only when a name leads into it. */
export class Names {
  readonly modules: Modules;
  readonly #defined = new WeakMap<Definition, Defined>();
  readonly #answers = new Map<string, unknown>();
  #depth = 0;

  constructor(modules: Modules) {
    this.modules = modules;
  }

  /** What a full name stands for. Undefined if it should be in the repository and is not. */
  find(name: string): Target | undefined {
    const [top = '', ...rest] = name.split('.');
    const module = this.modules.get(top);
    return module ? this.descend(module, rest) : { type: 'foreign', name };
  }

  /** What a name stands for where it is written: in its class, the classes around that, or its module. */
  lookUp(written: string, scope: Scope): Target | undefined {
    const [first = '', ...rest] = written.split('.');
    for (let around = scope; ; around = around.parent) {
      const found = this.bindings(around).has(first) ? this.member(around, first) : undefined;
      if (found) return this.descend(found, rest);
      if (around.type === 'module') return undefined;
    }
  }

  descend(start: Target, parts: string[]): Target | undefined {
    let target: Target | undefined = start;
    for (const [index, part] of parts.entries()) {
      if (target?.type === 'foreign') return { type: 'foreign', name: `${target.name}.${part}` };
      if (!target) return undefined;
      // A function may hide the module that it is named after. Only the module can have more parts.
      const submodule: Module | undefined = target.type === 'module' ? this.#submodule(target, part) : undefined;
      const rest = parts.slice(index + 1);
      const inSubmodule = submodule && rest.length > 0 ? this.descend(submodule, rest) : undefined;
      if (inSubmodule) return inSubmodule;
      target = this.member(target, part);
      if (target === submodule && rest.length > 0) return undefined;
    }
    return target;
  }

  /** A scope's own member, one that it inherits, or a submodule. */
  member(scope: Scope, name: string): Target | undefined {
    if (scope.type === 'defined' && scope.definition.kind === 'attribute') {
      const aliased = this.aliasedBy(scope);
      return isClass(aliased) ? this.member(aliased, name) : undefined;
    }
    for (const owner of scope.type === 'module' ? [scope] : this.lineage(scope)) {
      const binding = this.bindings(owner).get(name);
      const target = binding && this.#targetOf(binding, owner);
      if (target) return target;
    }
    return scope.type === 'module' ? this.#submodule(scope, name) : undefined;
  }

  /** The names that a scope binds itself, those of its star imports included. */
  bindings(scope: Scope): ReadonlyMap<string, Binding> {
    if (scope.type === 'defined') return scope.definition.members ?? new Map();
    const { bindings, starImports } = scope.contents();
    if (starImports.length === 0) return bindings;
    return this.#once(`bindings ${scope.name}`, bindings, () => {
      const all = new Map(bindings);
      for (const star of starImports) {
        const from = this.modules.get(absoluteName(star, scope));
        if (!from) continue;
        for (const name of this.exports(from) ?? [...this.bindings(from).keys()].filter((key) => key[0] !== '_')) {
          const starred = { ...star, name, member: name, isStarred: true };
          const own = bindings.get(name);
          if (!own) all.set(name, starred);
          else if (own.kind !== 'import' && own.file === scope.stub) all.set(name, { implementation: starred, ...own });
        }
      }
      return all;
    });
  }

  /** A module's `__all__`. */
  exports(module: Module): ReadonlySet<string> | undefined {
    const { exports, bindings } = module.contents();
    if (!exports) return undefined;
    return this.#once(`exports ${module.name}`, new Set<string>(), () => {
      const names = exports.flatMap((item) => {
        if (typeof item === 'string') return item;
        const [binding, path] = [bindings.get(item.allOf), item.allOf.replace(/\.__all__$/, '')];
        if (binding?.kind === 'attribute') return binding.value?.match(/(?<=["'])\w+(?=["'])/g) ?? [];
        const other = binding?.kind === 'import' ? this.modules.get(absoluteName(binding, module)) : undefined;
        const from = other ?? this.lookUp(path, module) ?? this.descend(module, path.split('.'));
        return from?.type === 'module' ? [...(this.exports(from) ?? [])] : [];
      });
      return new Set(names);
    });
  }

  /** What `Name = Other` or `Name = Other[int]` names. */
  aliasedBy(attribute: Defined): Target | undefined {
    const { value = '' } = attribute.definition;
    if (!isDottedName(value.replace(/\[.*\]$/, ''))) return undefined;
    return this.#once<Target | undefined>(`alias ${attribute.name}`, undefined, () => {
      const target = this.lookUp(headOf(value), attribute.parent);
      return target?.type === 'defined' && target.definition.kind === 'attribute' ? this.aliasedBy(target) : target;
    });
  }

  /** A base that is not found, such as a built-in one, is foreign under the name that was written. */
  readonly bases = memoize(({ definition, parent }: Defined): Target[] =>
    (definition.bases ?? []).flatMap((written) => {
      if (/^\w+\s*=|^\*/.test(written)) return [];
      const found = this.lookUp(headOf(written), parent);
      const base = found?.type === 'defined' && !isClass(found) ? this.aliasedBy(found) : found;
      return base ?? { type: 'foreign', name: headOf(written) };
    }),
  );

  /** A class, and then its bases in the order that Python searches them. */
  lineage(owner: Defined): Defined[] {
    return this.#once(`lineage ${owner.name}`, [owner], () => {
      const bases = this.bases(owner).filter(isClass);
      // Keeping each class's last place puts a shared base after all that derive from it.
      const all = bases.flatMap((base) => this.lineage(base)).filter((base) => base !== owner);
      return [owner, ...[...new Set(all.reverse())].reverse()];
    });
  }

  /** The last parts of the names of all the foreign classes that a class derives from. */
  foreignBases(owner: Defined): string[] {
    const bases = this.lineage(owner).flatMap(this.bases);
    return bases.filter(({ type }) => type === 'foreign').map(({ name }) => lastPartOf(name));
  }

  #submodule(module: Module, name: string): Module | undefined {
    return module.folders.length > 0 ? this.modules.get(`${module.name}.${name}`) : undefined;
  }

  #targetOf(binding: Binding, parent: Scope): Target | undefined {
    const [name, module] = [`${parent.name}.${binding.name}`, moduleOf(parent)];
    if (binding.kind !== 'import') {
      const known = this.#defined.get(binding);
      if (known) return known;
      const written = binding.implementation && this.#sourceOf(binding, parent);
      const definition = written?.kind === binding.kind ? withTypes(written, binding) : binding;
      const defined: Defined = { type: 'defined', name, definition, parent, module };
      this.#defined.set(binding, defined);
      return defined;
    }
    return this.#once<Target | undefined>(`import ${name}`, undefined, () => {
      const path = absoluteName(binding, module);
      const from = this.modules.get(path);
      if (binding.member === undefined) return from ?? { type: 'foreign', name: path };
      // In a package's own file, `from . import name` means its submodule, and not the name that this binds.
      const submodule = from === parent ? this.#submodule(from, binding.member) : undefined;
      const found = submodule ?? (from && this.member(from, binding.member));
      return found ?? { type: 'foreign', name: `${path}.${binding.member}` };
    });
  }

  /** Follows a name through the source alone, past every stub, to where it is defined. */
  #sourceOf(start: Binding, around: Scope): Definition | undefined {
    let binding: Binding | undefined = start;
    let scope: Scope | undefined = around;
    for (let step = 0; binding && scope && step < LIMITS.nesting; step++) {
      const written: Binding = binding.implementation ?? binding;
      if (written.kind !== 'import' && !isDottedName(written.value ?? '')) return written;
      if (written.kind === 'import') scope = this.modules.get(absoluteName(written, moduleOf(scope)));
      const name: string | undefined = written.kind === 'import' ? written.member : written.value;
      binding = scope && this.bindings(scope).get(name ?? '');
    }
    return undefined;
  }

  /** Works an answer out once. A question that leads back to itself gets `inCircle`, so every circle ends. */
  #once<Answer>(question: string, inCircle: Answer, work: () => Answer): Answer {
    if (this.#answers.has(question)) return this.#answers.get(question) as Answer;
    if (this.#depth >= LIMITS.pythonImportDepth) return inCircle;
    this.#answers.set(question, inCircle);
    this.#depth++;
    const answer = work();
    this.#depth--;
    this.#answers.set(question, answer);
    return answer;
  }
}

/** The full name of the module that an import names. */
export function absoluteName({ module: written }: Import, from: Module): string {
  const dots = /^\.*/.exec(written)?.[0].length ?? 0;
  if (dots === 0) return written;
  const parts = from.name.split('.');
  const kept = parts.slice(0, Math.max(0, parts.length - dots + Number(from.folders.length > 0)));
  return [...kept, written.slice(dots)].filter(Boolean).join('.');
}
