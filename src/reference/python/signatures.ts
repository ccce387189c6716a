import type { Code, Signature } from '../symbol.js';
import { hasDecorator, isProperty, type Definition } from './bindings.js';
import { headOf, joinCode, lastPartOf, splitBracket } from './expressions.js';
import { isClass, type Defined, type Names, type Scope } from './names.js';
import type { Parameter } from './statements.js';

/** Marks the names in an expression, as they are meant in a scope. */
export type Mark = (text: string, scope: Scope, isType: boolean) => Code;

/** A parameter and the scope that its names belong to, which for an inherited field is another class's. */
export interface ScopedParameter extends Parameter {
  scope: Scope;
}

const DATACLASS_DECORATORS = ['dataclass', 'define', 'frozen', 'mutable'];
const FIELD_BASES = ['NamedTuple', 'Struct'];

/** A function's parameters as a caller sees them, which for a method is without `self`. */
export function parametersOf(definition: Definition, scope: Scope): ScopedParameter[] {
  const { parameters = [] } = definition;
  const isBound = isClass(scope) && !hasDecorator(definition, 'staticmethod') && !parameters[0]?.name.startsWith('*');
  const shown = isBound ? parameters.slice(parameters[1]?.name === '/' ? 2 : 1) : parameters;
  return shown.map((parameter) => ({ ...parameter, scope }));
}

/** The `__init__` or `__new__` that makes instances of a class, or else the fields that a dataclass takes. */
export function constructorOf(owner: Defined, names: Names): Defined | ScopedParameter[] | undefined {
  const lineage = names.lineage(owner);
  for (const [index, ancestor] of lineage.entries()) {
    const name = ['__init__', '__new__'].find((special) => ancestor.definition.members?.has(special));
    const method = name === undefined ? undefined : names.member(ancestor, name);
    if (method?.type === 'defined' && method.definition.kind === 'function') return method;
    if (takesFields(ancestor)) return fieldsOf(lineage.slice(index).filter(takesFields).reverse());
  }
  return undefined;
}

export function isDataclass({ definition }: Defined): boolean {
  return hasDecorator(definition, ...DATACLASS_DECORATORS);
}

function takesFields(owner: Defined): boolean {
  return isDataclass(owner) || (owner.definition.bases ?? []).some((base) => FIELD_BASES.includes(lastPartOf(base)));
}

function fieldsOf(classes: Defined[]): ScopedParameter[] {
  const fields = new Map<string, ScopedParameter & { isKeyword: boolean }>();
  for (const scope of classes) {
    let isKeyword = (scope.definition.decorators ?? []).some(({ text }) => /kw_only ?= ?True/.test(text));
    for (const member of scope.definition.members?.values() ?? []) {
      if (member.kind !== 'attribute' || member.type === undefined || member.isOfInstance) continue;
      const head = lastPartOf(headOf(member.type));
      isKeyword ||= head === 'KW_ONLY';
      const call = /^(?:\w+\.)?[fF]ield\(/.test(member.value ?? '') ? splitBracket(member.value ?? '') : undefined;
      const setting = (key: string): string | undefined =>
        call?.items.find((item) => item.startsWith(`${key}=`))?.slice(key.length + 1);
      if (head === 'ClassVar' || head === 'KW_ONLY' || setting('init') === 'False') continue;
      const factory = setting('default_factory') ?? setting('factory');
      const made = factory && (factory.startsWith('lambda:') ? factory.slice('lambda:'.length).trim() : `${factory}()`);
      const value = call ? (setting('default') ?? made) : member.value;
      const { name, type } = member;
      fields.set(name, { name, type, default: value, scope, isKeyword: isKeyword || setting('kw_only') === 'True' });
    }
  }
  const [all, scope] = [[...fields.values()], classes[0] as Defined];
  const keywords = all.filter(({ isKeyword }) => isKeyword);
  return [
    ...all.filter(({ isKeyword }) => !isKeyword),
    ...(keywords.length > 0 ? [{ name: '*', scope }] : []),
    ...keywords,
  ];
}

function parameterCode({ name, type, default: value, scope }: ScopedParameter, mark: Mark): Code {
  return joinCode(
    name,
    type === undefined ? '' : joinCode(': ', mark(type, scope, true)),
    value === undefined ? '' : joinCode(type === undefined ? '=' : ' = ', mark(value, scope, false)),
  );
}

export function callSignature(start: string, parameters: ScopedParameter[], mark: Mark, returns?: Code): Signature {
  return {
    start: [`${start}(`],
    parameters: parameters.map((parameter) => parameterCode(parameter, mark)),
    end: returns ? joinCode(') -> ', returns) : [')'],
  };
}

export function functionSignature(definition: Definition, name: string, scope: Scope, mark: Mark): Signature {
  const { isAsync, typeParameters = '', type } = definition;
  const start = `${isAsync ? 'async ' : ''}def ${name}${typeParameters}`;
  return callSignature(start, parametersOf(definition, scope), mark, type ? mark(type, scope, true) : undefined);
}

/** `class Oven(Box)`, as it is declared. */
export function classSignature({ definition, parent }: Defined, name: string, mark: Mark): Signature {
  const start = `class ${name}${definition.typeParameters ?? ''}`;
  const bases = (definition.bases ?? []).filter((base) => base !== 'object');
  if (bases.length === 0) return { start: [start] };
  return { start: [`${start}(`], parameters: bases.map((base) => mark(base, parent, true)), end: [')'] };
}

/** An attribute, a property or a type alias. A long value breaks at the items of its bracket. */
export function valueSignature({ definition, parent }: Defined, name: string, mark: Mark): Signature {
  const { kind, type, typeParameters = '', isOfInstance } = definition;
  const left = joinCode(
    kind === 'type' ? `type ${name}${typeParameters}` : name,
    type === undefined ? '' : joinCode(': ', mark(type, parent, true)),
  );
  // What `__init__` assigns is made of its own local names, which tell a reader nothing.
  const value = isOfInstance || isProperty(definition) ? undefined : definition.value;
  if (value === undefined) return { start: left };
  const isType = kind === 'type' || /\bTypeAlias$/.test(type ?? '');
  const bracket = splitBracket(value);
  // A comma that is taken away or added would change what a tuple of one item is.
  if (!bracket || bracket.items.length < 2) return { start: joinCode(left, ' = ', mark(value, parent, isType)) };
  const holdsTypes = isType && /^(?:\w+\.)?Union\[/.test(value);
  return {
    start: joinCode(left, ' = ', mark(bracket.start, parent, false)),
    parameters: bracket.items.map((item) => mark(item, parent, holdsTypes)),
    end: [bracket.end],
  };
}
