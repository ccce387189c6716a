// Turns the nodes of functions, classes, types and values into declarations.

import type * as Babel from '@babel/types';
import type { SymbolKind } from '../../symbol.js';
import { basesNamed, basesOf, objectTypesOf, objectTypesWithin } from './bases.js';
import { hides, tagOf, tagsOf } from './comment.js';
import { baseOfTag, typeParametersOfComment, withCommentTypes, withOverloads } from './jsdoc-types.js';
import type { Declaration, DocComment, Parameter, TypeParameter } from './outline.js';
import { cutOf, dottedName, linesOf, plainKey, type SourceText } from './source-text.js';

type Node = Babel.Node;
type Callable = Babel.Function | Babel.TSDeclareFunction | Babel.TSDeclareMethod;
type CallType =
  | Babel.TSFunctionType
  | Babel.TSMethodSignature
  | Babel.TSCallSignatureDeclaration
  | Babel.TSConstructSignatureDeclaration;

/** An object type of more lines than this is shown as `{ … }`, since its members follow. */
const LONGEST_OBJECT_TYPE = 6;

export class DeclarationReader {
  constructor(
    private readonly source: SourceText,
    private readonly isTypeScript: boolean,
  ) {}

  /** What every declaration has. `holder` is the node that its comment stands before. */
  start(kind: SymbolKind, keywords: string, name: string, holder: Node): Declaration {
    return { kind, keywords, name, ...linesOf(holder), comment: this.source.commentOf(holder) };
  }

  function(name: string, node: Callable, holder: Node): Declaration[] {
    const keywords = `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''}`;
    return this.callable(this.start('function', keywords, name, holder), node, holder);
  }

  class(name: string, node: Babel.Class, holder: Node): Declaration {
    const start = this.start('class', 'abstract' in node && node.abstract ? 'abstract class' : 'class', name, holder);
    start.comment ??= this.source.commentOf(node);
    const parent = node.superClass && this.source.shortValue(node.superClass);
    const parentArguments = node.superTypeParameters ? this.source.written(node.superTypeParameters) : '';
    const extended = parent && (tagOf(start.comment, 'extends')?.type ?? parent + parentArguments);
    const implementsTags = tagsOf(start.comment, 'implements');
    const implemented = [
      ...(node.implements ?? []).map((each) => this.source.written(each)),
      ...implementsTags.map(({ type, text }) => type ?? text),
    ];
    return {
      ...start,
      typeParameters: this.typeParameters(node) ?? typeParametersOfComment(start.comment),
      heritage: clause('extends', extended ? [extended] : []) + clause('implements', implemented),
      bases: basesNamed(node.superClass, node.superTypeParameters, this.source),
      implemented: [
        ...(node.implements ?? []).flatMap((each) => basesOf(each, this.source)),
        ...implementsTags.map(baseOfTag),
      ],
      members: this.classMembers(node.body.body),
    };
  }

  interface(node: Babel.TSInterfaceDeclaration, holder: Node): Declaration {
    const parents = node.extends ?? [];
    const typed = parents.map((parent) => this.typed(parent));
    return {
      ...this.start('interface', 'interface', node.id.name, holder),
      typeParameters: this.typeParameters(node),
      heritage: clause(
        'extends',
        typed.map(({ type = '' }) => type),
      ),
      bases: parents.flatMap((parent) => basesOf(parent, this.source)),
      members: [
        ...node.body.body.flatMap((each) => this.member(each)),
        ...typed.flatMap(({ members = [] }) => members),
      ],
      nested: typed.flatMap(({ nested = [] }) => nested),
    };
  }

  alias(node: Babel.TSTypeAliasDeclaration, holder: Node): Declaration {
    return {
      ...this.start('type', 'type', node.id.name, holder),
      typeParameters: this.typeParameters(node),
      ...this.typed(node.typeAnnotation),
      bases: basesOf(node.typeAnnotation, this.source),
    };
  }

  enum(node: Babel.TSEnumDeclaration, holder: Node): Declaration {
    const members = node.members.map((member) => ({
      ...this.start('member', '', plainKey(member.id) ?? '', member),
      value: member.initializer ? this.source.shortValue(member.initializer) : undefined,
    }));
    return { ...this.start('enum', node.const ? 'const enum' : 'enum', node.id.name, holder), members };
  }

