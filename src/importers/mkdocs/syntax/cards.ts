import { type Plugin } from '../../../markdown/plugin.js';
import { addClass, hasClass, isBlank, visitElements, type Element, type Node } from '../../../markdown/tree/nodes.js';

/** Material's `<div class="grid cards">`, in which each item of a list is a card. */
export const mkdocsCards: Plugin = {
  finish(page) {
    if (!page.mentions(/class=["'][^"'\n]{0,80}\bcards\b/)) return;
    visitElements(page.tree.root, (grid) => {
      if (!hasClass(grid, 'grid') || !hasClass(grid, 'cards')) return;
      addClass(grid, 'zp-cards');
      grid.children = grid.children.flatMap((node) => (isTag(node, 'ul', 'ol') ? node.children.map(asCard) : node));
    });
  },
};

function asCard(item: Node): Node {
  if (!isTag(item, 'li')) return item;
  const [title, rule, ...rest] = item.children.filter((node) => !isBlank(node));
  if (isTag(title, 'p') && isTag(rule, 'hr')) {
    addClass(title, 'zp-card__title');
    item.children = [title, ...rest];
  }
  addClass(item, 'zp-card');
  return { ...item, tag: 'div' };
}

function isTag(node: Node | undefined, ...tags: string[]): node is Element {
  return node?.type === 'element' && tags.includes(node.tag);
}
