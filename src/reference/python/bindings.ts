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

export type Binding = Definition | Import;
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
    if (statement.name === '*') continue;
    const later = statement.kind === 'import' ? statement : definitionOf(statement, file);
    const earlier = bindings.get(later.name);
    bindings.set(later.name, earlier ? rebound(earlier, later, statement.isFallback ?? false) : later);
  }
  return bindings;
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
  for (const [name, typed] of stub) {
    const written = source.get(name);
    if (typed.kind === 'import') merged.set(name, written && written.kind !== 'import' ? written : typed);
    else if (written?.kind !== typed.kind) merged.set(name, typed);
    else {
      const { file, line, lastLine } = written;
      const members = written.members && typed.members && withStub(written.members, typed.members);
      const parameters = typed.parameters?.map((parameter) => {
        const real = written.parameters?.find((other) => other.name === parameter.name)?.default;
        return parameter.default === '...' && real ? { ...parameter, default: real } : parameter;
      });
      const [docstring, value] = [written.docstring ?? typed.docstring, written.value ?? typed.value];
      merged.set(name, { ...typed, file, line, lastLine, docstring, value, members, parameters });
    }
  }
  return merged;
}