  /** A name with a value. If that is a function or a class and no type is written, it is declared as one. */
  variable(start: Declaration, holder: Node, given?: Node | null, annotation?: Node | null): Declaration[] {
    const type = typeIn(annotation) ?? assertedType(given);
    if (type) return [withCommentTypes({ ...start, ...this.typed(type), value: this.literal(given) })];
    const value = given ? bare(given) : undefined;
    const isMember = start.kind === 'property';
    const hasType = tagOf(start.comment, 'type') !== undefined;
    if (value?.type === 'ClassExpression' && !isMember) return [this.class(start.name, value, holder)];
    if ((value?.type === 'FunctionExpression' || value?.type === 'ArrowFunctionExpression') && !hasType) {
      if (!isMember) return this.function(start.name, value, holder);
      const keywords = words(start.keywords.replace('readonly', '').trim(), value.async && 'async');
      return this.callable({ ...start, kind: 'method', keywords }, value, holder);
    }
    const objects = [value, ...assignedObjects(value)].filter((each) => each?.type === 'ObjectExpression');
    const properties = objects.flatMap((object) => object.properties);
    const members = objects.length > 0 ? properties.flatMap((property) => this.member(property)) : undefined;
    const sameAs = hasType ? undefined : dottedName(value);
    return [withCommentTypes({ ...start, members, sameAs, value: this.literal(value) })];
  }

  /** A member of a class, an interface, an object type or an object. Private ones give nothing. */
  member(node: Node): Declaration[] {
    if (node.type === 'TSCallSignatureDeclaration' || node.type === 'TSConstructSignatureDeclaration') {
      const isCall = node.type === 'TSCallSignatureDeclaration';
      const start = isCall ? this.start('method', '', '()', node) : this.start('constructor', 'new', 'new', node);
      return this.callable({ ...start, isNameless: true }, node, node);
    }
    if (node.type === 'TSIndexSignature') {
      const [key] = node.parameters.map((parameter) => this.parameter(parameter));
      const start = this.start('property', modifiersOf(node), `[${key?.name}: ${key?.type}]`, node);
      return this.variable(start, node, undefined, node.typeAnnotation);
    }
    if (!('key' in node) || node.key.type === 'PrivateName' || isPrivate(node)) return [];
    const name = plainKey(node.key, 'computed' in node && node.computed) ?? `[${this.source.shortValue(node.key)}]`;
    const start = this.start('property', modifiersOf(node), name, node);
    if ('optional' in node && node.optional) start.isOptional = true;
    if (!('kind' in node) || !isCallable(node)) {
      const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
      return this.variable(start, node, 'value' in node ? (node.value as Node | null) : undefined, annotation);
    }
    if (node.kind === 'get' || node.kind === 'set') {
      const [accessor = start] = this.callable({ ...start, keywords: words(start.keywords, node.kind) }, node, node);
      const type = accessor.type ?? (node.kind === 'get' ? tagOf(start.comment, 'type')?.type : undefined);
      return [{ ...accessor, type, isImplementation: false }];
    }
    return this.callable({ ...start, kind: node.kind === 'constructor' ? 'constructor' : 'method' }, node, node);
  }

  /** The properties that a constructor's `this.name = …` makes. A `_name` with no description is private. */
  assignedProperties(body: Node): Declaration[] {
    return (body.type === 'BlockStatement' ? body.body : []).flatMap((statement) => {
      if (statement.type !== 'ExpressionStatement') return [];
      const { expression } = statement;
      const [left, right] = expression.type === 'AssignmentExpression' ? [expression.left, expression.right] : [];
      const name = /^this\.([^.]+)$/.exec(dottedName(left ?? expression) ?? '')?.[1];
      if (name === undefined) return [];
      const start = this.start('property', '', name, statement);
      if (name.startsWith('_') && !start.comment?.text) return [];
      return this.variable(start, statement, right).map((each) => ({ ...each, sameAs: undefined }));
    });
  }

  private classMembers(nodes: Node[]): Declaration[] {
    const members = nodes.flatMap((node) => this.member(node));
    const constructor = nodes.find((node) => node.type === 'ClassMethod' && node.kind === 'constructor');
    if (constructor?.type !== 'ClassMethod') return members;
    const tags = tagsOf(this.source.commentOf(constructor), 'param');
    const fromParameters = constructor.params.flatMap((node): Declaration[] => {
      if (node.type !== 'TSParameterProperty' || isPrivate(node)) return [];
      const { name, type, isOptional } = this.parameter(node);
      const start = this.start('property', modifiersOf(node), name, node);
      const tag = tags.find((each) => each.name === name);
      const comment = start.comment ?? (tag && { text: tag.text, line: tag.line, tags: [] });
      return [{ ...start, type, isOptional, comment }];
    });
    const declared = new Set(nodes.map((node) => ('key' in node ? plainKey(node.key) : undefined)));
    const assigned = this.isTypeScript ? [] : this.assignedProperties(constructor.body);
    return [...members, ...fromParameters, ...assigned.filter(({ name }) => !declared.has(name))];
  }

