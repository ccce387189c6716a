import type { Token } from 'markdown-it';
import type { SourceLine } from '../document.js';
import { removeUnsafeUrls } from '../html/safe-url.js';
import type { PageState } from '../page-state.js';
import { stateOf, type Plugin } from '../plugin.js';
import { elementOf } from '../tokens.js';
import type { Element } from '../tree/nodes.js';
import { dropCommentFromCopy } from '../includes/hidden-text.js';

/** A definition that nothing uses is a common way to write a comment. */
const COMMENT = /^\[(?:\/\/|comment|_?)\]: (?:#|<>) [("'].*[)"']$/gm;

const definitionsOf = stateOf(() => new Map<unknown, SourceLine>());

/** Links and images keep their URLs as written. A reference's URL is placed at its definition, where the fix is. */
export const links: Plugin = {
  syntax(md) {
    md.normalizeLink = (url) => url;
    md.validateLink = () => true;
  },

  blocks(tokens, page) {
    for (const source of page.sources) {
      for (const [comment] of source.includes(']: ') ? source.matchAll(COMMENT) : [])
        dropCommentFromCopy(comment, page, false);
    }
    const definitions = definitionsOf(page);
    for (const { type, meta, place } of tokens) {
      if (type === 'reference_definition' && !definitions.has(meta?.label)) definitions.set(meta?.label, place);
    }
    return tokens;
  },

  tokens: {
    link_open(token, page) {
      const link = withUrl(token, 'href', page);
      if (token.info === 'auto') link.origin = 'autolink';
      page.tree.open(link);
    },
    image(token, page) {
      const image = withUrl(token, 'src', page);
      image.attributes.alt = altText(token);
      page.tree.append(image);
    },
  },
};

function withUrl(token: Token, attribute: string, page: PageState): Element {
  const result = elementOf(token);
  const definition = token.meta && definitionsOf(page).get(token.meta.label);
  if (definition) result.attributePlaces = { [attribute]: definition };
  removeUnsafeUrls(result, page);
  return result;
}

function altText({ type, children, content }: Token): string {
  if (children) return children.map(altText).join('');
  return type.endsWith('break') ? ' ' : content.replaceAll('\n', ' ');
}
