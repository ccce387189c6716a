import type { AnyNode, CallExpression, MemberExpression, ObjectExpression, TemplateLiteral } from 'acorn';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { countOutput } from '../counting.js';
import { importedValue } from './imported-files.js';
import { exportsOf } from './modules.js';
import { propsOf, scopeOf, type Import } from './scope.js';

/** Undefined is a value that only running the code would give. */
type Value = JsonValue | undefined;
type Read = (node: AnyNode | null | undefined) => Value;

/** The value of a literal, or of a name that stands for one. No code is run. */
export function literalValue(node: AnyNode | null | undefined, place: SourceLine, page: PageState, depth = 0): Value {
  if (!node || depth > LIMITS.dataDepth) return undefined;
  const read: Read = (inner) => literalValue(inner, place, page, depth + 1);
  switch (node.type) {
    case 'Literal':
      return node.regex || node.bigint ? undefined : (node.value as JsonValue);
    case 'TemplateLiteral':
      return templateValue(node, read, page);
    case 'ParenthesizedExpression':
      return read(node.expression);
    case 'UnaryExpression': {
      const value = node.operator === '-' ? read(node.argument) : undefined;
      return typeof value === 'number' ? -value : undefined;
    }
    case 'ArrayExpression':
      return node.elements.map((item) => read(item) ?? null);
    case 'ObjectExpression':
      return objectValue(node, read);
    case 'Identifier':
      return namedValue(node.name, place, page);
    case 'MemberExpression':
      return memberValue(node, read);
    case 'CallExpression':
      return fileValue(node, read, place, page);
    default:
      return undefined;
  }
}

export function isWords(value: Value): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

function templateValue({ quasis, expressions }: TemplateLiteral, read: Read, page: PageState): Value {
  const values = expressions.map(read);
  if (!values.every(isWords)) return undefined;
  for (const value of values) countOutput(page, String(value).length);
  return quasis.map(({ value }, index) => `${value.cooked ?? value.raw}${values[index] ?? ''}`).join('');
}

function objectValue({ properties }: ObjectExpression, read: Read): JsonObject {
  const entries: [string, JsonValue][] = [];
  for (const property of properties) {
    if (property.type !== 'Property') continue;
    const key = property.key.type === 'Identifier' && !property.computed ? property.key.name : read(property.key);
    const value = read(property.value);
    if (isWords(key) && value !== undefined) entries.push([String(key), value]);
  }
  return Object.fromEntries(entries);
}

function namedValue(name: string, place: SourceLine, page: PageState): Value {
  const { constants, imports } = scopeOf(place.file, page);
  const imported = imports.get(name);
  if (imported) return importedName(imported, page);
  if (constants.has(name)) return constants.get(name);
  if (name === 'props') return propsOf(page).at(-1);
  return name === 'frontMatter' || name === 'frontmatter' ? page.frontMatter : undefined;
}

function importedName({ from, name, place }: Import, page: PageState): Value {
  const file = name === 'default' ? importedValue(from, place, page) : undefined;
  return file ?? exportsOf(from, place, page, literalValue)?.get(name);
}

function memberValue({ object, property, computed }: MemberExpression, read: Read): Value {
  const owner = read(object);
  const key = property.type === 'Identifier' && !computed ? property.name : read(property);
  // A bundler wraps an imported file's address in an object.
  if (typeof owner === 'string') return key === 'default' || key === 'src' ? owner : undefined;
  if (Array.isArray(owner)) return typeof key === 'number' ? owner[key] : undefined;
  return isJsonObject(owner) && isWords(key) && Object.hasOwn(owner, key) ? owner[key] : undefined;
}

/** `require('./shelf.png')` and `useBaseUrl('img/shelf.png')` only name a file. */
function fileValue(
  { callee, arguments: [first] }: CallExpression,
  read: Read,
  place: SourceLine,
  page: PageState,
): Value {
  if (callee.type !== 'Identifier' || !/^(?:require|useBaseUrl)$/.test(callee.name)) return undefined;
  const path = read(first);
  if (typeof path !== 'string') return undefined;
  if (callee.name === 'require') return importedValue(path, place, page);
  return /^(?:[a-z]+:|[/#])/i.test(path) ? path : `/${path}`;
}
