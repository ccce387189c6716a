import type { StateInline } from 'markdown-it';
import type { SymbolLink } from '../../../markdown/document.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { element, visitElements, type Element } from '../../../markdown/tree/nodes.js';
import { slugify } from '../slugs.js';

const IDENTIFIER = /^`?([\p{L}\p{N}_][\p{L}\p{N}_.:/()*, -]*)`?$/u;
const MAX_LENGTH = 300;

/**
 * `[label][name]` and `[name][]` of the autorefs plugin. Besides a symbol, the name may be the id of a heading or an
 * anchor on any page, or a heading's words.
 */
export const crossReferences: Plugin = {
  syntax(md) {
    md.inline.ruler.after('link', 'cross_reference', crossReference);
  },

  tokens: {
    cross_reference_open({ meta, place }, page) {
      page.tree.open({ ...element('a', {}, place), symbolLink: meta?.link as SymbolLink });
    },
  },

  // Where the site has a reference, its own rule has read most of these links already.
  finish(page) {
    visitElements(page.tree.root, (found) => {
      const link = found.symbolLink;
      if (link?.need !== 'guess') return;
      const ids = [...new Set([link.name, slugify(link.name, {}, 'ascii')])];
      found.symbolLink = { ...link, ids, need: isSurelyLink(link, found) ? 'required' : 'guess' };
    });
  },
};

/** MkDocs finds such a name as `str` or `tut-classes` in another project's inventory. `[i][j]` is only text. */
function isSurelyLink({ name, closer }: SymbolLink, { children: [label] }: Element): boolean {
  const isCode = label?.type === 'element' && label.tag === 'code';
  return !name.includes(' ') && (isCode || closer === '][]' || /^\p{L}.{2}/u.test(name));
}

function crossReference(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  // `grid[x][y]` is no reference, and one link cannot hold another.
  if (silent || src[pos] !== '[' || /[\w\]]/.test(src.charAt(pos - 1)) || state.linkLevel > 0) return false;
  const labelEnd = state.md.helpers.parseLinkLabel(state, pos, true);
  const [target, written] =
    /^\[([^[\]\n]*)\]/.exec(src.slice(labelEnd + 1, Math.min(posMax, labelEnd + MAX_LENGTH))) ?? [];
  const name = labelEnd > pos + 1 && target && IDENTIFIER.exec(written || src.slice(pos + 1, labelEnd))?.[1];
  if (!name || !target) return false;

  Object.assign(state, { pos: pos + 1, posMax: labelEnd, linkLevel: 1 });
  const link: SymbolLink = { name, need: 'guess', closer: `]${target}` };
  state.push('cross_reference_open', 'a', 1).meta = { link };
  state.md.inline.tokenize(state);
  state.push('cross_reference_close', 'a', -1);
  Object.assign(state, { pos: labelEnd + 1 + target.length, posMax, linkLevel: 0 });
  return true;
}
