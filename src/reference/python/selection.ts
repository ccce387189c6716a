// A symbol with the members that a page asks for. The options, and their defaults, are those of mkdocstrings.
import type { JsonObject, JsonValue } from '../../core/json.js';
import { warning, type Report } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { ApiSymbol, Section, SectionLabel } from '../symbol.js';
import { Describer, docstringOf, type Description } from './describe.js';
import { lastPartOf } from './expressions.js';
import { isSpecial, membersOf, namesOf, submodulesOf, type Member } from './members.js';
import { isClass, type Names, type Scope } from './names.js';

const DEFAULT_FILTERS = ['!^_[^_]'];

/** Members are grouped in this order. */
const GROUPS = ['attributes', 'classes', 'functions', 'modules'] as const;

/** The option that hides each section is `show_docstring_` and this word, where it is not the section's label. */
const SECTION_OPTIONS: Partial<Record<SectionLabel, string>> = { notes: 'description', since: 'description' };

export class Selection {
  readonly #names: Names;
  readonly #options: JsonObject;
  readonly #describer: Describer;
  readonly #keeps: (name: string) => boolean;
  /** The symbols that are being shown. A module may import one that imports it. */
  readonly #open = new Set<Scope>();
  readonly #documented = new Map<Scope, boolean>();

