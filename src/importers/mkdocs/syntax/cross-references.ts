import type { StateInline } from 'markdown-it';
import { stateOf, type Plugin } from '../../../markdown/plugin.js';
import { element, visitElements, type Element } from '../../../markdown/tree/nodes.js';

const IDENTIFIER = /^`?([\p{L}_][\p{L}\p{N}_.:/()-]*)`?$/u;
const MAX_LENGTH = 300;

const referencesOf = stateOf(() => new Map<Element, string>());

/**
 * `[label][module.Class]` and `[module.Class][]` of the autorefs plugin. One that names an id of its own page is a
 * link. Any other shows its label.
 */
export const crossReferences: Plugin = {
  syntax(md) {
    md.inline.ruler.after('link', 'cross_reference', crossReference);
  },

  tokens: {
    cross_reference_open({ info, place }, page) {
      const label = element('span', {}, place);
      referencesOf(page).set(label, info);
      page.tree.open(label);
    },
  },

  finish(page) {
    const references = referencesOf(page);
    if (references.size === 0) return;
    const ids = new Set<string | undefined>();
    visitElements(page.tree.root, ({ attributes }) => ids.add(attributes.id));
    const advice = 'Only its label is shown. Write it as [label](page.md#id).';
    for (const [label, id] of references) {
      if (ids.has(id)) Object.assign(label, { tag: 'a', attributes: { href: `#${id}` } });
      else page.noteForeign('A cross-reference ([label][name])', advice, label.place);
    }
  },
};

function crossReference(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  // `grid[x][y]` is no reference.
  if (silent || src[pos] !== '[' || /[\w\]]/.test(src.charAt(pos - 1))) return false;
  const labelEnd = state.md.helpers.parseLinkLabel(state, pos, true);
  const [target, written] =
    /^\[([^[\]\n]*)\]/.exec(src.slice(labelEnd + 1, Math.min(posMax, labelEnd + MAX_LENGTH))) ?? [];
  const id = labelEnd > pos + 1 && target ? IDENTIFIER.exec(written || src.slice(pos + 1, labelEnd))?.[1] : undefined;
  if (id === undefined || target === undefined) return false;

  Object.assign(state, { pos: pos + 1, posMax: labelEnd });
  state.push('cross_reference_open', 'span', 1).info = id;
  state.md.inline.tokenize(state);
  state.push('cross_reference_close', 'span', -1);
  Object.assign(state, { pos: labelEnd + 1 + target.length, posMax });
  return true;
}
