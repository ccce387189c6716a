import { LineCounter } from '../lines.js';
import type { SourceLine } from '../document.js';
import { text, type Element, type Node, type Text } from './nodes.js';
import { CODE_TAGS } from './tags.js';

export interface Rewrite {
  /** With the `g` flag. */
  pattern: RegExp;
  /** Undefined leaves the match as it is. */
  replace(match: RegExpExecArray, place: SourceLine): Node | undefined;
  skips?(element: Element): boolean;
}

/** Replaces matches in the prose below `parent`. Code is left alone. */
export function rewriteText(parent: Element, rewrite: Rewrite): void {
  let children: Node[] | undefined;
  parent.children.forEach((node, index) => {
    if (node.type === 'element' && !CODE_TAGS.has(node.tag) && !rewrite.skips?.(node)) rewriteText(node, rewrite);
    const pieces = node.type === 'text' ? split(node, rewrite) : undefined;
    if (pieces) children ??= parent.children.slice(0, index);
    if (children) for (const piece of pieces ?? [node]) children.push(piece);
  });
  if (children) parent.children = children;
}

function split(node: Text, { pattern, replace }: Rewrite): Node[] | undefined {
  let lines: LineCounter | undefined;
  const pieces: Node[] = [];
  let end = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(node.text); match; match = pattern.exec(node.text)) {
    lines ??= new LineCounter(node.text, node.place);
    const before = text(node.text.slice(end, match.index), lines.at(end));
    const replacement = replace(match, lines.at(match.index));
    // The last character may start the next match, as the colon does in `at 10:30:smile:`.
    if (!replacement) pattern.lastIndex = Math.max(match.index + 1, pattern.lastIndex - 1);
    else {
      pieces.push(before, replacement);
      end = pattern.lastIndex;
    }
  }
  return lines && pieces.length > 0 ? [...pieces, text(node.text.slice(end), lines.at(end))] : undefined;
}