  constructor(names: Names, options: JsonObject, report: Report) {
    this.#names = names;
    this.#options = options;
    this.#keeps = filterOf(options.filters === undefined ? DEFAULT_FILTERS : options.filters, report);
    this.#describer = new Describer(names, {
      mergesInit: options.merge_init_into_class === true,
      skipsInitSummary: objectAt(options.docstring_options).ignore_init_summary === true,
      hidesBases: options.show_bases === false,
      hidesValues: options.show_attribute_values === false,
      hasScopedLinks: options.scoped_crossrefs === true,
    });
  }

  /** It keeps the name that it was asked for by, since its members' ids start with that. */
  symbolOf(subject: Scope, name: string): ApiSymbol {
    const options = this.#options;
    const description = this.#describer.describe(subject, lastPartOf(name));
    const depth = this.#open.size;
    const isRoot = depth === 0;
    const wanted = isRoot ? options.members : undefined;
    this.#open.add(subject);
    const members = depth > LIMITS.nesting ? [] : this.#membersOf(subject, name, wanted);
    this.#open.delete(subject);

    const merged = isClass(subject) && options.merge_init_into_class === true ? [`${name}.__init__`] : [];
    const hasText = !isRoot || options.show_root_docstring !== false;
    const sections = description.sections.filter((section) => hasText && options[optionOf(section)] !== false);
    const hasFullName =
      options.show_object_full_path === true || (depth === 1 && options.show_root_members_full_path === true);
    return {
      ...description,
      name,
      title: (isRoot ? textOf(options.heading) : undefined) ?? (hasFullName ? name : undefined),
      aliases: [...namesOf(subject, this.#names, name).filter((alias) => alias !== name), ...merged],
      ...(options.show_signature === false &&
        isCallable(description) && { signatures: [], unshownCalls: description.signatures }),
      sections: options.parameter_headings === true ? sections.map((section) => withIds(section, name)) : sections,
      members,
    };
  }

  #membersOf(scope: Scope, name: string, wanted: JsonValue | undefined): ApiSymbol[] {
    const [names, options] = [this.#names, this.#options];
    const submodules = scope.type === 'module' && options.show_submodules === true ? submodulesOf(scope, names) : [];
    const own = membersOf(scope, names);
    const candidates = [...own, ...submodules].filter((member) => this.#isChosen(member, scope, wanted));
    const symbols = this.#sorted(candidates, scope, wanted).flatMap((member) => {
      const subject = member.target();
      if (!subject || subject.type === 'foreign' || this.#open.has(subject)) return [];
      // A submodule is taken from the folder, and not from an import of it.
      if (subject.type === 'module' && member.binding) return [];
      const symbol = this.symbolOf(subject, `${name}.${member.name}`);
      const base = member.inheritedFrom;
      return base ? { ...symbol, inheritedFrom: { text: lastPartOf(base.name), name: base.name } } : symbol;
    });
    if (options.group_by_category === false) return symbols;
    return GROUPS.flatMap((group) => {
      const [first, ...rest] = symbols.filter((symbol) => groupOf(symbol) === group);
      if (!first) return [];
      return [options.show_category_heading === true ? { ...first, anchors: [`${name}-${group}`] } : first, ...rest];
    });
  }

  #isChosen(member: Member, scope: Scope, wanted: JsonValue | undefined): boolean {
    const { name, inheritedFrom } = member;
    const { inherited_members: inherited, filters, merge_init_into_class, show_if_no_docstring } = this.#options;
    if (name === '__init__' && isClass(scope) && merge_init_into_class === true) return false;
    if (inheritedFrom && inherited !== true) return textsOf(inherited).includes(name);
    if (wanted === true) return true;
    if (wanted === false || (Array.isArray(wanted) && wanted.length === 0)) return inheritedFrom !== undefined;
    if (Array.isArray(wanted)) return wanted.includes(name);

    const isPublic = this.#isPublic(member, scope);
    if (filters === 'public' ? !isPublic : !this.#keeps(name) || (isImported(member) && !isPublic)) return false;
    const subject = member.target();
    return (
      show_if_no_docstring === true ||
      (subject !== undefined && subject.type !== 'foreign' && this.#isDocumented(subject))
    );
  }

  #isPublic(member: Member, scope: Scope): boolean {
    const { name, binding } = member;
    if (!binding && !name.startsWith('_')) return true;
    const exports = scope.type === 'module' ? this.#names.exports(scope) : undefined;
    if (exports?.size) return exports.has(name);
    return (!name.startsWith('_') || isSpecial(name)) && !isImported(member);
  }

  /** Whether it or anything in it has a docstring. */
  #isDocumented(scope: Scope): boolean {
    if (docstringOf(scope)) return true;
    if (this.#documented.has(scope)) return this.#documented.get(scope) as boolean;
    this.#documented.set(scope, false);
    const submodules = scope.type === 'module' ? submodulesOf(scope, this.#names) : [];
    const isDocumented = [...membersOf(scope, this.#names), ...submodules].some((member) => {
      if (member.inheritedFrom || (isImported(member) && !this.#isPublic(member, scope))) return false;
      const subject = member.target();
      return subject !== undefined && subject.type !== 'foreign' && this.#isDocumented(subject);
    });
    this.#documented.set(scope, isDocumented);
    return isDocumented;
  }

  #sorted(members: Member[], scope: Scope, wanted: JsonValue | undefined): Member[] {
    const orders = textsOf(this.#options.members_order);
    const exports = orders[0] === '__all__' && scope.type === 'module' ? this.#names.exports(scope) : undefined;
    const listed = Array.isArray(wanted) && wanted.length > 0 ? textsOf(wanted) : exports && [...exports];
    if (listed) {
      const places = new Map(listed.map((name, index) => [name, index]));
      return members.sort((a, b) => (places.get(a.name) ?? places.size) - (places.get(b.name) ?? places.size));
    }
    return orders.includes('source')
      ? members
      : members.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  }
}

/** For mkdocstrings, what a star import brings is the module's own. */
const isImported = ({ binding }: Member): boolean => binding?.kind === 'import' && !binding.isStarred;

function groupOf({ kind }: Description): (typeof GROUPS)[number] {
  if (kind === 'class' || kind === 'exception' || kind === 'enum') return 'classes';
  if (kind === 'function' || kind === 'method' || kind === 'constructor') return 'functions';
  return kind === 'module' ? 'modules' : 'attributes';
}

const isCallable = (symbol: Description): boolean => groupOf(symbol) !== 'attributes';

/** A link may name a parameter as `kiln.fire(cone)`. */
function withIds(section: Section, owner: string): Section {
  if (section.kind !== 'fields' || section.label !== 'parameters') return section;
  return {
    ...section,
    fields: section.fields.map((field) => ({ ...field, id: field.name && `${owner}(${field.name})` })),
  };
}

function optionOf({ kind, label, title }: Section): string {
  if (label) return `show_docstring_${SECTION_OPTIONS[label] ?? label}`;
  return `show_docstring_${kind === 'fields' ? title?.toLowerCase() : 'description'}`;
}

/** The last pattern that matches a name decides. If none does, it is kept unless every pattern is one that keeps. */
function filterOf(written: JsonValue, report: Report): (name: string) => boolean {
  const texts = Array.isArray(written) ? textsOf(written) : [];
  const rules = texts.map((text) => ({ keeps: !text.startsWith('!'), pattern: patternOf(text.replace(/^!/, '')) }));
  const wrong = rules.findIndex(({ pattern }) => !pattern);
  if (wrong !== -1) {
    const message = `The filter "${texts[wrong]}" is not a regular expression, so no member is shown where it applies. Correct it.`;
    report(warning('reference-options', message));
    return () => false;
  }
  const otherwise = rules.length === 0 || rules.some(({ keeps }) => !keeps);
  return (name) => rules.findLast(({ pattern }) => pattern?.test(name))?.keeps ?? otherwise;
}

/** Python's flags and anchors, as JavaScript writes them. */
function patternOf(python: string): RegExp | undefined {
  const source = python
    .replace(/^\(\?i\)/, '')
    .replaceAll('(?P<', '(?<')
    .replaceAll('\\A', '^')
    .replaceAll('\\Z', '$');
  try {
    return new RegExp(source, python.startsWith('(?i)') ? 'i' : '');
  } catch {
    return undefined;
  }
}
