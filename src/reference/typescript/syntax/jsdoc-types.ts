// In JavaScript, comments say what TypeScript says in code. This turns them into the same declarations.

import { tagOf, tagsOf } from './comment.js';
import type { Base, Declaration, DocComment, Link, Parameter, Tag, TypeParameter } from './outline.js';

/** Fills in the types that the code leaves out and its comment gives. */
export function withCommentTypes(declaration: Declaration): Declaration {
  const { comment, parameters } = declaration;
  if (!comment) return declaration;
  const typed = { ...declaration };
  const tags = topLevel(tagsOf(comment, 'param'));
  typed.type ??= tagOf(comment, parameters ? 'returns' : 'type')?.type;
  if (parameters?.length === 0 && declaration.isImplementation && tags.every(({ type }) => type)) {
    // The function reads `arguments`.
    typed.parameters = tags.map(parameterOf);
  } else if (parameters) {
    typed.parameters = parameters.map((parameter, index) => {
      const tag = tagOfParameter(parameters, index, tags);
      if (parameter.type !== undefined || tag?.type === undefined) return parameter;
      const { type, isOptional, isRest } = parameterOf(tag);
      return { ...parameter, type, isOptional: parameter.isOptional || isOptional, isRest: parameter.isRest || isRest };
    });
  }
  return typed;
}

