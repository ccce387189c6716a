// Gathers all that belongs to each public name: its declarations, and its members with those that it inherits.

import { groupBy } from '../../../core/group-by.js';
import { LIMITS } from '../../../core/limits.js';
import type { Code, NamedPart } from '../../symbol.js';
import { isHidden, visible, type Declared, type Module, type Program } from '../modules/program.js';
import { hides } from '../syntax/comment.js';
import type { Base, Declaration, TypeArgument } from '../syntax/outline.js';
import type { Linker } from './links.js';
import type { PublicNames } from './public-names.js';

/** In parts of code. */
const LONGEST_TYPE_ARGUMENT = 40;

/** A declaration, and what its names mean. */
export interface Placed {
  declaration: Declaration;
  scope: Module;
  /** What is shown for each type parameter in force. */
  typeParameters: ReadonlyMap<string, Code>;
  /** Of a base, what its heir wrote for each of its type parameters. */
  given?: { typeArguments: ReadonlyMap<string, TypeArgument | undefined>; heir: Placed };
}

export interface Member {
  key: string;
  declarations: Placed[];
  /** Set if it is inherited. It has a name if the type that it comes from is public. */
  origin?: { type?: NamedPart };
  /** The members of the same name that it overrides or implements, the nearest first. */
  overridden: Placed[];
}

export interface Members {
  list: Member[];
  /** False if a base is another package's, or is a type that only a compiler can work out. */
  isComplete: boolean;
}

const UNKNOWN: Members = { list: [], isComplete: false };

/** Adds a declaration's own type parameters to those in force, where they stand for themselves. */
export function place(declaration: Declaration, scope: Module, outer?: Placed['typeParameters']): Placed {
  const own = (declaration.typeParameters ?? []).map(({ name }): [string, Code] => [name, [name]]);
  return {
    declaration,
    scope,
    typeParameters: own.length === 0 && outer ? outer : new Map([...(outer ?? []), ...own]),
  };
}

export class Subjects {
  constructor(
    private readonly program: Program,
    private readonly names: PublicNames,
    private readonly linker: Linker,
  ) {}

  declarationsOf(entity: Declared): Placed[] {
    return this.program
      .partsOf(entity)
      .flatMap(({ declarations, home }) =>
        visible(declarations).flatMap((each) => this.seenThrough(place(each, home))),
      );
  }

