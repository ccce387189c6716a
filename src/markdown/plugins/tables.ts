import type { Token } from 'markdown-it';
import { stateOf, type Plugin } from '../plugin.js';
import { addClass, element, type Attributes, type Element } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';

/** In characters, roughly: the width of the text, a cell's padding, and the least that a sentence reads well in. */
const TEXT_WIDTH = 100;
const PADDING = 4;
const SENTENCE_WIDTH = 40;
const LONG_WORD = /\S{26}/;

const boxesOf = stateOf((): Element[] => []);

/** Tables scroll sideways in a box that the keyboard can reach, and align by class. */
export const tables: Plugin = {
  tokens: {
    table_open({ place }, page) {
      const { tree } = page;
      const box = element('div', { class: 'zp-table', tabindex: '0' }, place);
      boxesOf(page).push(box);
      tree.open(box);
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

  finish(page) {
    const rawTables = childrenOf(page.tree.root).filter(({ tag }) => tag === 'table');
    [...boxesOf(page), ...rawTables].forEach(describeWidths);
  },
};

function alignment(cell: Token): Attributes {
  const style = cell.attrGet('style');
  return style ? { class: String(style).replace('text-align:', 'zp-align-') } : {};
}

/** Tells the stylesheet which columns hold sentences, and whether the table needs more room than the text has. */
function describeWidths(box: Element): void {
  const rows = rowsOf(box).map(childrenOf);
  const [headers = []] = rows;
  // Two columns share any width well, unless one word takes most of a phone's.
  if (headers.length < 3 && !rows.some(([first]) => first && LONG_WORD.test(plainText(first)))) return;
  let width = 0;
  headers.forEach((header, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column] ? plainText(row[column]).length : 0), 0);
    if (longest > SENTENCE_WIDTH) addClass(header, 'zp-sentences');
    width += Math.min(longest, SENTENCE_WIDTH) + PADDING;
  });
  if (width > TEXT_WIDTH) addClass(box, 'zp-table--wide');
  if (width > TEXT_WIDTH * 1.4) addClass(box, 'zp-table--wider');
}

function childrenOf({ children }: Element): Element[] {
  return children.filter((node) => node.type === 'element');
}

function rowsOf(part: Element): Element[] {
  return part.tag === 'tr' ? [part] : childrenOf(part).flatMap(rowsOf);
}
