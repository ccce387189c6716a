import type { Token } from 'markdown-it';
import type { Plugin } from '../plugin.js';
import { element, type Attributes } from '../tree/nodes.js';

/** Tables scroll sideways in a box that the keyboard can reach, and align by class. */
export const tables: Plugin = {
  tokens: {
    table_open({ place }, { tree }) {
      tree.open(element('div', { class: 'zp-table', tabindex: '0' }, place));
      const box = tree.current;
      tree.open(element('table', {}, place));
      tree.end(box);
    },
    th_open(token, { tree }) {
      tree.open(element('th', { scope: 'col', ...alignment(token) }, token.place));
    },
    td_open(token, { tree }) {
      tree.open(element('td', alignment(token), token.place));
    },
  },
};

function alignment(cell: Token): Attributes {
  const style = cell.attrGet('style');
  return style ? { class: String(style).replace('text-align:', 'zp-align-') } : {};
}
