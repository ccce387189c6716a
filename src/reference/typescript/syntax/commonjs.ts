// What JavaScript says by assignment: `require`, `module.exports`, and members put on a function or its prototype.

import type { Node } from '@babel/types';
import { memoize } from '../../../core/memoize.js';
import { hides, tagOf } from './comment.js';
import { assignedObjects, bare, type DeclarationReader } from './declarations.js';
import type { Declaration, Scope, Target } from './outline.js';
import { dottedName, linesOf, plainKey, type SourceText } from './source-text.js';

/** What `require('./a').b` names. */
export function requiredBy(node: Node | null | undefined): Target | undefined {
  if (node?.type === 'MemberExpression') {
    const [target, key] = [requiredBy(node.object), plainKey(node.property, node.computed)];
    return target && key !== undefined ? memberOf(target, key) : undefined;
  }
  const [argument] = node?.type === 'CallExpression' && dottedName(node.callee) === 'require' ? node.arguments : [];
  return argument?.type === 'StringLiteral' ? { name: '', from: argument.value, ...linesOf(argument) } : undefined;
}

export function memberOf(target: Target, key: string): Target {
  return { ...target, name: target.name === '' ? key : `${target.name}.${key}` };
}

/** The names on the left of `a = b = value`, and the value. */
export function unchain(node: Node): { names: string[]; value: Node } {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return { names: [], value: node };
  const { names, value } = unchain(node.right);
  return { names: [dottedName(node.left) ?? '', ...names], value };
}

/** The statements inside a function that wraps the whole file, as UMD's does. Any other file's are its own. */
export function unwrap(statements: Node[]): Node[] {
  const [only, ...others] = statements.filter(({ type }) => type !== 'EmptyStatement');
  const expression = only?.type === 'ExpressionStatement' && others.length === 0 ? only.expression : undefined;
  const call = expression?.type === 'UnaryExpression' ? expression.argument : expression;
  if (call?.type !== 'CallExpression') return statements;
  // The function may be run by its `call`.
  const callee = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  const factory = isFunction(callee) ? [callee, ...call.arguments].findLast(isFunction) : undefined;
  const body = factory && 'body' in factory ? (factory.body as Node) : undefined;
  return body?.type === 'BlockStatement' ? body.body : statements;
}

const EXPORTS = /^(?:module\.)?exports(?:\.([^.]+))?$/;
const MEMBER = /^([^.]+)(\.prototype)?\.([^.]+)$/;

export class AssignmentReader {
  /** Members wait here until the whole scope is read, because a function may be declared after them. */
  private readonly members: { owner: string; isOnPrototype: boolean; declarations: Declaration[] }[] = [];
  /** The bodies of functions, in case one turns out to be a constructor. */
  readonly bodies = new Map<string, Node>();

  constructor(
    private readonly scope: Scope,
    private readonly source: SourceText,
    private readonly reader: DeclarationReader,
  ) {}

  /** Reads an expression that is a statement. */
  read(expression: Node, statement: Node): void {
    if (expression.type === 'CallExpression') {
      const [callee, [first, second, third]] = [dottedName(expression.callee), expression.arguments];
      const owner = dottedName(first);
      if (owner === undefined || !second) return;
      if (callee === 'Object.assign') {
        for (const each of expression.arguments.slice(1)) this.assignAll(owner, each);
      } else if (callee === 'Object.defineProperty' && second.type === 'StringLiteral' && third) {
        if (second.value !== '__esModule') this.assign(`${owner}.${second.value}`, describedValue(third), statement);
      }
      return;
    }
    const { names, value } = unchain(expression);
    // A compiler starts its output with `exports.a = exports.b = void 0`.
    if (value.type === 'UnaryExpression' && value.operator === 'void') return;
    const isWholeModule = names.includes('module.exports');
    for (const name of isWholeModule ? ['module.exports'] : names) this.assign(name, value, statement);
  }

  /** Reads what a statement such as `if (typeof module === 'object') …` exports. Of two branches, the last counts. */
  readConditional(node: Node | null | undefined): void {
    if (node?.type === 'IfStatement') [node.consequent, node.alternate].forEach((each) => this.readConditional(each));
    else if (node?.type === 'BlockStatement') node.body.forEach((each) => this.readConditional(each));
    else if (
      node?.type === 'ExpressionStatement' &&
      unchain(node.expression).names.some((name) => EXPORTS.test(name))
    ) {
      this.read(node.expression, node);
    }
  }

  /** Gives each member to its owner. A function with a prototype, or with `@class`, is a class. */
  finish(): void {
    for (const each of this.scope.declarations) {
      if (each.kind === 'function' && tagOf(each.comment, 'class')) this.makeClass(each);
    }
    // A function may implement a class that is declared beside it, which then says all that is public.
    const classes = new Set(this.scope.declarations.flatMap(({ kind, name }) => (kind === 'class' ? name : [])));
    this.scope.declarations = this.scope.declarations.filter(
      ({ kind, name }) => kind !== 'function' || !classes.has(name),
    );
    const owners = new Map(this.scope.declarations.map((declaration) => [declaration.name, declaration]));
    const declaredIn = memoize(
      ({ members = [] }: Declaration) => new Map(members.map((each) => [placeOf(each), each])),
    );
    for (const { owner: name, isOnPrototype, declarations } of this.members) {
      const owner = owners.get(name);
      if (!owner) continue;
      if (isOnPrototype && owner.kind === 'function') this.makeClass(owner);
      const isStatic = !isOnPrototype && owner.kind === 'class';
      const declared = declaredIn(owner);
      owner.members ??= [];
      for (const each of declarations) {
        const member = isStatic ? { ...each, keywords: `static ${each.keywords}`.trim() } : each;
        // An assignment to a member that is declared adds nothing but its comment, and cannot bring a hidden one back.
        const earlier = declared.get(placeOf(member));
        if (earlier && hides(member.comment)) earlier.comment = member.comment;
        else if (!earlier || (member.comment && !hides(earlier.comment))) owner.members.push(member);
      }
    }
  }

