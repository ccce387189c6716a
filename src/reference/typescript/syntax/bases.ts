// The types from which a class, an interface or an alias takes members, as far as that is plain without a compiler.

import type { Node, TSTypeLiteral } from '@babel/types';
import type { Base, TypeArgument } from './outline.js';
import { childrenOf, dottedName, plainKey, type SourceText } from './source-text.js';

/** The compiler's own types that pass on the members of their first argument. */
const WRAPPERS = new Set(['Omit', 'Pick', 'Partial', 'Required', 'Readonly']);

export function basesOf(type: Node, source: SourceText): Base[] {
  return partsOf(type).flatMap((node) => {
    if (node.type === 'TSTypeReference') return basesNamed(node.typeName, node.typeParameters, source);
    if (node.type === 'TSExpressionWithTypeArguments') return basesNamed(node.expression, node.typeParameters, source);
    if (node.type !== 'TSMappedType' || node.nameType || node.optional) return [];
    // `{ [K in keyof T]: T[K] }` is how packages make an editor spell a type out.
    const [, copied] = /^\{\s*\[(?:\w+) in keyof (\w+)\]: \1\[\w+\];?\s*\}$/.exec(source.written(node)) ?? [];
    return copied === undefined ? [] : [{ name: copied, typeArguments: [] }];
  });
}

export function basesNamed(id: Node | null | undefined, list: Node | null | undefined, source: SourceText): Base[] {
  const name = dottedName(id);
  if (name === undefined) return [];
  const nodes = list?.type === 'TSTypeParameterInstantiation' ? list.params : [];
  const typeArguments = nodes.map((node): TypeArgument => ({
    text: source.written(node),
    bases: basesOf(node, source),
    keys: literalKeys(node),
  }));
  const [wrapped, keys] = typeArguments;
  if (!wrapped || !WRAPPERS.has(name)) return [{ name, typeArguments }];
  return wrapped.bases.map((base) => ({
    ...base,
    ...(keys && { filters: [...(base.filters ?? []), { isKept: name === 'Pick', keys }] }),
    ...((name === 'Partial' || name === 'Required') && { isOptional: name === 'Partial' }),
  }));
}

/** The types that an intersection joins, or the type itself. */
export function partsOf(node: Node): Node[] {
  if (node.type === 'TSParenthesizedType') return partsOf(node.typeAnnotation);
  const isReference = node.type === 'TSTypeReference' || node.type === 'TSExpressionWithTypeArguments';
  const isReadonly = isReference && dottedName('typeName' in node ? node.typeName : node.expression) === 'Readonly';
  const wrapped = isReadonly ? node.typeParameters?.params[0] : undefined;
  if (wrapped) return partsOf(wrapped);
  return node.type === 'TSIntersectionType' ? node.types.flatMap(partsOf) : [node];
}

/** The object types that are written in a type and give it members, also inside a wrapper that only spells it out. */
export function objectTypesOf(type: Node): TSTypeLiteral[] {
  return partsOf(type).flatMap((node) => {
    const isTidier =
      node.type === 'TSTypeReference' && /^(?:Simplify|Prettify|Compute|Expand)$/.test(dottedName(node.typeName) ?? '');
    if (isTidier) return (node.typeParameters?.params ?? []).flatMap(objectTypesOf);
    return node.type === 'TSTypeLiteral' ? [node] : [];
  });
}

/** The outermost object types anywhere in a type. */
export function objectTypesWithin(type: Node): TSTypeLiteral[] {
  return type.type === 'TSTypeLiteral' ? [type] : childrenOf(type).flatMap(objectTypesWithin);
}

function literalKeys(node: Node): string[] | undefined {
  const branches = node.type === 'TSUnionType' ? node.types : [node];
  const keys = branches.flatMap((each) => (each.type === 'TSLiteralType' ? (plainKey(each.literal) ?? []) : []));
  return keys.length === branches.length ? keys : undefined;
}
