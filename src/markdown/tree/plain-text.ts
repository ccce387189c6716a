import type { Node } from './nodes.js';
import { BLOCK_TAGS, TABLE_PARTS } from './tags.js';

export function separatesWords(tag: string): boolean {
  return BLOCK_TAGS.has(tag) || TABLE_PARTS.has(tag) || tag === 'br';
}

export function collapseSpace(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** What a reader sees, on one line. With `withImages`, an image counts as its alt text. */
export function plainText(node: Node, withImages = false): string {
  return collapseSpace(textOf(node, withImages));
}

function textOf(node: Node, withImages: boolean): string {
  if (node.type !== 'element') return node.type === 'label' ? '' : node.text;
  if (node.isControl) return '';
  if (node.tag === 'img') return withImages ? (node.attributes.alt ?? '') : '';
  let result = '';
  for (const child of node.children) result += textOf(child, withImages);
  return separatesWords(node.tag) ? ` ${result} ` : result;
}

/** The words from which a heading's id is made: white space is kept, and an emoji counts as its `:name:`. */
export function idText(node: Node): string {
  if (node.type === 'element') return node.idText ?? (node.isControl ? '' : node.children.map(idText).join(''));
  if (node.type === 'markup') return node.idText ?? node.text;
  return node.type === 'text' ? node.text : '';
}
