// @ts-expect-error Nunjucks neither exports nor types its parser.
import parser from 'nunjucks/src/parser.js';
import { isJsonObject, type JsonValue } from '../../../core/json.js';
import { asNamespace, OPERATIONS, isTrue, show, Unknown, type Value } from './values.js';

/** A node of Nunjucks' syntax tree. Its parser reads Jinja's expressions, and nothing is compiled or run. */
interface Node {
  typename: string;
  value: JsonValue;
  children: Node[];
  ops: { type: string; expr: Node }[];
  [field: string]: unknown;
}

export interface Scope {
  get(name: string): Value;
  /** Calls a macro of the template. Undefined if there is none of that name. */
  call(name: string, values: Value[], named: Record<string, Value>): string | undefined;
}

const CONSTANTS = new Map<unknown, JsonValue>([
  ['True', true],
  ['False', false],
  ['None', null],
]);

/** Python's `[1:3]`, which the parser does not know. */
const SLICE = /(?<=[\w)\]])\[ ?(-?\w*) ?: ?(-?\w*) ?\]/g;
const sliceCall = (_: string, start: string, end: string): string => `.between(${start || 0}, ${end || 'none'})`;

/** Throws an Unknown for what only Python could tell, and a SyntaxError for what is not Jinja. */
export function evaluate(code: string, scope: Scope): Value {
  let node: Node | undefined;
  try {
    node = (parser.parse(`{{ ${code.replace(SLICE, sliceCall)} }}`) as Node).children[0]?.children[0];
  } catch {
    throw new SyntaxError(code);
  }
  return valueOf(node, scope);
}

function valueOf(found: unknown, scope: Scope): Value {
  const node = found as Node | null | undefined;
  if (!node) return undefined;
  const part = (field: string): Value => valueOf(node[field], scope);
  switch (node.typename) {
    case 'Literal':
      if (node.value instanceof RegExp) throw new SyntaxError();
      return node.value;
    case 'Symbol':
      return CONSTANTS.has(node.value) ? CONSTANTS.get(node.value) : scope.get(String(node.value));
    case 'Group':
    case 'Array': {
      const values = node.children.map((child) => valueOf(child, scope));
      return node.typename === 'Group' && values.length === 1 ? values[0] : values.map((value) => value ?? null);
    }
    case 'Dict':
    case 'KeywordArgs':
      return Object.fromEntries(
        node.children.map((pair) => [String((pair.key as Node).value), valueOf(pair.value, scope) ?? null]),
      );
    case 'LookupVal':
      return lookUp(part('target'), part('val'));
    case 'Not':
      return !isTrue(part('target'));
    case 'Neg':
      return -Number(part('target'));
    case 'And':
    case 'Or': {
      const left = part('left');
      return isTrue(left) === (node.typename === 'And') ? part('right') : left;
    }
    case 'InlineIf':
      return isTrue(part('cond')) ? part('body') : (part('else_') ?? '');
    case 'Compare':
      return node.ops.every(({ type, expr }, index) =>
        apply(type, [valueOf(node.ops[index - 1]?.expr ?? node.expr, scope), valueOf(expr, scope)]),
      );
    case 'Is':
      return apply(`is ${String((node.right as Node).value)}`, [part('left')]);
    case 'Filter':
    case 'FunCall':
      return call(node, scope);
    default:
      return apply(node.typename, [part('left'), part('right')]);
  }
}

function lookUp(target: Value, key: Value): Value {
  if (Array.isArray(target)) return typeof key === 'number' ? target.at(key) : undefined;
  return isJsonObject(target) && Object.hasOwn(target, show(key)) ? target[show(key)] : undefined;
}

/** A filter, a method and a function differ only in where their first argument is written. */
function call(node: Node, scope: Scope): Value {
  const callee = node.name as Node;
  const written = (node.args as Node).children;
  const values = written.filter(({ typename }) => typename !== 'KeywordArgs').map((child) => valueOf(child, scope));
  const isMethod = callee.typename === 'LookupVal';
  const name = show(isMethod ? valueOf(callee.val, scope) : callee.value);
  const owner = isMethod ? valueOf(callee.target, scope) : undefined;
  const named = valueOf(
    written.find(({ typename }) => typename === 'KeywordArgs'),
    scope,
  );
  // The filters that take a named argument have it first, as `indent(width=4)` does.
  if (node.typename === 'Filter') return apply(name, [...values, ...Object.values(named ?? {})]);
  if (owner !== undefined || (isMethod && OPERATIONS.has(name))) return apply(name, [owner, ...values]);

  // What is left is a macro, perhaps by the name that its file was imported as.
  if (name === 'namespace' || name === 'dict') return asNamespace(isJsonObject(named) ? named : {});
  if (name === 'range') return apply(name, values);
  const result = scope.call(name, values, isJsonObject(named) ? named : {});
  if (result === undefined) throw new Unknown(`The macro ${name}()`);
  return result;
}

function apply(name: string, values: Value[]): Value {
  const operation = OPERATIONS.get(name);
  if (!operation) throw new Unknown(`Jinja's "${name}"`);
  const isAboutAbsence = /^(?:is |default$|d$|[=!]=$)/.test(name);
  return values[0] === undefined && !isAboutAbsence ? undefined : operation(...values);
}