  private makeClass(owner: Declaration): void {
    const { comment } = owner;
    const isOfCall = ({ tag }: { tag: string }): boolean => tag === 'param' || tag === 'throws';
    const constructor: Declaration = {
      ...owner,
      kind: 'constructor',
      keywords: '',
      name: 'constructor',
      type: undefined,
      members: undefined,
      comment: comment && { ...comment, text: '', tags: comment.tags.filter(isOfCall) },
    };
    const body = this.bodies.get(owner.name);
    Object.assign(owner, {
      kind: 'class',
      keywords: 'class',
      parameters: undefined,
      type: undefined,
      comment: comment && { ...comment, tags: comment.tags.filter((tag) => !isOfCall(tag)) },
      members: [constructor, ...(body ? this.reader.assignedProperties(body) : []), ...(owner.members ?? [])],
    });
  }

  assign(name: string, value: Node | undefined, holder: Node): void {
    const [first, ...added] = name === 'module.exports' ? assignedObjects(value) : [];
    if (first) {
      this.assign(name, first, holder);
      return added.forEach((each) => this.assignAll(name, each));
    }
    const exported = EXPORTS.exec(name);
    if (exported?.[1] !== undefined) return this.export(exported[1], value, holder);
    if (value && (name.endsWith('.prototype') || (name === 'module.exports' && isObject(value)))) {
      return this.assignAll(name, value);
    }
    if (name === 'module.exports') {
      this.scope.assigned = this.targetOf('default', value, holder);
      return;
    }
    const [, owner, prototype, key] = MEMBER.exec(name) ?? [];
    if (owner === undefined || key === undefined || key === 'constructor') return;
    if (this.isTheModule(owner) && !prototype && !isFunction(value)) return this.export(key, value, holder);
    const start = this.reader.start('property', '', key, holder);
    if (key.startsWith('_') && !start.comment) return;
    this.members.push({ owner, isOnPrototype: !!prototype, declarations: this.reader.variable(start, holder, value) });
  }

  private isTheModule(name: string): boolean {
    return this.scope.assigned?.from === undefined && this.scope.assigned?.name === name;
  }

  private assignAll(owner: string, given: Node): void {
    const object = bare(given);
    const isModule = owner === 'exports' || owner === 'module.exports';
    const whole = isModule ? targetNamedBy(object) : undefined;
    if (whole) this.scope.stars.push(whole);
    for (const property of object.type === 'ObjectExpression' ? object.properties : []) {
      if (property.type === 'SpreadElement') {
        this.assignAll(owner, property.argument);
        continue;
      }
      const key = plainKey(property.key, property.computed);
      if (key === undefined || key === 'constructor') continue;
      if (isModule) {
        const isGetter = property.type === 'ObjectMethod' && property.kind === 'get';
        const value = property.type === 'ObjectProperty' ? property.value : isGetter ? returnedBy(property) : property;
        this.export(key, value, property);
      } else {
        const declarations = this.reader.member(property);
        const name = owner.replace(/\.prototype$/, '');
        this.members.push({ owner: name, isOnPrototype: name !== owner, declarations });
      }
    }
  }

  private export(name: string, value: Node | undefined, holder: Node): void {
    const comment = targetNamedBy(value) && this.source.commentOf(holder);
    this.scope.exports.push({ as: name, target: this.targetOf(name, value, holder), comment });
  }

  /** What an exported value names. A value that is written in place is declared here. */
  targetOf(exportedAs: string, value: Node | undefined, holder: Node): Target {
    const named = targetNamedBy(value);
    if (named) return named;
    const ownName = value && 'id' in value && exportedAs === 'default' ? dottedName(value.id) : undefined;
    // No identifier has this character, so the declaration cannot merge with another of the file.
    const name = ownName ?? `${exportedAs}#`;
    const declarations =
      value?.type === 'ObjectMethod'
        ? this.reader.function(name, value, holder)
        : this.reader.variable(this.reader.start('constant', 'const', name, holder), holder, value);
    this.scope.declarations.push(...declarations);
    if (value?.type === 'FunctionExpression') this.bodies.set(name, value.body);
    return { name, line: linesOf(holder).line };
  }
}

function targetNamedBy(node: Node | undefined): Target | undefined {
  const name = node && dottedName(bare(node));
  return node && name !== undefined ? { name, line: linesOf(node).line } : requiredBy(node);
}

const isObject = (node: Node): boolean => bare(node).type === 'ObjectExpression';
const isFunction = (node: Node | undefined): boolean => node !== undefined && 'params' in node;

/** The value that a property descriptor gives, if it is plain to see. */
function describedValue(descriptor: Node): Node | undefined {
  for (const property of descriptor.type === 'ObjectExpression' ? descriptor.properties : []) {
    if (property.type === 'SpreadElement') continue;
    const value = property.type === 'ObjectProperty' ? property.value : property;
    if (plainKey(property.key) === 'value') return value;
    if (plainKey(property.key) === 'get') return returnedBy(value);
  }
  return undefined;
}

/** The name that a getter returns, if it does nothing else. */
function returnedBy(getter: Node): Node | undefined {
  const body = 'params' in getter && 'body' in getter ? (getter.body as Node) : undefined;
  const [first] = body?.type === 'BlockStatement' ? body.body : [];
  const value = first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : body;
  return targetNamedBy(value) && value;
}

/** A static member and one of the instances may share a name. */
function placeOf({ name, keywords }: Declaration): string {
  return keywords.includes('static') ? `static ${name}` : name;
}
