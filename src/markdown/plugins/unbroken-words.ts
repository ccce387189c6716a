import { escapeHtml } from '../../core/escape.js';
import type { Plugin } from '../plugin.js';
import { addClass, added, headingLevel, markup, text, type Element } from '../tree/nodes.js';
import { rewriteText } from '../tree/rewrite-text.js';

const CLASS = 'zp-unbroken';
/** No more of a flag than a phone's line holds. */
const FLAG = /(?<![^\s([|,/])--?[a-z][\w-]{0,27}/gi;
/** A table scrolls, so there a flag of any length stays whole, and so does any name in code. */
const FLAG_IN_TABLE = /(?<![^\s([|,/])--?[a-z][\w-]{0,60}/gi;
const NAME_IN_TABLE = /(?<![\w-])(?=\w{0,40}-)[\w-]{2,60}/g;
/** The start of a name of 32 characters or more, up to the first mark after the 20th. */
const START_OF_LONG_NAME = /(?<![\w./])[\w./]{20,40}?[_./](?=[\w./]{11})/g;

/**
 * A browser breaks a line after any hyphen, which would part `--force` from its dashes. It never breaks a very long
 * name, which would widen a table's whole column.
 */
export const unbrokenWords: Plugin = {
  finish(page) {
    if (page.mentions(/[`|]|<(?:code|table)/i)) visit(page.tree.root, false);
  },
};

function visit(parent: Element, isInTable: boolean): void {
  for (const node of parent.children) {
    if (node.type !== 'element' || node.tag === 'pre' || headingLevel(node) > 0) continue;
    if (node.tag === 'code') keepWholeInCode(node, isInTable ? NAME_IN_TABLE : FLAG);
    else visit(node, isInTable || node.tag === 'table');
    if (node.tag === 'td' || node.tag === 'th') keepWhole(node, FLAG_IN_TABLE);
    if (isInTable && /^(?:td|th|code)$/.test(node.tag)) letLongNamesBreak(node);
  }
}

function keepWholeInCode(code: Element, pattern: RegExp): void {
  const [only, second] = code.children;
  if (only?.type !== 'text' || second || !only.text.includes('-')) return;
  if (only.text.match(pattern)?.[0] === only.text) addClass(code, CLASS);
  else keepWhole(code, pattern);
}

function keepWhole(parent: Element, pattern: RegExp): void {
  rewriteText(parent, {
    pattern,
    replace: ([word], place) => added('span', { class: CLASS }, place, [text(word, place)]),
    skips: ({ tag }) => tag === 'table',
  });
}

function letLongNamesBreak(parent: Element): void {
  rewriteText(parent, {
    pattern: START_OF_LONG_NAME,
    replace: ([start], place) => markup(`${escapeHtml(start)}<wbr>`, start),
    skips: ({ tag }) => tag === 'table',
  });
}
