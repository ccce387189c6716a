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

/** How a class is called. */
export interface Constructor {
  /** Its `__init__` or `__new__`. A dataclass has neither, and takes its fields. */
  method?: Defined;
  parameters: ScopedParameter[];
  /** The parameters of each way to call it. */
  overloads: ScopedParameter[][];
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

export function constructorOf(owner: Defined, names: Names): Constructor | undefined {
  const lineage = names.lineage(owner);
  for (const [index, ancestor] of lineage.entries()) {
    const name = ['__init__', '__new__'].find((special) => ancestor.definition.members?.has(special));
    const method = name === undefined ? undefined : names.member(ancestor, name);
    if (method?.type === 'defined' && method.definition.kind === 'function') {
      const { definition, parent } = method;
      const overloads = (definition.overloads ?? [definition]).map((overload) => parametersOf(overload, parent));
      return { method, parameters: parametersOf(definition, parent), overloads };
    }
    if (takesFields(ancestor)) {
      const parameters = fieldsOf(lineage.slice(index).filter(takesFields).reverse());
      return { parameters, overloads: [parameters] };
    }
  }
  return undefined;
}

export function isDataclass({ definition }: Defined): boolean {
  return hasDecorator(definition, ...DATACLASS_DECORATORS);
}

function takesFields(owner: Defined): boolean {
  return isDataclass(owner) || (owner.definition.bases ?? []).some((base) => FIELD_BASES.includes(lastPartOf(base)));
}

/** The fields of some dataclasses, each derived from the one before. Those that need their keyword come last. */
function fieldsOf(classes: Defined[]): ScopedParameter[] {
  const fields = new Map<string, ScopedParameter & { isKeyword: boolean }>();
  for (const scope of classes) {
    let needsKeywords = (scope.definition.decorators ?? []).some(({ text }) => /kw_only ?= ?True/.test(text));
    for (const member of scope.definition.members?.values() ?? []) {
      if (member.kind !== 'attribute' || member.type === undefined || member.isOfInstance) continue;
      const { name, type, value } = member;
      const head = lastPartOf(headOf(type));
      const settings = fieldSettingsOf(value);
      needsKeywords ||= head === 'KW_ONLY';
      if (head === 'ClassVar' || head === 'KW_ONLY' || settings?.get('init') === 'False') continue;
      const isKeyword = needsKeywords || settings?.get('kw_only') === 'True';
      fields.set(name, { name, type, default: settings ? defaultIn(settings) : value, scope, isKeyword });
    }
  }
  const positional = [...fields.values()].filter(({ isKeyword }) => !isKeyword);
  const keywords = [...fields.values()].filter(({ isKeyword }) => isKeyword);
  return keywords[0] ? [...positional, { name: '*', scope: keywords[0].scope }, ...keywords] : positional;
}

/** The keyword arguments of `field(…)`. Undefined for any other value. */
function fieldSettingsOf(value = ''): Map<string, string> | undefined {
  const call = /^(?:\w+\.)?[fF]ield\(/.test(value) ? splitBracket(value) : undefined;
  const pairs = call?.items.map((item): [string, string] => {
    const [, key = '', setting = ''] = /^(\w+) ?= ?(.*)/.exec(item) ?? [];
    return [key, setting];
  });
  return pairs && new Map(pairs);
}

function defaultIn(settings: Map<string, string>): string | undefined {
  const factory = settings.get('default_factory') ?? settings.get('factory');
  if (factory === undefined) return settings.get('default');
  return factory.startsWith('lambda:') ? factory.slice('lambda:'.length).trim() : `${factory}()`;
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
