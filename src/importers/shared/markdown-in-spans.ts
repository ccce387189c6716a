import MarkdownIt, { type Token } from 'markdown-it';
import type { Plugin } from '../../markdown/plugin.js';
import { BLOCK_TAGS } from '../../markdown/tree/tags.js';

const MARKDOWN = /\][([]|\*\*\S|__\w|`\S/;
const VERBATIM = /<(?:code|pre|script|style|svg|textarea)\b/i;
const COMMENT = /<!--[^]*?(?:-->|$)/g;

/**
 * The older Markdowns take a tag such as `<small>`, or a comment, for the start of a paragraph where CommonMark starts
 * raw HTML. With `readsIndented`, no HTML is raw within a list or a callout, as in Python-Markdown.
 */
export function markdownInSpans(readsIndented: boolean): Plugin {
  return {
    blocks(tokens, page) {
      if (/\.html?$/i.test(page.file)) return tokens;
      return tokens.flatMap((token) => {
        if (token.type !== 'html_block' || !MARKDOWN.test(token.content) || VERBATIM.test(token.content)) return token;
        const html = token.content.replace(COMMENT, '');
        if (!MARKDOWN.test(html.replace(/<[^<>]*>/g, ''))) return token;
        const tags = [...html.matchAll(/<\/?([a-z][a-z\d]*)/gi)].map(([, name = '']) => name.toLowerCase());
        const isSpans = !tags.some((name) => BLOCK_TAGS.has(name) || /^t[dhr]$/.test(name));
        if (!isSpans && !(readsIndented && token.level > 0)) return token;
        const text = Object.assign(token, { type: 'inline', content: token.content.trim(), children: [] });
        return isSpans ? [edgeOf(token, 1), text, edgeOf(token, -1)] : text;
      });
    },
  };
}

function edgeOf({ place }: Token, nesting: 1 | -1): Token {
  const type = nesting === 1 ? 'paragraph_open' : 'paragraph_close';
  return Object.assign(new MarkdownIt.Token(type, 'p', nesting), { place, block: true });
}
