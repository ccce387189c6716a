// Makes the symbols of all that is public.

import { groupBy } from '../../../core/group-by.js';
import type { ApiSymbol, Section, Signature, SymbolKind } from '../../symbol.js';
import type { Foreign, Module, Program } from '../modules/program.js';
import { tagOf, tagsOf } from '../syntax/comment.js';
import type { DocComment } from '../syntax/outline.js';
import { Linker, type Context } from './links.js';
import { qualify, type Public, type PublicNames } from './public-names.js';
import { BADGE_TAGS, SectionWriter, type Said } from './sections.js';
import { callerSees, signatureOf } from './signatures.js';
import { Subjects, type Member, type Placed } from './subjects.js';

/** A name with several declarations has the first of these kinds that any of them has. */
const KINDS: SymbolKind[] = ['class', 'function', 'enum', 'interface', 'constant', 'variable', 'type', 'method'];
/** A type that inherits more members than this from public types only lists them. */
const MOST_INHERITED_IN_FULL = 24;

/** A symbol before it has words. Links need every name first. */
interface Subject extends Omit<Member, 'key'> {
  key: string;
  names: string[];
  members: Subject[];
}

export class SymbolWriter {
  private readonly linker: Linker;
  private readonly subjects: Subjects;
  private readonly sections: SectionWriter;
  private readonly byPublic = new Map<Public, Subject>();
  private readonly byName = new Map<string, Subject>();
  private readonly written = new Map<Subject, ApiSymbol>();

  constructor(program: Program, names: PublicNames) {
    this.linker = new Linker(program, names);
    this.subjects = new Subjects(program, names, this.linker);
    this.sections = new SectionWriter(this.linker, this.subjects);
    const waiting = [...names.entries];
    for (const each of waiting) {
      for (const child of each.children) waiting.push(child);
      this.byPublic.set(each, this.gather(each));
    }
    for (const subject of this.byPublic.values()) this.shareInherited(subject);
    for (const name of this.byName.keys()) this.linker.allNames.add(name);
  }

  private gather({ entity, key, names, children }: Public): Subject {
    const declarations = entity.kind === 'declared' ? this.subjects.declarationsOf(entity) : [];
    const { list, isComplete } = this.subjects.membersOf(declarations);
    if (!isComplete || entity.kind === 'foreign' || declarations.some(isInferred))
      this.linker.openEnded.add(names[0] ?? '');
    const exported = new Set(children.map((child) => child.key));
    const members = list
      .filter((member) => !exported.has(member.key))
      .map((member) => ({ ...member, names: names.map((name) => qualify(name, member.key)), members: [] }));
    const subject = { key, names, declarations, overridden: [], members };
    for (const each of [subject, ...members])
      for (const name of each.names) if (!this.byName.has(name)) this.byName.set(name, each);
    return subject;
  }

  /** Where a type inherits much, each such member is shown only by its base, which takes its names. */
  private shareInherited(subject: Subject): void {
    const shownBy = ({ origin, key }: Subject): Subject | undefined =>
      origin?.type && this.byName.get(`${origin.type.name}.${key}`);
    if (subject.members.filter(shownBy).length <= MOST_INHERITED_IN_FULL) return;
    subject.members = subject.members.map((member) => {
      const original = shownBy(member);
      if (!original || original === member || original.origin?.type) return member;
      original.names.push(...member.names);
      return original;
    });
  }

  /** Something public, without what it exports. */
  symbolOf(exported: Public): ApiSymbol {
    const { entity, key, names, otherKeys, note, file, line } = exported;
    const subject = this.byPublic.get(exported) as Subject;
    const owners = [names[0] ?? ''];
    const noted = note && { comment: note.comment, context: contextIn(note.home, owners) };
    const symbol =
      entity.kind === 'declared'
        ? this.declared(subject, owners, noted)
        : { ...this.blank(subject, { file, line }), ...this.undeclared(entity, exported, noted) };
    const members = subject.members.map((member) => {
      const isShared = member.names[0] !== qualify(names[0] ?? '', member.key);
      const shown = this.declared(member, [(member.names[0] ?? '').slice(0, -member.key.length - 1)]);
      return isShared ? { ...shown, isListedOnly: true } : shown;
    });
    const renamed = otherKeys.filter((other) => other !== 'default').map((other) => `${key} as ${other}`);
    return {
      ...symbol,
      signatures: [
        ...symbol.signatures,
        ...(renamed.length > 0 ? [{ start: [`export { ${renamed.join(', ')} }`] }] : []),
      ],
      badges: [...(otherKeys.includes('default') ? ['default export'] : []), ...(symbol.badges ?? [])],
      members,
    };
  }

