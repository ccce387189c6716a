// A symbol as our own reference shows it: with the members that a user of the package needs.
import { LIMITS } from '../../core/limits.js';
import type { ApiSymbol, Field, Section } from '../symbol.js';
import { isProperty } from './bindings.js';
import { Describer, docstringOf } from './describe.js';
import { lastPartOf } from './expressions.js';
import { isOffered, isSpecial, membersOf, subjectOf, type Member } from './members.js';
import { fileOf, type Module } from './modules.js';
import { isClass, type Defined, type Foreign, type Names, type Scope, type Target } from './names.js';
import { constructorOf } from './signatures.js';

/** Calls whose result is the module's own business, unless it is documented. */
const PLUMBING = /^(?:[\w.]+\.)?(?:TypeVar|ParamSpec|TypeVarTuple|getLogger|get_logger)\(/;

/** The members that a module offers and that are worth showing, each with what it stands for. */
export function offeredBy(module: Module, names: Names): [Member, Target][] {
  const hasList = names.exports(module) !== undefined;
  return membersOf(module, names).flatMap((member): [Member, Target][] => {
    const subject = isOffered(member, module, names) ? subjectOf(member, names) : undefined;
    return subject && (hasList || isMeantForUsers(subject, member)) ? [[member, subject]] : [];
  });
}

/** A module with no `__all__` also binds names for its own use: imports, loggers and scratch values. */
function isMeantForUsers(subject: Target, { binding }: Member): boolean {
  if (subject.type === 'foreign') return binding?.kind === 'import' && binding.isExported === true;
  if (subject.type === 'module') return true;
  const { kind, docstring, name, type, value = '' } = subject.definition;
  if (kind !== 'attribute' || docstring) return true;
  if (PLUMBING.test(value) || name === 'TYPE_CHECKING') return false;
  return type !== undefined || /^[A-Z]/.test(name) || value.includes('(');
}

export class PublicSymbols {
  readonly #names: Names;
  readonly #describer: Describer;
  /** By name. Each subclass lists its bases' members again. */
  readonly #listed = new Map<string, ApiSymbol>();
  readonly #namesShownElsewhere: (subject: Scope) => string[] | undefined;

  /** `namesShownElsewhere` gives the names of a class that has a place of its own, which its subclasses link to. */
  constructor(names: Names, namesShownElsewhere: (subject: Scope) => string[] | undefined) {
    this.#names = names;
    this.#describer = new Describer(names, { mergesInit: true, hasScopedLinks: true });
    this.#namesShownElsewhere = namesShownElsewhere;
  }

  /** A class comes with its members, and a module without. */
  symbolOf(subject: Scope, [name = subject.name, ...aliases]: string[], depth = 0): ApiSymbol {
    const symbol = { name, aliases, members: [], ...this.#describer.describe(subject, lastPartOf(name)) };
    return isClass(subject) && depth < LIMITS.nesting ? this.#withMembers(symbol, subject, depth) : symbol;
  }

  /** A symbol that its parent only lists. */
  listed(subject: Scope, name: string): ApiSymbol {
    const symbol =
      this.#listed.get(name) ??
      listedOnly({
        ...this.#describer.describe(subject, lastPartOf(name)),
        name,
        aliases: [],
        members: [],
        signatures: [],
      });
    this.#listed.set(name, symbol);
    return symbol;
  }

  #withMembers(symbol: ApiSymbol, owner: Defined, depth: number): ApiSymbol {
    const names = this.#names;
    const prefixes = [symbol.name, ...symbol.aliases];
    const described = attributesIn(symbol.sections);
    const init = constructorOf(owner, names)?.method;
    const members = new Map<Target, ApiSymbol>();
    for (const member of membersOf(owner, names)) {
      const subject = member.name.startsWith('_') && !isSpecial(member.name) ? undefined : subjectOf(member, names);
      if (subject?.type !== 'defined' || subject === init || member.binding?.kind === 'import') continue;
      const field = described.get(member.name);
      if (!isWorthShowing(member.name, subject) && !field) continue;

      const own = prefixes.map((prefix) => `${prefix}.${member.name}`);
      const known = members.get(subject);
      if (known) {
        known.aliases.push(...own);
        continue;
      }
      const base = member.inheritedFrom;
      const baseName = base && this.#namesShownElsewhere(base)?.[0];
      if (base && baseName !== undefined) {
        const listed = { ...this.listed(subject, `${baseName}.${member.name}`), aliases: own };
        if (isWorthShowing(member.name, subject))
          members.set(subject, { ...listed, inheritedFrom: { text: lastPartOf(baseName), name: baseName } });
        continue;
      }
      const shown = this.symbolOf(subject, [...new Set([...own, subject.name])], depth + 1);
      if (shown.sections.length === 0)
        shown.sections = field ? sectionsOf(field) : this.#inheritedText(owner, member.name);
      if (field && !docstringOf(subject)) described.delete(member.name);
      members.set(subject, shown);
    }
    // The class shows its `__init__`, so a link to that leads to the class.
    const constructors = init ? prefixes.map((prefix) => `${prefix}.${init.definition.name}`) : [];
    return {
      ...symbol,
      aliases: [...symbol.aliases, ...constructors],
      sections: withOnlyAttributes(symbol.sections, described),
      members: [...members.values()],
    };
  }

  /** A method with no docstring has the one of the method that it overrides, as in Python's `help`. */
  #inheritedText(owner: Defined, name: string): Section[] {
    const overridden = this.#names.lineage(owner).map((base) => this.#names.member(base, name));
    const documented = overridden.find((found) => found?.type === 'defined' && found.definition.docstring);
    return documented?.type === 'defined' ? this.#describer.describe(documented, name).sections : [];
  }
}

