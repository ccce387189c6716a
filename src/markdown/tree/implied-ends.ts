import { BLOCK_TAGS, setOf, TABLE_PARTS } from './tags.js';

/** A start tag closes the nearest open element in `ends`, unless one in `unlessInside` is nearer. */
export interface ImpliedEnd {
  ends: ReadonlySet<string>;
  unlessInside: ReadonlySet<string>;
}

const CELLS = 'caption td th';
const HEADINGS = 'h1 h2 h3 h4 h5 h6';

function rule(ends: string, unlessInside: string): ImpliedEnd {
  return { ends: setOf(ends), unlessInside: setOf(unlessInside) };
}

const PARAGRAPH = rule('p', `${CELLS} button object template foreignobject`);
const RULES: [tags: string, end: ImpliedEnd][] = [
  ['li', rule('li', `${CELLS} ul ol menu`)],
  ['dd dt', rule('dd dt', `${CELLS} dl`)],
  [HEADINGS, rule(HEADINGS, CELLS)],
  ['a', rule('a', CELLS)],
  ['button', rule('button', CELLS)],
  ['rp rt', rule('rp rt', 'ruby')],
  ['option optgroup', rule('option', 'select datalist')],
  ['table', rule('table', CELLS)],
  [[...TABLE_PARTS].join(' '), rule(CELLS, 'table')],
  ['caption colgroup tbody td tfoot th thead tr', rule('colgroup', 'table')],
  ['caption col colgroup tbody tfoot thead tr', rule('tr', 'table')],
  ['caption col colgroup tbody tfoot thead', rule('tbody tfoot thead', 'table')],
  [[...BLOCK_TAGS].join(' '), PARAGRAPH],
];

/**
 * The elements that a browser closes by itself when it meets a start tag. Unless the tree closes them too, their
 * end tags are left over, and would close the layout's elements instead.
 */
export const IMPLIED_ENDS = new Map<string, ImpliedEnd[]>();
for (const [tags, end] of RULES) {
  for (const tag of setOf(tags)) IMPLIED_ENDS.set(tag, [...(IMPLIED_ENDS.get(tag) ?? []), end]);
}
