import type { StateInline, Token } from 'markdown-it';
import { noteClosedTags } from '../html/closed-tags.js';
import type { PageState } from '../page-state.js';
import { stateOf, type Plugin } from '../plugin.js';

/** The names that no end tag follows, so that the text is searched for one only once. */
const unclosedOf = stateOf(() => new Set<string>());

let addHtml: typeof import('../html/add-html.js').addHtml | undefined;

/** Raw HTML, read by a real tokenizer that loads with the first tag, and held to an allow-list. */
export const rawHtml: Plugin = {
  syntax(md) {
    md.inline.ruler.before('html_inline', 'script', scriptOrStyle);
  },

  blocks(tokens, page) {
    noteClosedTags(tokens, page);
    return tokens;
  },

  tokens: { html_block: addToken, html_inline: addToken },
};

async function addToken(token: Token, page: PageState): Promise<void> {
  const { tree } = page;
  addHtml ??= (await import('../html/add-html.js')).addHtml;
  await addHtml(token.content, token.type === 'html_inline', token.place, page);
  // `<a name="x">` on a line of its own marks a place: it is not meant to hold the rest of the page.
  const { tag, attributes } = tree.current;
  if (token.type === 'html_block' && tag === 'a' && attributes.href === undefined) tree.close(tree.current);
}

/** A whole script or style sheet in a paragraph is one token, so that its content is not read as Markdown. */
function scriptOrStyle(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '<') return false;
  const name = /^<(script|style)[\s>]/i.exec(src.slice(pos, pos + 8))?.[1]?.toLowerCase();
  if (!name || unclosedOf(state).has(name)) return false;
  const closer = new RegExp(`\`|</${name}\\s*>`, 'gi');
  closer.lastIndex = pos;
  let found = closer.exec(src);
  // An end tag at the start of a code span is being talked about.
  while (found?.[0] === '`') {
    if (src[closer.lastIndex] === '<') closer.lastIndex++;
    found = closer.exec(src);
  }
  if (!found || closer.lastIndex > state.posMax) {
    unclosedOf(state).add(name);
    return false;
  }
  if (!silent) state.push('html_inline', '', 0).content = src.slice(pos, closer.lastIndex);
  state.pos = closer.lastIndex;
  return true;
}
