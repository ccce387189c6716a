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
    collectEdits(parse(script, { ecmaVersion: 'latest', preserveParens: true, ...options }), script, edits);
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
function collectEdits(node: AnyNode, script: string, edits: Edit[]): void {
  const [opening, ...closing] = editsFor(node, script);
  if (opening) edits.push(opening);
  for (const child of Object.values(node).flat() as (AnyNode | null)[]) {
    if (typeof child?.type === 'string') collectEdits(child, script, edits);
  }
  edits.push(...closing);
}

function editsFor(node: AnyNode, script: string): Edit[] {
  const close = (at: number, text = ')'): Edit => ({ at, text });
  const choice = (condition: AnyNode): Edit[] => [
    { at: node.start, text: ' __if.either(__if.doubt(' },
    close(condition.end, ') ?? (__if.known()'),
    close(node.end, '))'),
  ];
  if (node.type === 'ConditionalExpression') return choice(node.test);
  if (node.type === 'LogicalExpression' && node.operator === '&&') return choice(node.left);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    return [{ at: node.start, text: ' __if.not(', removed: 1 }, close(node.end)];
  }
  if (node.type === 'BinaryExpression' && COMPARISONS.has(node.operator)) {
    const { operator, left } = node;
    return [
      { at: node.start, text: ` __if.compare((a, b) => a ${operator} b, ` },
      { at: script.indexOf(operator, left.end), text: ',', removed: operator.length },
      close(node.end),
    ];
  }
  const test = /^(?:If|While|DoWhile|For)Statement$/.test(node.type) && 'test' in node ? node.test : undefined;
  return test ? [{ at: test.start, text: '__if.holds((' }, close(test.end, '))')] : [];
}
