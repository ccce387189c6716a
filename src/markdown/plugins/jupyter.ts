import type { StateInline } from 'markdown-it';
import { toneOf } from '../components/component.js';
import { lineText } from '../lines.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';
import { hasClass } from '../tree/nodes.js';

/** This line stands between the cells of a notebook's text. */
export const CELL_BREAK = '<!-- zeropress: next cell -->';

/** A formula's text. It stops at a code span, and an escaped character cannot end it. */
const TEX = /(?:\\[^]|[^\\`]){1,10000}?/.source;
/** The same, with no second opening bracket in it, so that a page of unclosed ones is quick to read. */
const BRACKETED_TEX = /(?:(?!\\\\[[(]\D)\\[^]|[^\\`]){1,10000}?/.source;

/** What Jupyter takes for a formula: `$$…$$`, `$…$`, an environment, `\\[…\\]` or `\\(…\\)`. */
export const FORMULA = [
  String.raw`\$\$(?<display>${TEX})\$\$`,
  String.raw`\$(?!\$)(?<inline>${TEX})\$`,
  String.raw`\\begin\{(?<environment>[a-zA-Z]+\*?)\}${TEX}\\end\{\k<environment>\}`,
  String.raw`\\\\\[(?<square>${BRACKETED_TEX})\\\\\]`,
  String.raw`\\\\\((?<round>${BRACKETED_TEX})\\\\\)`,
].join('|');
const FORMULA_HERE = new RegExp(FORMULA, 'y');

/** How Jupyter's Markdown differs from GitHub's. Only a notebook's page is read with it. */
export const jupyter: Plugin = {
  syntax(md) {
    md.inline.ruler.before('escape', 'jupyter_math', formula);

    // Each cell is parsed alone, so that a fence, a list or a comment ends with it.
    const tokenize = md.block.tokenize.bind(md.block);
    const begun = new WeakSet<object>();
    md.block.tokenize = (state, start, end) => {
      if (begun.has(state)) return tokenize(state, start, end);
      begun.add(state);
      let first = start;
      for (let line = start; line <= end; line++) {
        if (line < end && lineText(state, line) !== CELL_BREAK) continue;
        state.lineMax = line;
        tokenize(state, first, line);
        pushToken(state, 'cell_end', first);
        first = line + 1;
      }
    };
  },

  tokens: { cell_end: (_token, page) => void closeRawHtml(page) },

  finish: (page) => void dressAlerts(page),
};

function formula(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (src[pos] !== '$' && src[pos] !== '\\') return false;
  FORMULA_HERE.lastIndex = pos;
  const match = FORMULA_HERE.exec(src);
  const end = FORMULA_HERE.lastIndex;
  if (!match || end > posMax) return false;
  const { display, square, round, inline = round } = match.groups ?? {};
  const tex = inline ?? display ?? square ?? match[0];
  const isTwoPrices = /^\$\d/.test(match[0]) && /\d/.test(src.charAt(end));
  if (isTwoPrices || tex.trim() === '') return false;
  if (!silent) Object.assign(state.push('math_inline', '', 0), { content: tex, markup: inline ? '$' : '$$' });
  state.pos = end;
  return true;
}

/** Authors leave a `<center>` or a `<font>` open, since Jupyter closes it with its cell. */
function closeRawHtml({ tree }: PageState): void {
  for (;;) {
    const open = tree.find(({ origin, isControl }) => origin === 'raw' && !isControl);
    if (!open) return;
    tree.close(open);
  }
}

/** Jupyter's stylesheet makes a callout of `<div class="alert alert-info">`. */
function dressAlerts({ tree }: PageState): void {
  for (const node of tree.root.children) {
    if (node.type !== 'element' || node.tag !== 'div' || !hasClass(node, 'alert')) continue;
    const name = /\balert-(info|success|warning|danger)\b/.exec(node.attributes.class ?? '')?.[1] ?? 'note';
    node.tag = 'aside';
    Object.assign(node.attributes, { class: `zp-alert zp-alert--${toneOf(name)}`, role: 'note' });
  }
}