  /** The declarations of a name that is not public. A hidden one has none. */
  declarationsNamed(name: string, scope: Module): Placed[] {
    const [head = '', key] = name.split(/[.#]/);
    const entity = this.program.lookUp(head, scope);
    const found = entity?.kind === 'declared' && !isHidden(entity) ? this.declarationsOf(entity) : [];
    return key === undefined
      ? found
      : (this.membersOf(found).list.find((each) => each.key === key)?.declarations ?? []);
  }

  /** A name for a function or a class that is not public shows that, with the name's own comment if it has one. */
  private seenThrough(placed: Placed): Placed[] {
    const { sameAs, comment, kind, keywords } = placed.declaration;
    const target = sameAs === undefined ? undefined : this.program.lookUp(sameAs, placed.scope);
    if (target?.kind !== 'declared' || isHidden(target) || target.declarations.includes(placed.declaration))
      return [placed];
    if (this.names.of(target) && (comment || kind !== 'property')) return [placed];
    const isMember = kind === 'property';
    const declarations = visible(target.declarations).filter((each) => !isMember || !each.bases);
    if (declarations.length === 0) return [placed];
    return declarations.map((each) => {
      const asMember: Partial<Declaration> = isMember ? { kind: each.parameters ? 'method' : kind, keywords } : {};
      // Its lines are in another file than the name's comment, unless both are in this one.
      const said = target.home.file === placed.scope.file || !each.comment ? (comment ?? each.comment) : each.comment;
      return place({ ...each, ...asMember, comment: said }, target.home);
    });
  }

  /** The members of these declarations, which are all of one name. Their own come first. */
  membersOf(owners: Placed[], seen = new Set<unknown>(), depth = 0): Members {
    const members = new Map<string, Member>();
    /** A member that a type hides stays hidden, whatever its bases say of it. */
    const hidden = new Set<string>();
    const own = owners.flatMap(({ declaration, scope, typeParameters }) =>
      (declaration.members ?? []).map((member) => place(member, scope, typeParameters)),
    );
    for (const [key, all] of groupBy(own, ({ declaration }) => declaration.name)) {
      const shown = visible(all.map(({ declaration }) => declaration));
      const declarations = all
        .filter((each) => shown.includes(each.declaration))
        .flatMap((each) => this.seenThrough(each));
      if (declarations.length === 0) hidden.add(key);
      else members.set(key, { key, declarations, overridden: [] });
    }

    let isComplete = !owners.some(({ declaration }) => declaration.type !== undefined);
    for (const owner of owners) {
      const { bases = [], implemented = [] } = owner.declaration;
      for (const base of [...bases, ...implemented]) {
        const isExtended = bases.includes(base);
        const found = this.baseMembers(base, owner, isExtended ? seen : new Set(seen), depth);
        if (isExtended && !found.isComplete) isComplete = false;
        for (const member of found.list) {
          const known = members.get(member.key);
          if (known) known.overridden.push(...member.declarations, ...member.overridden);
          else if (isExtended && !hidden.has(member.key)) members.set(member.key, member);
        }
      }
    }
    return { list: [...members.values()], isComplete };
  }

  private baseMembers(base: Base, heir: Placed, seen: Set<unknown>, depth: number): Members {
    const filters = (base.filters ?? []).map(({ isKept, keys }) => ({ isKept, keys: this.keysOf(keys, heir) }));
    // Keys that only a compiler can work out leave the members unknown.
    if (depth >= LIMITS.typescriptImportDepth || filters.some(({ keys }) => !keys)) return UNKNOWN;
    // What is only partly taken here may be wanted again by another way.
    const { list, isComplete } = this.allMembers(base, heir, filters.length > 0 ? new Set(seen) : seen, depth + 1);
    const isClass = heir.declaration.kind === 'class';
    const isTaken = ({ key, declarations }: Member): boolean =>
      filters.every(({ isKept, keys }) => keys?.includes(key) === isKept) &&
      (isClass || !declarations.every(({ declaration }) => isOfTheClassItself(declaration)));
    const { isOptional } = base;
    const marked = (placed: Placed): Placed =>
      isOptional === undefined ? placed : { ...placed, declaration: { ...placed.declaration, isOptional } };
    return {
      list: list.filter(isTaken).map((each) => ({ ...each, declarations: each.declarations.map(marked) })),
      isComplete,
    };
  }

  private allMembers(base: Base, heir: Placed, seen: Set<unknown>, depth: number): Members {
    if (heir.typeParameters.has(base.name)) {
      // In `type Tagged<T> = T & Tag`, the base is whatever was given for `T`.
      const { given } = heir;
      const bases = given?.typeArguments.get(base.name)?.bases ?? [];
      const list = given ? bases.flatMap((each) => this.baseMembers(each, given.heir, seen, depth).list) : [];
      return { list, isComplete: false };
    }
    const entity = this.program.lookUp(base.name, heir.scope);
    if (entity?.kind !== 'declared') return UNKNOWN;
    // A value of the same name as an interface gives it nothing.
    const types = this.program
      .partsOf(entity)
      .flatMap(({ declarations, home }) => declarations.map((declaration) => ({ ...declaration, home })))
      .filter(({ kind }) => ['class', 'interface', 'type'].includes(kind));
    // A base that is reached by two ways is read once. A generic alias gives other members at each use.
    const visited = types.some(({ kind, typeParameters }) => kind === 'type' && typeParameters) ? base : entity;
    if (seen.has(visited)) return { list: [], isComplete: true };
    seen.add(visited);

    const owners = types.map((declaration) => this.withArguments(declaration, declaration.home, base, heir));
    const { list, isComplete } = this.membersOf(owners, seen, depth);
    const name = this.names.of(entity)?.names[0];
    const type = name === undefined ? undefined : { text: name.slice(name.lastIndexOf('.') + 1), name };
    const inherited = list.map((member) => ({ ...member, origin: { type: member.origin?.type ?? type } }));
    return { list: inherited, isComplete: isComplete && types.length > 0 };
  }

  /** The strings of a union, which may be written where a type parameter is given, or in an alias. */
  private keysOf({ text, keys }: TypeArgument, { given, scope }: Placed): string[] | undefined {
    const argument = given?.typeArguments.get(text);
    if (keys || (given && argument)) return keys ?? (given && argument && this.keysOf(argument, given.heir));
    const entity = /^[\w$.]+$/.test(text) ? this.program.lookUp(text, scope) : undefined;
    const type = entity?.kind === 'declared' ? (entity.declarations[0]?.type ?? '') : '';
    const isUnion = /^(?:[\s|]*(?:'[^']*'|"[^"]*"))+$/.test(type);
    return isUnion ? type.match(/'[^']*'|"[^"]*"/g)?.map((quoted) => quoted.slice(1, -1)) : undefined;
  }

  private withArguments(declaration: Declaration, scope: Module, base: Base, heir: Placed): Placed {
    const typeParameters = new Map<string, Code>();
    for (const [index, { name, default: fallback }] of (declaration.typeParameters ?? []).entries()) {
      const given = base.typeArguments[index]?.text;
      const context = given === undefined ? { scope, typeParameters } : heir;
      const code = this.linker.code(given ?? fallback ?? name, { ...context, owners: [] });
      // Arguments that hold arguments could double at each step.
      typeParameters.set(name, code.length > LONGEST_TYPE_ARGUMENT ? [name] : code);
    }
    const typeArguments = new Map(
      declaration.typeParameters?.map(({ name }, index) => [name, base.typeArguments[index]]),
    );
    return { declaration, scope, typeParameters, given: { typeArguments, heir } };
  }

  /** The members of a type that is not public, if a public signature names it, since its users need them. */
  membersOfUnlisted(type: string | undefined, scope: Module): Member[] {
    const [, name] = /^(?:(?:Partial|Readonly)<)?([\w$.]+)(?:<[^]*)?>?$/.exec(type ?? '') ?? [];
    const entity = name === undefined ? undefined : this.program.lookUp(name, scope);
    if (entity?.kind !== 'declared' || this.names.of(entity) || isHidden(entity)) return [];
    const types = entity.declarations.filter(
      ({ kind, comment }) => ['interface', 'type'].includes(kind) && !hides(comment),
    );
    return this.membersOf(types.map((declaration) => place(declaration, entity.home))).list;
  }
}

function isOfTheClassItself({ name, keywords }: Declaration): boolean {
  return name === 'constructor' || /\bstatic\b/.test(keywords);
}
