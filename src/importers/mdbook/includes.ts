import { parentOf } from '../../core/paths.js';
import { parseRanges } from '../../markdown/includes/included-file.js';
import { expand, expandFences, pushCode, pushMarkdown, type Directive } from '../../markdown/includes/push-include.js';
import { lineStartingWith, placeOfLine } from '../../markdown/lines.js';
import { pageOf } from '../../markdown/page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../markdown/plugin.js';

const DIRECTIVE: Directive = {
  pattern: /(\\)?\{\{ *#(include|rustdoc_include|playground|title) ([^{}\n]+)\}\}/g,
  read([whole, escape, kind, argument = ''], { file }) {
    if (escape) return whole.slice(1);
    if (kind === 'title') return '';
    const [path = '', ...selector] = argument.trim().replace(/\s.*/, '').split(':');
    const ranges = parseRanges(selector.join(':'), ':');
    return [{ path, folders: [parentOf(file)], ranges, region: ranges ? undefined : selector[0] }];
  },
};

/** mdBook's `{{#include file:part}}`, and the `# ` lines that it hides in Rust. */
export const mdbook: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'mdbook_include', includeLine, INTERRUPTS);
  },

  blocks(tokens, page) {
    expandFences(tokens, DIRECTIVE, page);
    for (const token of tokens) {
      if (token.type === 'inline' || token.type === 'html_block') {
        if (token.content.includes('{{')) token.content = expand(token.content, token.place, DIRECTIVE, page);
      } else if (token.type === 'fence' && /^\s*rust\b/.test(token.info)) {
        token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
      }
    }
    return tokens;
  },
};

const includeLine: BlockRule = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, '{{');
  const [match] = text?.matchAll(DIRECTIVE.pattern) ?? [];
  if (!match || match[0] !== text) return false;
  if (silent) return true;
  const [request] = DIRECTIVE.read(match, placeOfLine(state, line), pageOf(state));
  if (typeof request === 'object') {
    if (match[2] === 'include') pushMarkdown(state, line, request);
    else pushCode(state, line, request, { language: 'rust', marked: [] });
  }
  state.line = line + 1;
  return true;
};
