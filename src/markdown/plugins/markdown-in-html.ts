import { indentOf, lineStartingWith, parseIndented } from '../lines.js';
import { INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

const START_TAG = /^<([a-z][a-z\d]*)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>/i;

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
  if (text !== tag) pushToken(state, 'inline', line, text.slice(tag.length));
  else {
    const first = state.skipEmptyLines(line + 1);
    if (first < endLine && indentOf(state, first) >= 4) parseIndented(state, first, endLine, indentOf(state, first));
  }
  return true;
};