  /** The words of `@category` or `@group`. */
  categoryOf(exported: Public): string | undefined {
    const comments = [
      exported.note,
      ...(this.byPublic.get(exported)?.declarations ?? []).map(({ declaration }) => declaration),
    ];
    const tag = ['category', 'group'].flatMap((name) => comments.flatMap((each) => tagsOf(each?.comment, name)))[0];
    return tag?.text.split('\n')[0]?.trim() || undefined;
  }

  private blank({ names: [name = '', ...aliases], key }: Subject, source: ApiSymbol['source']): ApiSymbol {
    const title = key.includes('.') ? key : undefined;
    return {
      name,
      aliases,
      language: 'typescript',
      kind: 'export',
      title,
      signatures: [],
      sections: [],
      members: [],
      source,
    };
  }

  private undeclared(entity: Module | Foreign, exported: Public, noted: Said | undefined): Partial<ApiSymbol> {
    const { key, names, foreignStars } = exported;
    const own = entity.kind === 'module' ? entity.outline.comment : undefined;
    const said =
      entity.kind === 'module' && own ? { comment: own, context: contextIn(entity, names.slice(0, 1)) } : noted;
    const sections = said ? [...this.sections.description(said), ...this.sections.closingSections(said)] : [];
    const common = { sections, ...this.status([noted ?? said]) };
    if (entity.kind === 'module') {
      const signatures = foreignStars.map((from) => ({ start: [`export * from '${from}'`] }));
      return { ...common, kind: 'namespace', signatures, source: { file: entity.file, line: 1 } };
    }
    const { name, from } = entity;
    const listed =
      name === ''
        ? [`* as ${key}`]
        : ['{ ', { text: name, name: `${from}!${name}` }, name === key ? ' }' : ` as ${key} }`];
    return { ...common, signatures: [{ start: ['export ', ...listed, ` from '${from}'`] }] };
  }

  private declared(subject: Subject, owners: string[], noted?: Said): ApiSymbol {
    const known = this.written.get(subject);
    if (known) return known;
    const { key, declarations, origin } = subject;
    const all = declarations.map(({ declaration }) => declaration);
    const contextOf = ({ scope, typeParameters }: Placed): Context => ({ scope, typeParameters, owners });
    const seen = declarations.filter(({ declaration }) => callerSees(declaration, all));
    // An interface that is declared in several parts, or a namespace beside a function, needs no second signature.
    const shown = [
      ...groupBy(seen, (each) => textOf(signatureOf(each.declaration, key, contextOf(each), this.linker))).values(),
    ]
      .flatMap((same) => same.filter((each, index) => index === 0 || each.declaration.comment))
      .filter(({ declaration }) => declaration.kind !== 'namespace' || declaration.comment || all.every(isNamespace));
    const comments = shown.map((each) => this.commentFor(each, subject, owners));
    const behind = declarations
      .filter((each) => !seen.includes(each))
      .map((each) => this.commentFor(each, subject, owners));

    // One comment for several overloads is about them all.
    const distinct = new Set(comments.flatMap((said) => (said ? [wordsOf(said.comment)] : [])));
    const isShared =
      distinct.size === 1 && (shown.length === 1 || (!behind.some(Boolean) && !isOneDeprecated(comments)));
    const sharedAt = isShared ? comments.findIndex(Boolean) : -1;
    const own = comments[sharedAt] ?? behind.find(Boolean);
    const general = noted?.comment.text || !own ? (noted ?? own) : own;
    const subjectOfGeneral = shown[sharedAt] ?? declarations.find((each) => !seen.includes(each)) ?? shown[0];
    const status = this.status(general && (isShared || tagOf(general.comment, 'deprecated')) ? [general] : comments);

    const described = new Set<string>();
    const signatures = shown.map((each, index): Signature => {
      const signature = signatureOf(each.declaration, key, contextOf(each), this.linker);
      const said = isShared || shown.length === 1 ? undefined : comments[index];
      if (!said) return signature;
      // Overloads often repeat a long description, which is then shown once.
      const description = described.has(said.comment.text) ? [] : this.sections.description(said);
      if (said.comment.text !== '') described.add(said.comment.text);
      const sections = [...description, ...this.sections.details(each, contextOf(each), said)];
      const { deprecated } = this.status([said]);
      const isSaidOfAll = status.deprecated && status.deprecated.advice?.markdown === deprecated?.advice?.markdown;
      return { ...signature, sections, deprecated: isSaidOfAll ? undefined : deprecated };
    });
    const sections: Section[] = general ? this.sections.description(general) : [];
    const isAlsoDescribed = own && general !== own && own.comment.text !== general?.comment.text;
    if (isAlsoDescribed) sections.push(...this.sections.description(own));
    if (subjectOfGeneral && (general || distinct.size === 0)) {
      const described =
        isShared || !subjectOfGeneral.declaration.isImplementation
          ? subjectOfGeneral
          : withoutTypes(subjectOfGeneral, shown);
      sections.push(...this.sections.details(described, contextOf(described), own ?? general));
    }

    const { scope, declaration: first } = (shown[0] ?? declarations[0]) as Placed;
    const source = { file: scope.file, line: first.line, lastLine: shown.length === 1 ? first.lastLine : undefined };
    const kind = KINDS.find((each) => all.some((declaration) => declaration.kind === each)) ?? first.kind;
    const notedStatus = noted && tagOf(noted.comment, 'deprecated') ? this.status([noted]) : {};
    const symbol = {
      ...this.blank(subject, source),
      ...status,
      ...notedStatus,
      kind,
      signatures,
      sections,
      inheritedFrom: origin?.type,
    };
    this.written.set(subject, symbol);
    return symbol;
  }

