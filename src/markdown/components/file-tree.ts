import { addClass, element, isBlank, text, visitElements, type Element } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';
import type { Opener } from './component.js';
import { afterContent } from './last-steps.js';

/** A list of files. An item's first word is a name, and the rest is a remark. A folder's name ends in a slash. */
export const openFileTree: Opener = (_component, place, page) => {
  const box = element('div', { class: 'zp-file-tree' }, place);
  page.tree.open(box);
  afterContent(page, () => visitElements(box, (item) => item.tag === 'li' && markEntry(item)));
};

function markEntry(item: Element): void {
  const opening = item.children.find((node) => !isBlank(node));
  const line = opening?.type === 'element' && opening.tag === 'p' ? opening : item;
  const list = line.children.findIndex((node) => node.type === 'element' && node.tag === 'ul');
  const [name, ...remark] = line.children.splice(0, list === -1 ? Infinity : list);
  if (!name) return;
  if (name.type === 'text') {
    const end = name.text.search(/\s|$/);
    remark.unshift(text(name.text.slice(end), name.place));
    name.text = name.text.slice(0, end);
  }
  if (plainText(name).endsWith('/')) addClass(item, 'zp-folder');
  const marked = remark.every(isBlank) ? [] : [element('span', { class: 'zp-file-tree__remark' }, item.place, remark)];
  line.children = [name, ...marked, ...line.children];
}
