import type { SymbolLink } from '../../../markdown/document.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { namedLinkRule, openNamedLink } from '../../../markdown/reference/symbol-links.js';
import { visitElements, type Element } from '../../../markdown/tree/nodes.js';
import { slugify } from '../slugs.js';

const IDENTIFIER = /^`?([\p{L}\p{N}_][\p{L}\p{N}_.:/()*, -]*)`?$/u;

/**
 * `[label][name]` and `[name][]` of the autorefs plugin. Besides a symbol, the name may be the id of a heading or an
 * anchor on any page, or a heading's words.
 */
export const crossReferences: Plugin = {
  syntax(md) {
    md.inline.ruler.after('link', 'cross_reference', namedLinkRule(IDENTIFIER));
  },

  tokens: { named_link_open: openNamedLink },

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
