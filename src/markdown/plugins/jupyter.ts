import type { StateInline } from 'markdown-it';
import { memoize } from '../../core/memoize.js';
import { toneOf } from '../components/component.js';
import { lineText } from '../lines.js';
import { Formulas } from '../math/jupyter-formulas.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';
import { hasClass } from '../tree/nodes.js';

/** This line stands between the cells of a notebook's text. */
export const CELL_BREAK = '<!-- zeropress: next cell -->';

const formulasOf = memoize(({ src }: StateInline) => new Formulas(src));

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
  const found = formulasOf(state).at(pos);
  if (!found || found.end > posMax) return false;
  const { tex, isInline, end } = found;
  const isTwoPrices = /^\$\d/.test(src.slice(pos, pos + 2)) && /\d/.test(src.charAt(end));
  if (isTwoPrices || tex.trim() === '') return false;
  if (!silent) Object.assign(state.push('math_inline', '', 0), { content: tex, markup: isInline ? '$' : '$$' });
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
