import type { StateInline, Token } from 'markdown-it';
import { noteClosedTags } from '../html/closed-tags.js';
import { indentOf, lineStartingWith, lineText } from '../lines.js';
import type { PageState } from '../page-state.js';
import { stateOf, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

/** The names that no end tag follows, so that the text is searched for one only once. */
const unclosedOf = stateOf(() => new Set<string>());

let addHtml: typeof import('../html/add-html.js').addHtml | undefined;

/** Raw HTML, read by a real tokenizer that loads with the first tag, and held to an allow-list. */
export const rawHtml: Plugin = {
  syntax(md) {
    md.block.ruler.before('html_block', 'styled_pre', styledPre);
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

/**
 * A terminal's output, saved as HTML, often opens its `<pre>` on the line of `</style>`. CommonMark would end the HTML
 * there, and read the output as Markdown.
 */
const styledPre: BlockRule = (state, line, endLine) => {
  if (!lineStartingWith(state, line, '<style')) return false;
  const lineWith = (tag: string, from: number): number | undefined => {
    const unclosed = unclosedOf(state);
    for (let at = from; at < endLine && !unclosed.has(tag); at++) {
      if (!state.isEmpty(at) && indentOf(state, at) < 0) return undefined;
      if (lineText(state, at).includes(tag)) return at;
    }
    if (state.level === 0) unclosed.add(tag);
    return undefined;
  };
  const styleEnd = lineWith('</style>', line);
  if (styleEnd === undefined || !/<pre[\s>]/.test(lineText(state, styleEnd).split('</style>').at(-1) ?? ''))
    return false;
  const last = lineWith('</pre>', styleEnd);
  if (last === undefined) return false;
  pushToken(state, 'html_block', line, state.getLines(line, last + 1, state.blkIndent, true));
  state.line = last + 1;
  return true;
};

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
