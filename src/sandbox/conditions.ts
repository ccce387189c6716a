// A stand-in is an object, so JavaScript takes it for true, and a config would choose one of two values on no grounds.
// Conditions are therefore routed through the functions of `guest/conditions.ts`, which pass the doubt on.
import { parse, type AnyNode } from 'acorn';

const COMPARISONS = new Set(['===', '!==', '==', '!=', '<', '>', '<=', '>=']);

/** Text to put at an offset, in place of `removed` characters. */
interface Edit {
  at: number;
  text: string;
  removed?: number;
}

/** No line moves. A script that cannot be parsed is returned as it is, for QuickJS to name the fault. */
export function routeConditions(script: string): string {
  const edits: Edit[] = [];
  try {
    const options = {
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    };
    collectEdits(parse(script, { ecmaVersion: 'latest', preserveParens: true, ...options }), script, edits, false);
  } catch {
    return script;
  }
  let result = '';
  let done = 0;
  for (const { at, text, removed = 0 } of edits.sort((a, b) => a.at - b.at)) {
    result += script.slice(done, at) + text;
    done = Math.max(done, at + removed);
  }
  return result + script.slice(done);
}

/** An outer expression opens before the inner ones that start with it, and closes after those that end with it. */
function collectEdits(node: AnyNode, script: string, edits: Edit[], isStatement: boolean): void {
  const [opening, ...closing] = statementEdits(node, script, isStatement) ?? expressionEdits(node, script);
  if (opening) edits.push(opening);
  const holdsStatement =
    node.type === 'ExpressionStatement' || (isStatement && node.type === 'ParenthesizedExpression');
  for (const child of Object.values(node).flat() as (AnyNode | null)[]) {
    if (typeof child?.type === 'string') collectEdits(child, script, edits, holdsStatement);
  }
  edits.push(...closing);
}

/** The edits for code that either runs or does not. `a && b()` is such code where it is a whole statement. */
function statementEdits(node: AnyNode, script: string, isStatement: boolean): Edit[] | undefined {
  const wrap = ({ start, end }: AnyNode, call: string): Edit[] => [
    { at: start, text: ` __if.${call}(` },
    close(end, '))'),
  ];
  const branch = (condition: AnyNode): Edit[] => wrap(condition, `branch(${node.start}, `);
  switch (node.type) {
    case 'IfStatement':
      return branch(node.test);
    case 'ConditionalExpression':
      return isStatement ? branch(node.test) : undefined;
    case 'LogicalExpression':
      return isStatement ? branch(node.left) : undefined;
    case 'SwitchStatement': {
      const labels = node.cases.flatMap(({ test }) =>
        test?.type === 'Literal' && !test.regex ? (test.raw ?? []) : [],
      );
      return wrap(node.discriminant, `among(${node.start}, [${labels.join()}], `);
    }
    case 'WhileStatement':
    case 'DoWhileStatement':
      return wrap(node.test, 'holds(');
    case 'ForStatement':
      if (node.test) return wrap(node.test, 'holds(');
      // QuickJS knows the lines of calls only, so a loop needs one for a time-out to have its place.
      return [{ at: script.indexOf(';', node.init?.end ?? node.start) + 1, text: '__if.holds(true)' }];
    default:
      return undefined;
  }
}

function expressionEdits(node: AnyNode, script: string): Edit[] {
  const choice = (condition: AnyNode, ...values: AnyNode[]): Edit[] => [
    { at: node.start, text: ' __if.either(__if.doubt(' },
    close(condition.end, ') ?? (__if.known()'),
    close(node.end, `), ${JSON.stringify(keysOfAll(values))})`),
  ];
  if (node.type === 'ConditionalExpression') return choice(node.test, node.consequent, node.alternate);
  if (node.type === 'LogicalExpression' && node.operator === '&&') return choice(node.left, node.right);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    return [{ at: node.start, text: ' __if.not(', removed: 1 }, close(node.end)];
  }
  if (node.type === 'ObjectExpression' && node.properties.some((entry) => spreadsEnvironment(entry, script))) {
    return [{ at: node.start, text: ' __if.copyOfEnvironment(' }, close(node.end)];
  }
  if (node.type === 'MemberExpression' && node.computed && node.property.type !== 'Literal') {
    const keys = keysOfAll([node.object.type === 'ParenthesizedExpression' ? node.object.expression : node.object]);
    const table = node.object.type === 'Identifier' ? node.object.name : keys && JSON.stringify(tableOf(keys));
    if (table) return [{ at: node.property.start, text: ` __if.keyIn(${table}, (` }, close(node.property.end, '))')];
  }
  if (node.type === 'BinaryExpression' && COMPARISONS.has(node.operator)) {
    const { operator, left } = node;
    return [
      { at: node.start, text: ` __if.compare((a, b) => a ${operator} b, ` },
      { at: script.indexOf(operator, left.end), text: ',', removed: operator.length },
      close(node.end),
    ];
  }
  return [];
}

function spreadsEnvironment(entry: AnyNode, script: string): boolean {
  return entry.type === 'SpreadElement' && /\benv$/.test(script.slice(entry.start, entry.end));
}

function tableOf(keys: string[]): object {
  return Object.fromEntries(keys.map((key) => [key, true]));
}

function close(at: number, text = ')'): Edit {
  return { at, text };
}

/** The keys of objects that are all written out, or undefined if any of the values is something else. */
function keysOfAll(values: AnyNode[]): string[] | undefined {
  const keys = values.flatMap((value) =>
    value.type === 'ObjectExpression'
      ? value.properties.map((entry) =>
          entry.type === 'Property' && !entry.computed && entry.key.type === 'Identifier' ? entry.key.name : undefined,
        )
      : [undefined],
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}
