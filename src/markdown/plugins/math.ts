import type { StateInline } from 'markdown-it';
import { indentOf, lineStartingWith, lineText } from '../lines.js';
import { addMath } from '../math/add-math.js';
import { fillReferences } from '../math/equation-references.js';
import { INTERRUPTS, hasFeature, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

/** `$…$`, `` $`…`$ ``, `$$…$$` and `math` fences. Prices and shell variables stay text. */
export const math: Plugin = {
  syntax(md, options) {
    md.inline.ruler.after('escape', 'math', inlineMath);
    md.block.ruler.before('table', 'math', blockMath('$$', '$$'), INTERRUPTS);
    if (hasFeature(options, 'bracket-math')) md.block.ruler.before('table', 'bracket_math', blockMath('\\[', '\\]'));
  },

  blocks(tokens) {
    for (const token of tokens)
      if (token.type === 'fence' && /^\s*math\s*$/i.test(token.info)) token.type = 'math_block';
    return tokens;
  },

  tokens: {
    math_inline: ({ content, markup, place }, page) =>
      addMath(content, markup === '$$' ? 'display' : 'inline', place, page),
    math_block: ({ content, place }, page) => addMath(content, 'block', place, page),
  },

  finish: (page) => void fillReferences(page),
};

function inlineMath(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== '$' || /[a-z\d$]/i.test(src.charAt(pos - 1))) return false;
  const opener = src[pos + 1] === '`' || src[pos + 1] === '$' ? src.slice(pos, pos + 2) : '$';
  const closer = opener === '$`' ? '`$' : opener;
  const start = pos + opener.length;
  // Only the very next mark can close it, which keeps a page of dollar signs cheap.
  const end = opener === '$`' ? src.indexOf('`', start) : nextDollar(src, start);
  if (end <= start || !src.startsWith(closer, end) || end + closer.length > state.posMax) return false;
  const tex = src.slice(start, end);
  if (opener === '$$' && /[\w$]/.test(src.charAt(end + 2))) return false;
  if (tex.trim() === '' || tex.includes('`')) return false;
  if (opener === '$' && !readsAsMath(tex, src.charAt(end + 1))) return false;
  if (!silent) Object.assign(state.push('math_inline', '', 0), { content: tex, markup: opener });
  state.pos = end + closer.length;
  return true;
}

function nextDollar(source: string, from: number): number {
  let at = source.indexOf('$', from);
  while (at !== -1 && source[at - 1] === '\\' && source[at - 2] !== '\\') at = source.indexOf('$', at + 1);
  return at;
}

/** Whether the text between two single dollar signs is a formula. `next` follows the second sign. */
function readsAsMath(tex: string, next: string): boolean {
  const isProse = /^\s|\s$|^["')\],.]/.test(tex);
  // `${{ a }}`, the middle of a link, or an end tag.
  const isOtherSyntax = /^\{\{|\]\(|<\//.test(tex);
  // `$HOME/$USER` and `$(a)/$(b)`.
  const isShell = /[\w{$]/.test(next) || (next === '(' && /^[({A-Z]/.test(tex));
  // `$5 (in US$)`.
  const isPrice = /^\d[\d.,]*\s+[a-z(]{2}/i.test(tex) && !/[\\^_=]/.test(tex);
  return !(isProse || isOtherSyntax || isShell || isPrice);
}

function blockMath(opener: string, closer: string): BlockRule {
  return (state, line, endLine, silent) => {
    const first = lineStartingWith(state, line, opener)?.slice(opener.length);
    if (first === undefined || (opener !== closer && first !== '')) return false;
    const lines = [first];
    let last = line;
    while (!lines.at(-1)?.includes(closer)) {
      if (++last >= endLine || (!state.isEmpty(last) && indentOf(state, last) < 0)) return false;
      const text = lineText(state, last);
      const endsParagraph = text === '' && first !== '';
      const opensAnother = text.startsWith('```') || (opener !== closer && text === opener);
      if (endsParagraph || opensAnother) return false;
      lines.push(text);
    }
    const tex = lines.join('\n');
    if (tex.indexOf(closer) !== tex.length - closer.length || tex.trim() === closer) return false;
    if (silent) return true;
    pushToken(state, 'math_block', line, tex.slice(0, -closer.length));
    state.line = last + 1;
    return true;
  };
}
