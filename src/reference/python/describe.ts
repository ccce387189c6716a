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
  type Mark,
  type ScopedParameter,
} from './signatures.js';

export type Description = Omit<ApiSymbol, 'name' | 'aliases' | 'members'>;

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
    const isFunction = definition.kind === 'function' && !isProperty(definition);
    const { deprecated, ...shown } = isClass(subject)
      ? this.#ofClass(subject, name)
      : isFunction
        ? this.#ofFunction(subject, name)
        : {
            signatures: [
              valueSignature(this.#style.hidesValues ? without('value', subject) : subject, name, this.#mark),
            ],
            ...this.#read(definition.docstring, subject, []),
          };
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

  #ofFunction(subject: Defined, name: string): Documentation & { signatures: Signature[] } {
    const { definition, parent } = subject;
    const signatures = (definition.overloads ?? [definition]).map((overload) => {
      const signature = functionSignature(overload, name, parent, this.#mark);
      if (!overload.docstring || overload.docstring === definition.docstring) return signature;
      return {
        ...signature,
        sections: this.#read(overload.docstring, subject, parametersOf(overload, parent)).sections,
      };
    });
    return { signatures, ...this.#read(definition.docstring, subject, parametersOf(definition, parent)) };
  }

  #ofClass(subject: Defined, name: string): Documentation & { signatures: Signature[] } {
    const { docstring, typeParameters = '' } = subject.definition;
    const made = this.#kindOf(subject) === 'enum' ? undefined : constructorOf(subject, this.#names);
    const method = Array.isArray(made) ? undefined : made;
    const parameters = Array.isArray(made) ? made : method ? parametersOf(method.definition, method.parent) : [];
    const own = this.#read(docstring, subject, parameters);
    const declared = classSignature(this.#style.hidesBases ? without('bases', subject) : subject, name, this.#mark);
    if (!made || (method && !this.#style.mergesInit)) return { signatures: [declared], ...own };

    const lists = method?.definition.overloads?.map((overload) => parametersOf(overload, method.parent)) ?? [
      parameters,
    ];
    // With no bases to show, one line says both that it is a class and how it is called.
    const start = declared.parameters ? name : `class ${name}${typeParameters}`;
    const calls = lists.map((list) => callSignature(start, list, this.#mark));
    const isItsOwn = method !== undefined && (method.parent === subject || !hasParameters(own.sections));
    let added = isItsOwn ? this.#read(method.definition.docstring, method, parameters, true).sections : [];
    if (method?.parent !== subject) added = added.filter(({ kind }) => kind === 'fields');
    return {
      ...own,
      signatures: declared.parameters ? [declared, ...calls] : calls,
      sections: [...own.sections, ...added],
    };
  }

  #read(
    docstring: Docstring | undefined,
    subject: Scope,
    parameters: ScopedParameter[],
    isInit = false,
  ): Documentation {
    const names = this.#names;
    const scope = subject.type === 'module' || isClass(subject) ? subject : subject.parent;
    const fieldOf = ({ type, default: value, scope: around }: ScopedParameter): Field => ({
      type: type === undefined ? undefined : this.#mark(type, around, true),
      default: value,
    });
    const context: DocstringContext = {
      linker: linkerFor(subject, names, this.#style.hasScopedLinks),
      typeOf: (written) => this.#mark(written, scope, true),
      declared(label, name = '') {
        if (label === 'returns' || label === 'yields')
          return subject.type === 'defined' ? fieldOf({ name, type: resultOf(subject.definition, label), scope }) : {};
        const member = label === 'attributes' ? names.member(scope, name) : undefined;
        if (member?.type === 'defined') return fieldOf({ name, type: member.definition.type, scope: member.parent });
        const parameter = parameters.find((found) => found.name.replaceAll('*', '') === name.replaceAll('*', ''));
        return parameter && fieldOf(parameter);
      },
    };
    const lines = docstring && isInit && this.#style.skipsInitSummary ? afterSummary(docstring) : docstring;
    const documentation = lines ? readDocstring(lines, context) : { sections: [] };

    const file = subject.type === 'defined' ? subject.definition.file : '';
    const annotated = parameters.flatMap((parameter): Field[] => {
      const description = parameter.docstring && readProse({ file, lines: parameter.docstring }, context.linker);
      return description ? [{ name: parameter.name, ...fieldOf(parameter), description }] : [];
    });
    if (annotated.length > 0 && !isClass(subject) && !hasParameters(documentation.sections))
      documentation.sections.push({ kind: 'fields', label: 'parameters', fields: annotated });
    return documentation;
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
    if (/^_*[A-Z]\w*[a-z]/.test(definition.name) && /^[\w.]+(?:\[| \| )/.test(definition.value ?? '')) return 'type';
    return /^[A-Z\d_]+$/.test(definition.name) ? 'constant' : 'variable';
  }
}

export function docstringOf(subject: Scope): Docstring | undefined {
  return subject.type === 'module' ? subject.contents().docstring : subject.definition.docstring;
}

function without(part: 'bases' | 'value', subject: Defined): Defined {
  return { ...subject, definition: { ...subject.definition, [part]: undefined } };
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
