import { hasClass, type Element, type Node } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';

const MAX_LENGTH = 300;

/** The first paragraph that says something: not one of badges or links alone, nor one in a callout or a list. */
export function firstParagraph(parent: Element): string {
  for (const node of parent.children) {
    if (node.type !== 'element') continue;
    if (node.tag === 'p' && node.children.some(isProse)) return shorten(plainText(node));
    const inside = holdsProse(node) && firstParagraph(node);
    if (inside) return inside;
  }
  return '';
}

function holdsProse(element: Element): boolean {
  if (element.origin === 'raw') return /^(?:div|center|section|header)$/.test(element.tag);
  // A symbol's own text counts, but not its titled parts, such as its examples.
  const isSymbolText = hasClass(element, 'zp-api-text') && !hasClass(element.children[0], 'zp-api-label');
  return isSymbolText || ['zp-api', 'zp-api-columns', 'zp-api-main'].some((name) => hasClass(element, name));
}

function isProse(node: Node): boolean {
  if (node.type === 'element') return node.tag !== 'a' && !node.isControl && node.children.some(isProse);
  return node.type === 'text' && /[\p{L}\p{N}]/u.test(node.text);
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const space = text.lastIndexOf(' ', MAX_LENGTH - 1);
  const cut = text.slice(0, space > MAX_LENGTH / 2 ? space : MAX_LENGTH - 1);
  return `${cut.replace(/[\ud800-\udbff]$/, '')}…`;
}