/** A destructured parameter has no name, so it takes the tag at its position, if no other parameter has that. */
export function tagOfParameter(parameters: Parameter[], index: number, tags: Tag[]): Tag | undefined {
  const name = parameters[index]?.name ?? '';
  if (!/^[{[]/.test(name)) return tags.find((tag) => tag.name === name);
  const unclaimed = tags.filter((tag) => !parameters.some((parameter) => parameter.name === tag.name));
  return unclaimed[parameters.slice(0, index).filter((parameter) => /^[{[]/.test(parameter.name)).length];
}

/** Leaves out the tags of a parameter's properties, such as `options.cone`. */
export function topLevel(tags: Tag[]): Tag[] {
  return tags.filter(({ name }) => name && !name.includes('.'));
}

function parameterOf({ name = '', type, isOptional }: Tag): Parameter {
  if (!type?.startsWith('...')) return { name, type, isOptional };
  const element = type.slice(3);
  return { name, type: /^(?!\(.*\)$).*[\s|]/s.test(element) ? `(${element})[]` : `${element}[]`, isRest: true };
}

export function typeParametersOfComment(comment: DocComment | undefined): TypeParameter[] | undefined {
  const found = tagsOf(comment, 'template').flatMap(({ name = '', type, default: value }) =>
    name.split(/,\s*/).map((each, index) => ({
      name: each,
      code: `${each}${type && index === 0 ? ` extends ${type}` : ''}${value ? ` = ${value}` : ''}`,
      default: value,
    })),
  );
  return found.length > 0 ? found : undefined;
}

/** A function, after the signatures that `@overload` comments give it. */
export function withOverloads(declaration: Declaration, comments: DocComment[]): Declaration[] {
  const implementation = { ...declaration };
  const overloads = comments.flatMap((whole) => {
    const { own, rest } = overloadsIn(whole);
    // A comment with several overloads describes the function too. Otherwise it is all about its one.
    const isOfFunction = own.length > 1 || tagOf(rest, 'param') !== undefined;
    if (own.length > 0 && isOfFunction) implementation.comment ??= rest;
    return own.map((tags): Declaration => {
      const said = { text: tags[0]?.text ?? '', line: tags[0]?.line ?? whole.line, tags };
      const list = tags.map(({ type }) => type).join(' ');
      const isUsed = ({ name }: TypeParameter): boolean => list.split(/[^\w$]+/).includes(name);
      const typeParameters = typeParametersOfComment(whole)?.filter((each) => !isOfFunction || isUsed(each));
      return {
        ...declaration,
        comment: isOfFunction ? (tags.some(({ text }) => text) ? said : undefined) : splitAt(whole, ['overload'])[0],
        isImplementation: false,
        typeParameters,
        parameters: topLevel(tagsOf(said, 'param')).map(parameterOf),
        type: tagOf(said, 'returns')?.type,
      };
    });
  });
  return [...overloads, implementation];
}

/** The tags of each overload, which ends with its `@returns`, and the comment without them. */
function overloadsIn(comment: DocComment): { own: Tag[][]; rest: DocComment } {
  const own: Tag[][] = [];
  const rest: Tag[] = [];
  let current = rest;
  for (const tag of comment.tags) {
    if (tag.tag === 'overload') own.push((current = []));
    current.push(tag);
    if (tag.tag === 'returns') current = rest;
  }
  return { own, rest: { ...comment, tags: rest } };
}

/** One comment for each of these tags, with the tags that follow it. The first also has what precedes it. */
function splitAt(comment: DocComment, names: string[]): DocComment[] {
  const starts = comment.tags.flatMap(({ tag }, index) => (names.includes(tag) ? [index] : []));
  return starts.map((start, index) => {
    const tags = comment.tags.slice(index === 0 ? 0 : start, starts[index + 1]);
    const own = comment.tags[start] ?? comment;
    const text = [index === 0 ? comment.text : '', own.text].filter(Boolean).join('\n\n');
    return { text, line: index === 0 && comment.text ? comment.line : own.line, tags };
  });
}

/** The types that a comment defines with `@typedef` and `@callback`. */
export function typesDefinedBy(whole: DocComment): Declaration[] {
  return splitAt(whole, ['typedef', 'callback']).flatMap((comment): Declaration[] => {
    const tag = tagOf(comment, 'typedef', 'callback');
    if (!tag?.name) return [];
    const alias: Declaration = {
      kind: 'type',
      keywords: 'type',
      name: tag.name,
      line: tag.line,
      lastLine: comment.tags.at(-1)?.line ?? tag.line,
      comment: { ...comment, tags: comment.tags.filter((each) => each.tag !== 'property') },
      typeParameters: typeParametersOfComment(comment),
    };
    if (tag.tag === 'callback') {
      const typeCall = topLevel(tagsOf(comment, 'param')).map(parameterOf);
      const list = typeCall.map(parameterText).join(', ');
      const returns = tagOf(comment, 'returns')?.type;
      return [{ ...alias, typeCall, type: `(${list}) => ${returns ?? '…'}` }];
    }
    const properties = tagsOf(comment, 'property');
    const type = tag.type ?? tagOf(comment, 'type')?.type;
    if (properties.length > 0) return [{ ...alias, type: '{ … }', members: propertiesOf(properties, '') }];
    const isRenaming = type !== undefined && /^import\([^)]*\)[\w$.]*$/.test(type);
    return [{ ...alias, type, sameAs: isRenaming ? type : undefined }];
  });
}

function propertiesOf(tags: Tag[], prefix: string): Declaration[] {
  return tags
    .filter(({ name }) => name?.startsWith(prefix) && !name.includes('.', prefix.length))
    .map(({ name = '', line, text, type, isOptional, default: value }) => ({
      kind: 'property',
      keywords: '',
      name: name.slice(prefix.length),
      line,
      lastLine: line,
      comment: { line, text, tags: [] },
      type,
      isOptional,
      value,
      members: propertiesOf(tags, `${name}.`),
    }));
}

export function parameterText({ name, type, isRest, isOptional, default: value }: Parameter): string {
  const mark = isOptional && value === undefined ? '?' : '';
  return `${isRest ? '...' : ''}${name}${mark}${type ? `: ${type}` : ''}${value === undefined ? '' : ` = ${value}`}`;
}

/** What `@import { A, B as C } from './a.js'` brings into the file. */
export function importsOfComment(comment: DocComment): Link[] {
  return tagsOf(comment, 'import').flatMap(({ text, line }) => {
    const [, clause = '', from] = /^([^'"]*)\bfrom\s*['"]([^'"]+)/.exec(text) ?? [];
    const [outside = '', inside = ''] = clause.split(/[{}]/);
    const links = (list: string, nameOf: (written: string) => string): Link[] =>
      list.split(',').flatMap((item) => {
        const [written = '', as = written] = item.trim().split(/\s+as\s+/);
        return as ? [{ as, target: { name: nameOf(written), from, line } }] : [];
      });
    return [...links(outside, (written) => (written === '*' ? '' : 'default')), ...links(inside, String)];
  });
}

/** The type that `@extends` or `@implements` names. */
export function baseOfTag({ type, text }: Tag): Base {
  return { name: (type ?? text).replace(/\.?<[^]*|\s[^]*/, ''), typeArguments: [] };
}