/** A list needs only the text that a symbol's first sentence comes from. */
export function listedOnly(symbol: ApiSymbol): ApiSymbol {
  const summary = symbol.sections.filter(({ kind, label }) => kind === 'text' && !label).slice(0, 1);
  return { ...symbol, aliases: [], members: [], sections: summary, isListedOnly: true };
}

/** A name that a module passes on from a package that is not in the repository. */
export function exportSymbol({ name: from }: Foreign, name: string, { binding }: Member, module: Module): ApiSymbol {
  const path = from.slice(0, Math.max(0, from.lastIndexOf('.')));
  const start = [path ? `from ${path} import ` : 'import ', { text: lastPartOf(from), name: from }];
  const source = { file: fileOf(module), line: binding?.line ?? 1 };
  return {
    name,
    aliases: [],
    language: 'python',
    kind: 'export',
    signatures: [{ start }],
    sections: [],
    members: [],
    source,
  };
}

function isWorthShowing(name: string, { definition }: Defined): boolean {
  if (definition.docstring ?? definition.overloads?.some(({ docstring }) => docstring)) return true;
  if (isSpecial(name)) return name === '__call__' && definition.kind === 'function';
  return !definition.isOfInstance || definition.type !== undefined || isProperty(definition);
}

function attributesIn(sections: Section[]): Map<string | undefined, Field> {
  const fields = sections.flatMap((section) =>
    section.kind === 'fields' && section.label === 'attributes' ? section.fields : [],
  );
  return new Map(fields.map((field) => [field.name, field]));
}

function sectionsOf({ description }: Field): Section[] {
  return description ? [{ kind: 'text', text: description }] : [];
}

/** What the docstring says of an attribute that is shown as a member has moved there. */
function withOnlyAttributes(sections: Section[], kept: Map<string | undefined, Field>): Section[] {
  return sections.flatMap((section) => {
    if (section.kind !== 'fields' || section.label !== 'attributes') return section;
    const fields = section.fields.filter(({ name }) => kept.has(name));
    return fields.length > 0 ? { ...section, fields } : [];
  });
}
