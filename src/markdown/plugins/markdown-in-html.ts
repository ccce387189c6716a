import { indentOf, lineStartingWith, lineText, parseIndented } from '../lines.js';
import { INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

const START_TAG = /^<([a-z][a-z\d]*)\s(?:[^<>]*\s)?markdown(?: ?= ?["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>/i;

const STARTS_BLOCK = /^(?:<\/|<(?!(?:a|b|code|em|i|kbd|span|strong)[\s>])|[#>|]|```|~~~|[-*+] |\d+\. |\{:)/;

const openTagsOf = stateOf(() => new Set<string>());

/** The content of `<div markdown>` is Markdown, with or without blank lines around it. */
export const markdownInHtml: Plugin = {
  syntax(md) {
    md.block.ruler.before('html_block', 'markdown_in_html', taggedLine, INTERRUPTS);
  },
};

const taggedLine: BlockRule = (state, line, endLine, silent) => {
  const text = lineStartingWith(state, line, '<');
  if (!text) return false;
  const [tag, name = ''] = (text.includes('markdown') && START_TAG.exec(text.slice(0, 1000))) || [];
  if (!tag && !(text.startsWith('</') && openTagsOf(state).has(text))) return false;
  if (silent) return true;

  state.line = line + 1;
  pushToken(state, 'html_block', line, tag ?? text);
  if (!tag) return true;
  openTagsOf(state).add(`</${name}>`);
  if (text !== tag) {
    // The text goes on, however it is indented, up to a blank line or the closing tag.
    const lines = [text.slice(tag.length)];
    const goesOn = (at: number): boolean =>
      at < endLine && !state.isEmpty(at) && indentOf(state, at) >= 0 && !STARTS_BLOCK.test(lineText(state, at));
    while (!lines.at(-1)?.includes(`</${name}>`) && goesOn(state.line)) lines.push(lineText(state, state.line++));
    pushToken(state, 'inline', line, lines.join('\n'));
  } else {
    const first = state.skipEmptyLines(line + 1);
    if (first < endLine && indentOf(state, first) >= 4) parseIndented(state, first, endLine, indentOf(state, first));
  }
  return true;
};
