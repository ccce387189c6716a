import type { Scalar } from '../../core/json.js';

// The syntax tree of a ZeroPress template.

export type Operand = { path: string[] } | { value: Scalar };

export type Comparison = 'eq' | 'neq' | 'in' | 'starts_with';

export interface Condition {
  test: 'truthy' | Comparison;
  operands: Operand[];
}

/** The branch of `{{#else}}` has no condition. */
export interface Branch {
  condition?: Condition;
  body: Node[];
}

export type Leaf =
  | { kind: 'text'; text: string }
  | { kind: 'value'; path: string[] }
  | { kind: 'menu'; name: string }
  | { kind: 'slot'; name: string; line: number }
  | { kind: 'partial'; name: string; values: [string, Operand][]; line: number };

export type Node =
  Leaf | { kind: 'if'; branches: Branch[] } | { kind: 'for'; name: string; path: string[]; body: Node[] };

export const CONTENT_SLOT = 'content';

export function partialPath(name: string): string {
  return `partials/${name}.html`;
}

/** Every node, at any depth. */
export function flatten(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'if') return [node, ...node.branches.flatMap(({ body }) => flatten(body))];
    return node.kind === 'for' ? [node, ...flatten(node.body)] : node;
  });
}