  private callable(start: Declaration, node: Callable | CallType, holder: Node): Declaration[] {
    const returns = typeIn('params' in node ? node.returnType : node.typeAnnotation);
    const declaration = withCommentTypes({
      ...start,
      comment: start.comment && this.withoutHiddenParameters(start.comment, node),
      typeParameters:
        this.typeParameters(node) ?? (this.isTypeScript ? undefined : typeParametersOfComment(start.comment)),
      parameters: this.parameters(node),
      type: returns && this.source.written(returns),
      nested: this.nested(returns),
      isImplementation: 'body' in node,
    });
    return withOverloads(declaration, this.source.commentsBefore(holder));
  }

  private parameters(node: Callable | CallType): Parameter[] {
    return parameterNodes(node)
      .map((each) => this.parameter(each))
      .filter(({ comment }) => !hides(comment));
  }

  private withoutHiddenParameters(comment: DocComment, node: Callable | CallType): DocComment {
    const hidden = parameterNodes(node).filter((each) => hides(this.source.commentOf(each)));
    const names = new Set(hidden.map((each) => this.parameter(each).name));
    const tags = comment.tags.filter(({ tag, name = '' }) => tag !== 'param' || !names.has(name.replace(/\..*/, '')));
    return { ...comment, tags };
  }

  private parameter(holder: Node): Parameter {
    const whole = holder.type === 'TSParameterProperty' ? holder.parameter : holder;
    const node = whole.type === 'AssignmentPattern' ? whole.left : whole;
    const annotation = typeIn('typeAnnotation' in node ? node.typeAnnotation : undefined);
    const comment = this.source.commentOf(holder);
    const { type, members } = annotation ? this.typed(annotation) : ({} as Partial<Declaration>);
    return {
      name: patternText(node),
      type: type ?? tagOf(comment, 'type')?.type,
      default: whole.type === 'AssignmentPattern' ? (this.source.shortValue(whole.right) ?? '…') : undefined,
      isOptional: ('optional' in node && !!node.optional) || undefined,
      isRest: node.type === 'RestElement' || undefined,
      comment: holder.type === 'TSParameterProperty' || comment?.text || hides(comment) ? comment : undefined,
      members,
      nested: this.nested(annotation, annotation && objectTypesOf(annotation)),
    };
  }

  /** A type's text, and what is said of its parts. */
  private typed(node: Node): Pick<Declaration, 'type' | 'members' | 'nested' | 'choices' | 'typeCall'> {
    const objects = objectTypesOf(node);
    const long = objects.filter((object) => this.source.written(object).split('\n').length > LONGEST_OBJECT_TYPE);
    const folds = long.map((object) => cutOf(object, '{ … }'));
    const choices = node.type === 'TSUnionType' ? this.choices(node) : undefined;
    return {
      type: this.source.written(node, folds),
      members:
        objects.length > 0 ? objects.flatMap(({ members }) => members.flatMap((m) => this.member(m))) : undefined,
      nested: choices ? undefined : this.nested(node.type === 'TSFunctionType' ? node.typeAnnotation : node, objects),
      choices,
      typeCall: node.type === 'TSFunctionType' ? this.parameters(node) : undefined,
    };
  }

  /** A type is shown without its comments, so those of the members within it must be kept. */
  private nested(type: Node | null | undefined, except: Node[] = []): Declaration[] | undefined {
    if (!type || !this.source.hasComments(type)) return undefined;
    const objects = objectTypesWithin(type).filter((each) => !except.includes(each) && this.source.hasComments(each));
    return objects.length > 0 ? objects.flatMap(({ members }) => members.flatMap((m) => this.member(m))) : undefined;
  }

  private choices(union: Babel.TSUnionType): Parameter[] | undefined {
    const choices = union.types
      .map((branch) => ({ name: '', comment: this.source.commentOfBranch(branch), ...this.typed(branch) }))
      .filter(({ comment }) => !hides(comment));
    const isSaid = ({ comment }: { comment?: DocComment }): boolean => comment !== undefined;
    return choices.some((choice) => isSaid(choice) || choice.members?.some(isSaid) || choice.nested)
      ? choices
      : undefined;
  }

