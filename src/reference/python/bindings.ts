// What each name of a module or a class stands for, once all its statements have run.
import { lastPartOf } from './expressions.js';
import type { Declaration, Import, Line, Statement } from './statements.js';

export interface Docstring {
  file: string;
  lines: Line[];
}

/** All the statements about one name, as one: a function with its overloads, or a property with its setter. */
export interface Definition extends Omit<Declaration, 'docstring' | 'body'> {
  file: string;
  docstring?: Docstring;
  members?: Bindings;
  overloads?: Definition[];
  isWritable?: boolean;
}

export type Binding = (Definition | Import) & {
  /** Where a stub has bound the name, this is how the source binds it: by an import, or as another name. */
  implementation?: Binding;
};
export type Bindings = Map<string, Binding>;

export function hasDecorator({ decorators }: Pick<Declaration, 'decorators'>, ...names: string[]): boolean {
  return decorators?.some(({ name }) => names.includes(lastPartOf(name))) ?? false;
}

export function isProperty(definition: Definition): boolean {
  return definition.kind === 'function' && (definition.decorators ?? []).some(({ name }) => /property$/i.test(name));
}

export function bindingsOf(statements: Statement[], file: string): Bindings {
  const bindings: Bindings = new Map();
  for (const statement of statements) {
    if (statement.kind === 'docstring') {
      const documented = definitionAt(statement.name.split('.'), bindings);
      if (documented) documented.docstring = { file, lines: statement.lines };
      continue;
    }
    if (statement.name === '*') continue;
    const later = statement.kind === 'import' ? statement : definitionOf(statement, file);
    const earlier = bindings.get(later.name);
    bindings.set(later.name, earlier ? rebound(earlier, later, statement.isFallback ?? false) : later);
  }
  return bindings;
}

function definitionAt([name = '', ...rest]: string[], bindings: Bindings | undefined): Definition | undefined {
  const found = bindings?.get(name);
  if (!found || found.kind === 'import') return undefined;
  return rest.length === 0 ? found : definitionAt(rest, found.members);
}

function definitionOf({ docstring, body, ...declaration }: Declaration, file: string): Definition {
  const definition = {
    ...declaration,
    file,
    docstring: docstring && { file, lines: docstring },
    members: body && bindingsOf(body, file),
  };
  return hasDecorator(definition, 'overload') ? { ...definition, overloads: [definition] } : definition;
}

/** What a name stands for when a second statement binds it. */
function rebound(earlier: Binding, later: Binding, isFallback: boolean): Binding {
  // An import that replaces a documented definition is a faster build of the same thing.
  if (later.kind === 'import') return isFallback || (earlier.kind !== 'import' && earlier.docstring) ? earlier : later;
  if (earlier.kind === 'import') {
    // `name = wrap(name)` leaves what was imported as the thing to document.
    const isWrapped = later.kind === 'attribute' && later.value?.includes(`(${later.name}`);
    return (isFallback || isWrapped) && !later.docstring ? earlier : later;
  }
  if (hasDecorator(later, 'setter', 'deleter', 'getter'))
    return { ...earlier, isWritable: earlier.isWritable || hasDecorator(later, 'setter') };
  if (earlier.overloads && later.kind === 'function' && hasDecorator(earlier, 'overload'))
    return { ...later, overloads: [...earlier.overloads, ...(later.overloads ?? [])] };
  if (later.kind === 'attribute' && earlier.kind !== 'attribute' && !later.docstring) return earlier;
  if (later.kind === 'attribute' && earlier.kind === 'attribute') {
    const kept = isFallback || later.isOfInstance ? earlier : later;
    return { ...kept, type: later.type ?? earlier.type, docstring: later.docstring ?? earlier.docstring };
  }
  if (later.isOfInstance || (isFallback && (earlier.docstring || !later.docstring))) return earlier;
  return { ...later, docstring: later.docstring ?? earlier.docstring };
}

/** A stub gives the types, and what only compiled code defines. The source keeps its docstrings and its lines. */
export function withStub(source: Bindings, stub: Bindings): Bindings {
  const merged = new Map(source);
  for (const [name, typed] of stub) merged.set(name, typedBy(typed, source.get(name)));
  return merged;
}

function typedBy(typed: Binding, written: Binding | undefined): Binding {
  if (!written) return typed;
  if (typed.kind === 'import') return written.kind === 'import' ? { ...typed, implementation: written } : written;
  return written.kind === typed.kind ? withTypes(written, typed) : { ...typed, implementation: written };
}

/** One definition from the source's and the stub's. A stub writes `...` for a default, so those are the source's. */
export function withTypes(written: Definition, typed: Definition): Definition {
  const withDefaults = (overload: Definition): Definition => ({
    ...overload,
    parameters: overload.parameters?.map((parameter) => {
      const real = written.parameters?.find(({ name }) => name === parameter.name)?.default;
      return parameter.default === '...' && real ? { ...parameter, default: real } : parameter;
    }),
  });
  return {
    ...withDefaults(typed),
    file: written.file,
    line: written.line,
    lastLine: written.lastLine,
    docstring: written.docstring ?? typed.docstring,
    value: written.value ?? typed.value,
    overloads: typed.overloads?.map(withDefaults),
    members: written.members && typed.members ? withStub(written.members, typed.members) : typed.members,
  };
}
