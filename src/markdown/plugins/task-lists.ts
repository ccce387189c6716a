import type { Plugin } from '../plugin.js';
import { addInline } from '../tokens.js';
import { addClass, element, hasClass } from '../tree/nodes.js';

/** `- [ ] open` and `- [x] done`. */
export const taskLists: Plugin = {
  blocks(tokens) {
    tokens.forEach((item, index) => {
      if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') return;
      const inline = tokens[index + 2];
      if (inline && /^\[[ xX]\](?:\s|$)/.test(inline.content)) inline.type = 'task';
    });
    return tokens;
  },

  tokens: {
    task({ content, place }, page) {
      const item = page.tree.find(({ tag }) => tag === 'li');
      const list = page.tree.find(({ tag }) => tag === 'ul' || tag === 'ol');
      if (item) addClass(item, 'task-list-item');
      if (list && !hasClass(list, 'contains-task-list')) addClass(list, 'contains-task-list');
      const isDone = content[1] !== ' ';
      const attributes = { class: 'task-list-item-checkbox', type: 'checkbox', disabled: '' };
      const box = element('input', { ...attributes, ...(isDone && { checked: '' }) }, place);
      page.tree.append({ ...box, label: isDone ? 'content.task_done' : 'content.task_open' });
      return addInline(content.slice(3), place, page);
    },
  },
};