  private typeParameters({ typeParameters: list }: { typeParameters?: Node | null }): TypeParameter[] | undefined {
    if (list?.type !== 'TSTypeParameterDeclaration') return undefined;
    return list.params.map((node) => ({
      name: node.name,
      code: this.source.written(node),
      default: node.default ? this.source.written(node.default) : undefined,
    }));
  }

  private literal(node: Node | null | undefined): string | undefined {
    const value = node && bare(node);
    if (!value) return undefined;
    if (value.type === 'NewExpression' || value.type === 'CallExpression') return this.call(value);
    const inner = value.type === 'UnaryExpression' ? value.argument : value;
    const isList = value.type === 'ArrayExpression' && value.elements.every((each) => each?.type.endsWith('Literal'));
    return isList || inner.type.endsWith('Literal') ? this.source.shortValue(value) : undefined;
  }

  /** `new Map<string, Pot>()` and `forwardRef<Door, DoorProps>(…)` say what a value is. Other calls do not. */
  private call(node: Babel.NewExpression | Babel.CallExpression): string | undefined {
    const callee = dottedName(node.callee);
    const typeArguments = node.typeParameters ? this.source.shortValue(node.typeParameters) : undefined;
    const isNew = node.type === 'NewExpression';
    if (callee === undefined || (!isNew && typeArguments === undefined)) return undefined;
    return `${isNew ? 'new ' : ''}${callee}${typeArguments ?? ''}(${node.arguments.length > 0 ? '…' : ''})`;
  }
}

function parameterNodes(node: Callable | CallType): Node[] {
  return 'params' in node ? node.params : node.parameters;
}

function clause(word: string, names: string[]): string {
  return names.length > 0 ? ` ${word} ${names.join(', ')}` : '';
}

function words(...list: (string | false | null | undefined)[]): string {
  return list.filter(Boolean).join(' ');
}

function modifiersOf(node: Node): string {
  const flags = node as Partial<Record<'static' | 'abstract' | 'readonly' | 'async', boolean>>;
  const present = (['static', 'abstract', 'readonly', 'async'] as const).filter((word) => flags[word]);
  return words('accessibility' in node && node.accessibility === 'protected' && 'protected', ...present);
}

function isPrivate(node: Node): boolean {
  return 'accessibility' in node && node.accessibility === 'private';
}

function isCallable(node: Node): node is Callable | CallType {
  return 'params' in node || 'parameters' in node;
}

function typeIn(annotation: Node | null | undefined): Node | undefined {
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

/** The `T` of `value as T`. */
function assertedType(node: Node | null | undefined): Node | undefined {
  if (node?.type !== 'TSAsExpression' && node?.type !== 'TSTypeAssertion') return undefined;
  const type = node.typeAnnotation;
  return type.type === 'TSTypeReference' && dottedName(type.typeName) === 'const' ? undefined : type;
}

/** A value without the wrappers that do not change it. */
export function bare(node: Node): Node {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' || node.type === 'TSNonNullExpression') {
    return bare(node.expression);
  }
  const isFrozen = node.type === 'CallExpression' && dottedName(node.callee) === 'Object.freeze';
  return isFrozen && node.arguments[0] ? bare(node.arguments[0]) : node;
}

/** The arguments of `Object.assign(…)`. Any other value has none. */
export function assignedObjects(node: Node | undefined): Node[] {
  return node?.type === 'CallExpression' && dottedName(node.callee) === 'Object.assign' ? node.arguments : [];
}

/** A parameter's name, or its pattern as a caller sees it: with no defaults and no local names. */
function patternText(node: Node | null): string {
  switch (node?.type) {
    case 'Identifier':
      return node.name;
    case 'RestElement':
      return patternText(node.argument);
    case 'AssignmentPattern':
      return patternText(node.left);
    case 'ArrayPattern':
      return `[${node.elements.map(patternText).join(', ')}]`;
    case 'ObjectPattern': {
      const keys = node.properties.map((each) =>
        each.type === 'RestElement' ? `...${patternText(each)}` : (plainKey(each.key, each.computed) ?? '…'),
      );
      return `{ ${keys.join(', ')} }`;
    }
    default:
      return '';
  }
}
