// Makes the Symbol of one module, class, function or attribute. Its name and its members are its caller's to choose.
import type { ApiSymbol, Field, Section, Signature, SymbolKind } from '../symbol.js';
import { hasDecorator, isProperty, type Definition, type Docstring } from './bindings.js';
import { readDocstring, readProse, type DocstringContext, type Documentation } from './docstrings/read-docstring.js';
import { headOf, lastPartOf, splitBracket } from './expressions.js';
import { codeOf, linkerFor } from './linking.js';
import { fileOf } from './modules.js';
import { isClass, type Defined, type Names, type Scope } from './names.js';
import {
  callSignature,
  classSignature,
  constructorOf,
  functionSignature,
  isDataclass,
  parametersOf,
  valueSignature,
  type Constructor,
  type Mark,
  type ScopedParameter,
} from './signatures.js';

export type Description = Omit<ApiSymbol, 'name' | 'aliases' | 'members'>;

type Content = Documentation & { signatures: Signature[]; unshownCalls?: Signature[] };

export interface Style {
  /** A class shows how it is called, and what its `__init__` says. */
  mergesInit: boolean;
  /** The first paragraph of a merged `__init__` is left out. */
  skipsInitSummary?: boolean;
  hidesBases?: boolean;
  hidesValues?: boolean;
  /** A docstring's `[text][name]` may use the names of its scope. */
  hasScopedLinks: boolean;
}

const BADGES: Record<string, string> = {
  abstractmethod: 'abstract',
  asynccontextmanager: 'async context manager',
  cache: 'cached',
  cached_property: 'cached',
  classmethod: 'classmethod',
  contextmanager: 'context manager',
  final: 'final',
  lru_cache: 'cached',
  staticmethod: 'staticmethod',
};

export class Describer {
  readonly #names: Names;
  readonly #style: Style;
  readonly #mark: Mark;

  constructor(names: Names, style: Style) {
    this.#names = names;
    this.#style = style;
    this.#mark = (text, scope, isType) => codeOf(text, scope, isType, names);
  }

  /** `name` is the last part of the name under which it is shown. */
  describe(subject: Scope, name: string): Description {
    if (subject.type === 'module') {
      const source = { file: fileOf(subject), line: 1 };
      const documentation = this.#read(subject.contents().docstring, subject, []);
      return { language: 'python', kind: 'module', signatures: [], source, ...documentation };
    }
    const { definition } = subject;
    const { deprecated, ...shown } = this.#contentOf(subject, name);
    const badges = badgesOf(subject);
    return {
      language: 'python',
      kind: this.#kindOf(subject),
      source: { file: definition.file, line: definition.line, lastLine: definition.lastLine },
      badges: badges.length > 0 ? badges : undefined,
      deprecated: deprecated ?? this.#deprecationOf(subject),
      ...shown,
    };
  }

