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
const LONG_NAME = /[\w./]{31,200}/g;
/** The most characters that are left together, where a long name has a mark to break after. */
const LONGEST_PIECE = 24;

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
  // In raw HTML, each entity and escape is a text of its own.
  if (only?.type !== 'text' || second) return keepWhole(code, pattern);
  if (!only.text.includes('-')) return;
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
    pattern: LONG_NAME,
    replace: ([name]) => markup(piecesOf(name).map(escapeHtml).join('<wbr>'), name),
    skips: ({ tag }) => tag === 'table',
  });
}

/** Cuts a name after the mark that is nearest its middle, and so on for each half that is still long. */
function piecesOf(name: string): string[] {
  if (name.length <= LONGEST_PIECE) return [name];
  const offCentre = (cut: number): number => Math.abs(cut - name.length / 2);
  const cuts = [...name.matchAll(/(?<=\w[_./])(?=\w\w)/g)].map(({ index }) => index);
  const [cut] = cuts.sort((a, b) => offCentre(a) - offCentre(b));
  return cut === undefined ? [name] : [...piecesOf(name.slice(0, cut)), ...piecesOf(name.slice(cut))];
}
