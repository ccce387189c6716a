import { noteClosedTagsIn } from '../html/closed-tags.js';
import { LATER_MARK, waitingIn, withoutLaterMarks } from '../includes/later-marks.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { addInline } from '../tokens.js';
import { element, text, type Element, type Node } from '../tree/nodes.js';

/** Parses the Markdown that `markForLater` set aside. */
export const laterInline: Plugin = {
  blocks(tokens, page) {
    if (waitingIn(page).length === 0) return tokens;
    for (const token of tokens) {
      if (token.type === 'fence' || token.type === 'code_block') token.content = withoutLaterMarks(token.content, page);
    }
    return tokens;
  },
  finish: (page) => (waitingIn(page).length === 0 ? undefined : parseMarks(page.tree.root, page)),
};

async function parseMarks(parent: Element, page: PageState): Promise<void> {
  for (const [name, value] of Object.entries(parent.attributes))
    parent.attributes[name] = withoutLaterMarks(value, page);
  const children: Node[] = [];
  for (const node of parent.children) {
    if (node.type === 'element') await parseMarks(node, page);
    if (node.type === 'markup') node.html = withoutLaterMarks(node.html, page);
    if (node.type !== 'text' || !node.text.includes('\ufdd2')) {
      children.push(node);
      continue;
    }
    for (const [index, piece] of node.text.split(LATER_MARK).entries()) {
      if (index % 2 === 0) children.push(text(piece, node.place));
      else
        for (const child of await parseOne(Number(piece), element('span', {}, node.place), page)) children.push(child);
    }
  }
  parent.children = children;
}

async function parseOne(at: number, span: Element, page: PageState): Promise<Node[]> {
  const { markdown = '', idText } = waitingIn(page)[at] ?? {};
  const content = withoutLaterMarks(markdown, page);
  page.sources.push(content);
  noteClosedTagsIn(content, page);
  page.tree.enter(span);
  await addInline(content, span.place, page);
  page.tree.close(span);
  return idText === undefined ? span.children : [{ ...span, idText }];
}