  #contentOf(subject: Defined, name: string): Content {
    const { definition } = subject;
    if (definition.kind === 'class') return this.#ofClass(subject, name);
    if (definition.kind === 'function' && !isProperty(definition)) return this.#ofFunction(subject, name);
    const shown = this.#style.hidesValues ? without('value', subject) : subject;
    return { signatures: [valueSignature(shown, name, this.#mark)], ...this.#read(definition.docstring, subject, []) };
  }

  #ofFunction(subject: Defined, name: string): Content {
    const { definition, parent } = subject;
    const signatures = (definition.overloads ?? [definition]).map((overload) => {
      const signature = functionSignature(overload, name, parent, this.#mark);
      if (!overload.docstring || overload.docstring === definition.docstring) return signature;
      const { sections } = this.#read(overload.docstring, subject, parametersOf(overload, parent));
      return { ...signature, sections };
    });
    return { signatures, ...this.#read(definition.docstring, subject, parametersOf(definition, parent)) };
  }

  #ofClass(subject: Defined, name: string): Content {
    const { docstring, typeParameters = '' } = subject.definition;
    const maker = this.#kindOf(subject) === 'enum' ? undefined : constructorOf(subject, this.#names);
    const own = this.#read(docstring, subject, maker?.parameters ?? []);
    const declared = classSignature(this.#style.hidesBases ? without('bases', subject) : subject, name, this.#mark);
    if (!maker) return { signatures: [declared], ...own };
    const callsFrom = (start: string): Signature[] =>
      maker.overloads.map((parameters) => callSignature(start, parameters, this.#mark));
    if (maker.method && !this.#style.mergesInit)
      return { signatures: [declared], unshownCalls: callsFrom(name), ...own };

    const sections = [...own.sections, ...this.#textOfConstructor(maker, subject, own.sections)];
    const hasBases = declared.parameters !== undefined;
    if (hasBases && saysNothing(maker)) return { ...own, signatures: [declared], sections };
    // With no bases to show, one line says both that it is a class and how it is called.
    const calls = callsFrom(hasBases ? name : `class ${name}${typeParameters}`);
    return { ...own, signatures: hasBases ? [declared, ...calls] : calls, sections };
  }

  /** The text of an inherited `__init__` is about the base, so only its lists count, and only if the class has none. */
  #textOfConstructor({ method, parameters }: Constructor, owner: Defined, ofClass: Section[]): Section[] {
    const isInherited = method?.parent !== owner;
    if (!method || (isInherited && hasParameters(ofClass))) return [];
    const { docstring } = method.definition;
    const shown = docstring && this.#style.skipsInitSummary ? afterSummary(docstring) : docstring;
    return this.#read(shown, method, parameters).sections.filter(({ kind }) => !isInherited || kind === 'fields');
  }

  /** A docstring's sections, with the types and defaults that only the code gives. */
  #read(docstring: Docstring | undefined, subject: Scope, parameters: ScopedParameter[]): Documentation {
    const context = this.#contextOf(subject, parameters);
    const documentation = docstring ? readDocstring(docstring, context) : { sections: [] };
    if (subject.type === 'module' || subject.definition.kind === 'class') return documentation;

    const { file } = subject.definition;
    const annotated = parameters.flatMap((parameter): Field[] => {
      const { name, docstring: words = [], deprecation } = parameter;
      const lines = deprecation?.[0] ? [...words, { ...deprecation[0], text: '' }, ...deprecation] : words;
      const description = readProse({ file, lines }, context.linker);
      const flags: Field['flags'] = deprecation && ['deprecated'];
      return description || flags ? [{ name, ...this.#fieldOf(parameter), flags, description }] : [];
    });
    if (annotated.length > 0 && !hasParameters(documentation.sections))
      documentation.sections.push({ kind: 'fields', label: 'parameters', fields: annotated });
    return documentation;
  }

  #contextOf(subject: Scope, parameters: ScopedParameter[]): DocstringContext {
    const scope = subject.type === 'module' || isClass(subject) ? subject : subject.parent;
    return {
      linker: linkerFor(subject, this.#names, this.#style.hasScopedLinks),
      typeOf: (written) => this.#mark(written, scope, true),
      declared: (label, name = '') => {
        if (label === 'returns' || label === 'yields')
          return subject.type === 'defined' ? this.#fieldOf({ type: resultOf(subject.definition, label), scope }) : {};
        const member = label === 'attributes' ? this.#names.member(scope, name) : undefined;
        if (member?.type === 'defined') return this.#fieldOf({ type: member.definition.type, scope: member.parent });
        const parameter = parameters.find((found) => found.name.replaceAll('*', '') === name.replaceAll('*', ''));
        return parameter && this.#fieldOf(parameter);
      },
    };
  }

  #fieldOf({ type, default: value, scope }: Omit<ScopedParameter, 'name'>): Field {
    return { type: type === undefined ? undefined : this.#mark(type, scope, true), default: value };
  }

  #deprecationOf(subject: Defined): ApiSymbol['deprecated'] {
    const { decorators = [], file, overloads } = subject.definition;
    const decorator = decorators.find(({ name }) => /^deprecated?$/i.test(lastPartOf(name)));
    // One deprecated overload leaves the others good to use.
    if (!decorator || (overloads && hasDecorator(subject.definition, 'overload'))) return undefined;
    const linker = linkerFor(subject, this.#names, this.#style.hasScopedLinks);
    return { advice: decorator.message && readProse({ file, lines: decorator.message }, linker) };
  }

  #kindOf(subject: Defined): SymbolKind {
    const { definition, parent } = subject;
    if (definition.kind === 'class') {
      const bases = this.#names.foreignBases(subject);
      if (bases.some((base) => /^(?:Int|Str|Repr)?(?:Enum|Flag)$/.test(base))) return 'enum';
      return bases.some((base) => /(?:Error|Exception|Warning|ExceptionGroup)$/.test(base)) ? 'exception' : 'class';
    }
    if (definition.kind === 'type' || /\bTypeAlias$/.test(definition.type ?? '')) return 'type';
    if (isProperty(definition)) return 'property';
    if (definition.kind === 'function')
      return !isClass(parent) ? 'function' : definition.name === '__init__' ? 'constructor' : 'method';
    if (isClass(parent)) return this.#kindOf(parent) === 'enum' && definition.value ? 'member' : 'attribute';
    if (looksLikeTypeAlias(definition)) return 'type';
    return /^[A-Z\d_]+$/.test(definition.name) ? 'constant' : 'variable';
  }
}

export function docstringOf(subject: Scope): Docstring | undefined {
  return subject.type === 'module' ? subject.contents().docstring : subject.definition.docstring;
}

/** `Cones = list[int]` or `Heat = int | float`. */
function looksLikeTypeAlias({ name, value = '' }: Definition): boolean {
  return /^_*[A-Z]\w*[a-z]/.test(name) && /^[\w.]+(?:\[| \| )/.test(value);
}

function without(part: 'bases' | 'value', subject: Defined): Defined {
  return { ...subject, definition: { ...subject.definition, [part]: undefined } };
}

/** `(*args, **kwargs)` tells a caller nothing. */
function saysNothing({ overloads }: Constructor): boolean {
  const parameters = overloads.flat();
  return parameters.length > 0 && parameters.every(({ name }) => name === '*args' || name === '**kwargs');
}

const hasParameters = (sections: Section[]): boolean => sections.some(({ label }) => label === 'parameters');

function afterSummary({ file, lines }: Docstring): Docstring {
  const isSummary = !/^[:@]|:$/.test(lines[0]?.text ?? '') && !lines[1]?.text;
  return { file, lines: isSummary ? lines.slice(2) : lines };
}

/** What a function returns, or for a generator what it yields or finally returns. */
function resultOf({ type }: Definition, label: 'returns' | 'yields'): string | undefined {
  const isGenerator = /^(?:Async)?(?:Generator|Iterator|Iterable)$/.test(lastPartOf(headOf(type ?? '')));
  return label === 'yields' && isGenerator ? splitBracket(type ?? '')?.items[0] : type;
}

function badgesOf(subject: Defined): string[] {
  const { decorators = [], isWritable } = subject.definition;
  const words = decorators.map(({ name }) => lastPartOf(name)).filter((name) => Object.hasOwn(BADGES, name));
  return [
    ...words.map((name) => BADGES[name] as string),
    ...(isClass(subject) && isDataclass(subject) ? ['dataclass'] : []),
    ...(isWritable ? ['writable'] : []),
  ];
}
