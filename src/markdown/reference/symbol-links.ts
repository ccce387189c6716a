import type { StateInline } from 'markdown-it';
import { decodeLeniently } from '../../core/urls.js';
import type { SymbolLink } from '../document.js';
import type { TokenHandler } from '../plugin.js';
import { element, visitElements, type Element } from '../tree/nodes.js';

/** A name such as `kiln.Oven.cool()`, or the id of a heading, perhaps as code. */
const NAME = /^`?([\p{L}_$][\p{L}\p{N}_$.:/-]*)(?:\(\))?`?$/u;
const LONGEST_NAME = 300;

/** Turns each link to `api:NAME` or `api:?NAME` into one that the edition fills in. */
export function markSymbolLinks(parent: Element): void {
  visitElements(parent, (link) => {
    const [, optional, name] = (link.tag === 'a' && /^\s*api:(\??)(.+)$/is.exec(link.attributes.href ?? '')) || [];
    if (name === undefined) return;
    delete link.attributes.href;
    link.symbolLink = { name: decodeLeniently(name.trim()), need: optional ? 'optional' : 'required' };
    link.place = link.attributePlaces?.href ?? link.place;
  });
}

/**
 * The rule for `[label][NAME]` and `[NAME][]`, which markdown-it has passed over because the page does not define that
 * label. The first group of `namePattern` is the name.
 */
export function namedLinkRule(namePattern = NAME): (state: StateInline, silent: boolean) => boolean {
  return (state, silent) => {
    const { src, pos, posMax } = state;
    // One link cannot hold another.
    if (silent || src[pos] !== '[' || state.linkLevel > 0) return false;
    // `grid[x][y]` is no link, but an index is never written as code.
    if (/[\w\]]/.test(src.charAt(pos - 1)) && src[pos + 1] !== '`') return false;
    const labelEnd = state.md.helpers.parseLinkLabel(state, pos, true);
    if (labelEnd <= pos + 1) return false;
    const afterLabel = src.slice(labelEnd + 1, Math.min(posMax, labelEnd + LONGEST_NAME));
    const [target, written] = /^\[([^[\]\n]*)\]/.exec(afterLabel) ?? [];
    const name = target && namePattern.exec(written || src.slice(pos + 1, labelEnd))?.[1];
    if (!target || !name) return false;

    Object.assign(state, { pos: pos + 1, posMax: labelEnd, linkLevel: 1 });
    const link: SymbolLink = { name, need: 'guess', closer: `]${target}` };
    state.push('named_link_open', 'a', 1).meta = { link };
    state.md.inline.tokenize(state);
    state.push('named_link_close', 'a', -1);
    Object.assign(state, { pos: labelEnd + 1 + target.length, posMax, linkLevel: 0 });
    return true;
  };
}

export const openNamedLink: TokenHandler = ({ meta, place }, { tree }) => {
  tree.open({ ...element('a', {}, place), symbolLink: meta?.link as SymbolLink });
  return undefined;
};
