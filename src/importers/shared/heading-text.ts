import type { Element, Node } from '../../markdown/tree/nodes.js';

/** The text that a generator makes a heading's id from. `read` gives it for a node, or undefined for the usual text. */
export function headingText(heading: Element, read: (node: Node) => string | undefined): string {
  const textOf = (node: Node): string => {
    const own = read(node);
    if (own !== undefined) return own;
    if (node.type === 'element') return node.isControl ? '' : node.children.map(textOf).join('');
    return node.type === 'label' ? '' : node.text;
  };
  return heading.children.map(textOf).join('');
}