  /** A declaration's comment, with what it takes from the member that it overrides or from `{@inheritDoc name}`. */
  private commentFor(placed: Placed, subject: Subject, owners: string[], seen = new Set<Subject>()): Said | undefined {
    const { comment } = placed.declaration;
    const context = { scope: placed.scope, typeParameters: placed.typeParameters, owners };
    const [inline, target] = /\{@inheritdoc\s*([^\s{}]*)\s*\}/i.exec(comment?.text ?? '') ?? [];
    const block = tagOf(comment, 'inheritdoc');
    const isSilent = !comment || (comment.text === '' && comment.tags.every(({ text }) => text === ''));
    const own = comment && { comment, context };
    if ((!inline && !block && !isSilent) || seen.has(subject)) return own;
    seen.add(subject);

    const name = target || /^[\w$.#]+$/.exec(block?.text ?? '')?.[0];
    const source = name ? this.byName.get(this.linker.destination(name, context) ?? '') : subject;
    const unlisted = name && !source ? this.subjects.declarationsNamed(name, placed.scope) : [];
    const isConstructor = placed.declaration.kind === 'constructor' && !inline && !block;
    const candidates = name ? (source?.declarations ?? unlisted) : isConstructor ? [] : subject.overridden;
    const inherited = candidates
      .map((each) => this.commentFor(each, source ?? subject, name ? (source?.names ?? owners) : owners, seen))
      .find((said) => said && !/^\{@inheritdoc[^}]*\}$/i.test(said.comment.text) && wordsOf(said.comment) !== '');
    if (!inherited) return own;
    // Its own words and tags are kept, under the inherited comment's lines.
    const added = (comment?.text ?? '').replace(inline ?? '', '').trim();
    const { text, line, tags } = inherited.comment;
    const ownTags = (comment?.tags ?? []).filter((tag) => tag !== block || !name).map((tag) => ({ ...tag, line }));
    const isReplaced = (tag: (typeof tags)[number]): boolean =>
      (!!name && tag.tag === 'deprecated') ||
      ownTags.some((other) => other.tag === tag.tag && other.name === tag.name && other.text !== '');
    const merged = [...tags.filter((tag) => !isReplaced(tag)), ...ownTags];
    return {
      comment: { line, text: [text, added].filter(Boolean).join('\n\n'), tags: merged },
      context: inherited.context,
    };
  }

  /** It is deprecated only if each of the comments says so. */
  private status(comments: (Said | undefined)[]): Pick<ApiSymbol, 'deprecated' | 'badges'> {
    const has = (tag: string): boolean => comments.length > 0 && comments.every((said) => tagOf(said?.comment, tag));
    const [first] = comments;
    const tag = has('deprecated') ? tagOf(first?.comment, 'deprecated') : undefined;
    const advice = first && tag?.text ? this.linker.prose(tag, first.context) : undefined;
    return { deprecated: tag && { advice }, badges: BADGE_TAGS.filter(has) };
  }
}

function contextIn(scope: Module, owners: string[]): Context {
  return { scope, typeParameters: new Map(), owners };
}

const isNamespace = ({ kind }: { kind: SymbolKind }): boolean => kind === 'namespace';
const isInferred = ({ declaration: { kind } }: Placed): boolean => kind === 'constant' || kind === 'variable';

/** Whether the only comment among overloads deprecates its own. */
function isOneDeprecated(comments: (Said | undefined)[]): boolean {
  return !comments.every(Boolean) && comments.some((said) => tagOf(said?.comment, 'deprecated'));
}

/** An implementation's comment may describe its overloads, but its own types are not what callers see. */
function withoutTypes(implementation: Placed, overloads: Placed[]): Placed {
  if (overloads.includes(implementation)) return implementation;
  if (overloads.length === 1 && overloads[0]) return overloads[0];
  return { ...implementation, declaration: { ...implementation.declaration, parameters: [], type: undefined } };
}

function wordsOf({ text, tags }: DocComment): string {
  return text + tags.map(({ tag, name, text }) => `@${tag} ${name} ${text}`).join('');
}

function textOf({ start, parameters, end }: Signature): string {
  return JSON.stringify([start, parameters, end]);
}
