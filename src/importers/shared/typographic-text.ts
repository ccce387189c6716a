import type { Node } from '../../markdown/tree/nodes.js';

/** A heading's words after a generator has made dashes of `--` and `---`, which then leave no trace in its id. */
export function typographicText(node: Node, hasDashes = true): string {
  if (node.type === 'text') return hasDashes ? node.text.replace(/-{2,3}/g, '–') : node.text;
  if (node.type === 'markup') return node.idText ?? node.text;
  if (node.type === 'label' || node.isControl) return '';
  return node.children.map((child) => typographicText(child, hasDashes && node.tag !== 'code')).join('');
}

/** Returns a function that numbers each repeat of an id: `a`, `a-1`, `a-2`. */
export function idCounter(): (id: string) => string {
  const counts = new Map<string, number>();
  return (id) => {
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return count === 0 ? id : `${id}-${count}`;
  };
}
